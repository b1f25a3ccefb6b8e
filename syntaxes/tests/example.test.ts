import { Node } from '@tiptap/core'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { language } from './reading.ts'

const manual = readFileSync(new URL('../../docs/syntaxes.md', import.meta.url), 'utf8')
const [, code] = /```js\nimport \{ Node \} from '@tiptap\/core'\n(.*?)```/s.exec(manual)
const keys = new Function('Node', code.replace('export const keys =', 'return'))(Node)

test.each(['readme', 'gfm'])("the manual's syntax is read, saved and escaped in %s", (dialect) => {
  const { reads, typesOneLetter, edited, literal } = language(dialect, keys)
  reads('Press ++Esc++ in C++', 'Press ‹key<name=Esc>› in C++')
  reads(keys.inserts[0].markdown, '‹key<name=Enter>›')
  typesOneLetter('_Press_ ++Esc++ now', 'now')
  expect(edited('a ++Esc++', (edit) => edit.set('key', { name: 'Tab' }))).toBe('a ++Tab++')
  expect(literal('a ++b++')).toBe('a \\+\\+b\\+\\+')
})
