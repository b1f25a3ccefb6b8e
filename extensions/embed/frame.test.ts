// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { openMarkdown } from '../../kit/markdown.ts'
import { frameOf } from './frame.ts'

const PLAYER = 'https://www.youtube-nocookie.com/embed/abcdefghijk'

test.each([
  ['url="https://www.youtube.com/watch?t=5&v=abcdefghijk"', PLAYER],
  ['url="https://youtu.be/abcdefghijk?si=1"', PLAYER],
  ['url="https://vimeo.com/42"', 'https://player.vimeo.com/video/42'],
  ['url="https://example.com/a" iframe={true}', 'https://example.com/a'],
  [`url="https://example.com" html="<iframe src='//example.com/b'></iframe>"`, 'https://example.com/b'],
  ['url="https://example.com" html="%3Ciframe%20src%3D%22%2F%2Fexample.com%2Fc%22%3E"', 'https://example.com/c'],
  ['url="https://example.com/a"', undefined],
  ['url="https://example.com/youtu.be/abcdefghijk"', undefined],
  ['url="https://example.com" html="%E0%A4%A"', undefined],
  ['url="javascript:alert(1)" iframe', undefined],
  ['url="/settings" iframe', undefined],
])('the frame of <Embed %s />', (props, frame) => {
  expect(frameOf(openMarkdown(`<Embed ${props} />`).doc.child(0))?.href).toBe(frame)
})
