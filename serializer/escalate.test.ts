import { expect, test } from 'vitest'
import { edited } from '../kit/tests/edit.ts'

test.each([
  ['Go to ww.example.com now', 'to ww', 'w', 'Go to www<span>.</span>example.com now'],
  ['Write &cpy; here', '&c', 'o', 'Write &amp;copy; here'],
  ['See [th] here\n\n[the]: /a', '[th', 'e', 'See \\[the] here\n\n[the]: /a'],
  ['- A list\n- 1 b', '1', '.', '- A list\n- 1\\. b'],
])('a plain character that gives the text around it a meaning is escaped: %j', (source, after, letter, saved) => {
  expect(edited(`${source}\n`, (edit) => edit.type(after, letter))).toBe(`${saved}\n`)
})
