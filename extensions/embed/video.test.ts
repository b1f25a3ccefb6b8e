import { expect, test } from 'vitest'
import { videoFrame } from './video.ts'

const YOUTUBE = 'https://www.youtube-nocookie.com/embed/-bcdefghijk'

test.each([
  ['https://www.youtube.com/watch?v=-bcdefghijk&list=a', YOUTUBE],
  ['https://youtu.be/-bcdefghijk?t=1m30s', `${YOUTUBE}?start=90`],
  [YOUTUBE, YOUTUBE],
  ['https://vimeo.com/123/abc#t=5s', 'https://player.vimeo.com/video/123?h=abc#t=5s'],
  ['https://www.loom.com/share/abc?t=7', 'https://www.loom.com/embed/abc?t=7'],
  ['https://example.com/tour.MP4?v=2', 'https://example.com/tour.MP4?v=2'],
  ['https://www.youtube.com/@channel', undefined],
  ['https://jsfiddle.net/a/b/', undefined],
  ['https://example.com/youtu.be/-bcdefghijk', undefined],
])('%s plays at %s', (address, frame) => expect(videoFrame(address)).toBe(frame))
