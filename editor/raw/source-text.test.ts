import { Chunk } from '@codemirror/merge'
import { Text } from '@codemirror/state'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { reverted } from './changes.ts'
import { editsBetween } from './edits.ts'
import { SourceText } from './source-text.ts'

const SEEDED = { seed: 5, numRuns: 1000 }
const pieces = (...choices) => fc.array(fc.constantFrom(...choices), { maxLength: 12 }).map((all) => all.join(''))
const texts = fc.tuple(fc.constantFrom('', '\uFEFF'), pieces('a', 'b', '\n', '\r', '\r\n')).map((all) => all.join(''))

test.each([
  ['a\r\nb', 1, 'a\r\nx\r\nb'],
  ['a\r\nb', 3, 'a\r\nb\r\nx'],
  ['a\rb', 1, 'a\rx\rb'],
  ['a\r\nb\nc', 3, 'a\r\nb\nx\nc'],
  ['\uFEFFa\r\n', 0, '\uFEFF\r\nxa\r\n'],
  ['a', 1, 'a\nx'],
])('a new line in %j at %i ends as its neighbour does', (text, at, expected) => {
  expect(new SourceText(text).edited([{ from: at, to: at, insert: '\nx' }])).toBe(expected)
})

test('emptying the line between a CR and an LF keeps that line', () => {
  expect(new SourceText('a\rb\nc').edited([{ from: 2, to: 3, insert: '' }])).toBe('a\r\n\nc')
})

test('positions and offsets point to the same character', () => {
  const property = fc.property(texts, (text) => {
    const source = new SourceText(text)
    for (let pos = 0; pos <= source.shown.length; pos++) {
      expect(source.posAt(source.offsetAt(pos))).toBe(pos)
      expect(new SourceText(text.slice(0, source.offsetAt(pos))).shown).toBe(source.shown.slice(0, pos))
    }
  })
  fc.assert(property, SEEDED)
})

test('an edited text shows what CodeMirror shows', () => {
  const property = fc.property(texts, pieces('a', 'b', '\n'), fc.nat(12), (text, wanted, caret) => {
    const source = new SourceText(text)
    const edits = editsBetween(source.shown, wanted, Math.min(caret, source.shown.length))
    expect(new SourceText(source.edited(edits)).shown).toBe(wanted)
  })
  fc.assert(property, SEEDED)
})

test('a change among repeated letters is placed at the caret', () => {
  expect(editsBetween('new next', 'next', 4)).toEqual([{ from: 0, to: 4, insert: '' }])
})

test('reverting every change gives the saved text', () => {
  const docOf = ({ shown }) => Text.of(shown.split('\n'))
  const lines = pieces('one', 'two', '\r\n')
  const property = fc.property(lines, lines, (savedText, text) => {
    const saved = new SourceText(savedText)
    let now = new SourceText(text)
    for (const chunk of Chunk.build(docOf(saved), docOf(now)).toReversed())
      now = new SourceText(reverted(now, saved, chunk))
    expect(now.text).toBe(savedText)
  })
  fc.assert(property, SEEDED)
})
