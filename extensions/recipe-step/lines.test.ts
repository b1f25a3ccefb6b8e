import { expect, test } from 'vitest'
import { parseHighlight, printHighlight, withLines } from './lines.ts'

test.each([
  ['shell@', [3, 3], true, 'shell@3'],
  ['shell@1-2,5', [3, 3], true, 'shell@1-3,5'],
  ['shell@1-2,5', [3, 4], true, 'shell@1-5'],
  ['shell@1-5', [3, 3], false, 'shell@1-2,4-5'],
  ['shell@1-3,5-7', [2, 6], false, 'shell@1,7'],
  ['shell@2', [2, 2], false, 'shell@'],
  ['node@L0-L4,L6', [9, 9], true, 'node@L0-L4,L6,L9'],
  ['node@L0-L4,L6', [1, 1], false, 'node@L2-L4,L6'],
  ['c#@3-3,1-999999999', [5, 5], false, 'c#@1-4,3-3,6-999999999'],
])('%s with lines %j set to %s', (text, [from, to], isOn, expected) => {
  const highlight = parseHighlight(text)
  expect(printHighlight({ ...highlight, ranges: withLines(highlight.ranges, { from, to }, isOn) })).toBe(expected)
})

test.each(['ask sam@example.com', 'sam@example.com', '@1-3', 'node@1\nmore'])('%j is an ordinary comment', (text) => {
  expect(parseHighlight(text)).toBeUndefined()
})
