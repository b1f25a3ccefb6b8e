import fc from 'fast-check'
import { parseTree } from 'jsonc-parser'
import { expect, test } from 'vitest'
import { jsonTree } from './json-tree.ts'

const outline = ({ type, offset, length, value, children }) => [
  ['boolean', 'null'].includes(type) ? 'literal' : type,
  offset,
  length,
  children?.map(outline) ?? value,
]
const expectSameTree = (json) => void expect(outline(jsonTree(json))).toEqual(outline(parseTree(json)))

test.each(['{}', ' { "a" : [ ] , "a":{"":-1.5E+3}}\r\n', String.raw`["\\", "\"]}", "\u005d", [[true], null]]`])(
  'finds the values of %j where jsonc-parser does',
  expectSameTree,
)

test('finds the values of any JSON where jsonc-parser does', () => {
  const texts = fc
    .tuple(fc.jsonValue(), fc.constantFrom(0, 2, '\t'))
    .map(([value, unit]) => JSON.stringify(value, null, unit))
  fc.assert(fc.property(texts, expectSameTree), { seed: 1 })
})

test('reads a string of millions of escapes', () => {
  expect(jsonTree(JSON.stringify(['\n'.repeat(2_500_000)])).children[0].length).toBe(5_000_002)
})
