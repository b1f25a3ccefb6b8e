import { expect, test } from 'vitest'
import { resolveImageUrl } from './api.ts'

test.each([
  ['a.png', '50% #1/a.png'],
  ['../images/caf%C3%A9 1.png?v=2#top', 'images/café 1.png'],
  ['/images/a.png', 'images/a.png'],
  ['100%.png', '50% #1/100%.png'],
  ['../../../a.png', 'a.png'],
])('the image %s is the file %s', (src, path) => {
  expect(resolveImageUrl('50% #1/page.md', src)).toBe(`/api/image?${new URLSearchParams({ path })}`)
})

test.each(['https://example.com/a.png', '//example.com/a.png', 'data:image/png;base64,AA'])('%s stays', (src) => {
  expect(resolveImageUrl('page.md', src)).toBe(src)
})
