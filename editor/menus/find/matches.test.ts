import { getSchema } from '@tiptap/core'
import { Transform } from '@tiptap/pm/transform'
import { expect, test } from 'vitest'
import { dialectExtensions } from '../../../extensions/dialect.ts'
import { createFinder, replaceMatches } from './matches.ts'

const schema = getSchema(dialectExtensions('readme'))
const bold = (text) => schema.text(text, [schema.mark('bold')])
const p = (...parts) =>
  schema.node(
    'paragraph',
    null,
    parts.map((part) => (typeof part === 'string' ? schema.text(part) : part)),
  )
const doc = (...blocks) => schema.node('doc', null, blocks)
const found = (page, query, matchCase = false) =>
  createFinder(query, matchCase)(page).map(({ from, to }) => page.textBetween(from, to, '', ' '))

function replaced(page, query, text) {
  const tr = new Transform(page)
  replaceMatches(tr, createFinder(query, false)(page), text)
  return tr.doc
}

test('finds across marks and a wrapped line, but not across blocks or a variable', () => {
  expect(found(doc(p('an ', bold('AP'), 'I', schema.node('softBreak'), 'key')), 'api key')).toEqual(['API key'])
  expect(found(doc(p('a'), p('b')), 'ab')).toEqual([])
  expect(found(doc(p('a', schema.node('variable', { name: 'x' }), 'b')), 'ab')).toEqual([])
})

test('takes the query literally', () => {
  expect(found(doc(p('a.b axb (a-b) [c] \\d')), 'a.b')).toEqual(['a.b'])
  expect(found(doc(p('a.b axb (a-b) [c] \\d')), '(a-b) [c] \\d')).toEqual(['(a-b) [c] \\d'])
})

test('keeps its place after a letter whose lower case is longer, and inside an inline node', () => {
  const comment = schema.node('inlineJsxComment', null, schema.text('key'))
  expect(found(doc(p('İİ key ', comment, ' Key')), 'key')).toEqual(['key', 'key', 'Key'])
  expect(found(doc(p('İİ key ', comment, ' Key')), 'Key', true)).toEqual(['Key'])
})

test('leaves the marks of the characters that stay', () => {
  expect(replaced(doc(p(bold('API'), ' key')), 'api key', 'API token').toJSON()).toEqual(
    doc(p(bold('API'), ' token')).toJSON(),
  )
  expect(replaced(doc(p('a ', bold('key'), '.')), 'key', 'keys').toJSON()).toEqual(
    doc(p('a ', bold('keys'), '.')).toJSON(),
  )
})

test('replaces thousands of matches, and keeps the blocks that have none', () => {
  const page = (word) => [
    p('other'),
    schema.node(
      'blockquote',
      null,
      Array.from({ length: 2000 }, () => p(`${word} `, bold(word))),
    ),
  ]
  const before = doc(...page('cat'))
  const after = replaced(before, 'cat', 'tiger')
  expect(after.eq(doc(...page('tiger')))).toBe(true)
  expect(after.child(0)).toBe(before.child(0))
})
