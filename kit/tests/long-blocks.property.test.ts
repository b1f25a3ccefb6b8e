import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PAGE } from '../../parser/input.ts'
import { parseSections } from '../../parser/sections.ts'
import { toPage } from '../../schema/page.ts'
import { languageOf } from '../language.ts'
import { LANGUAGES } from './languages.ts'
import { runs } from './pages.ts'

const BLOCKS = [
  'word',
  'a *b* c',
  'two\nlines',
  '# Head',
  '- a',
  '- [ ]',
  'a <b>c</b> <i>',
  '1. b',
  '> c',
  '```\nd\n```',
  '<A>\ne\n</A>',
  '[r]: /r',
  '---',
]
const indent = (text, prefix) => text.replace(/\n(?=.)/g, `\n${prefix}`)

const CONTAINERS = [
  (blocks, gap) => blocks.join(gap),
  (blocks, gap) => blocks.map((block) => `- ${indent(block, '  ')}`).join(gap),
  (blocks, gap) => blocks.map((block, n) => `${n}. ${indent(block, '    ')}`).join(gap),
  (blocks, gap) => `- ${indent(blocks.join(gap), '  ')}`,
  (blocks, gap) => blocks.join(gap).replace(/^/gm, '> '),
  (blocks, gap) => `📘 Title\n${blocks.join(gap)}`.replace(/^/gm, '> '),
  (blocks, gap) => `[^n]: ${indent(blocks.join(gap), '    ')}`,
  (blocks, gap) => `<A b="c">\n${blocks.join(gap)}\n</A>`,
  (blocks, gap) => `<div>\n  ${indent(blocks.join(gap), '  ')}\n</div>`,
  (blocks) => `| a | b |\n| - | - |\n${blocks.map((block) => `| ${block.replaceAll('\n', ' ')} | c |`).join('\n')}`,
]

/** Containers with enough children for some to be left out of a window, most of them sound. */
function longBlock(anyText) {
  const bit = anyText.map((text) => text.slice(0, 8))
  const leaf = fc.oneof({ weight: 25, arbitrary: fc.constantFrom(...BLOCKS) }, bit)
  const holding = (child) =>
    fc
      .tuple(
        fc.constantFrom(...CONTAINERS),
        fc.array(child, { minLength: 6, maxLength: 16 }),
        fc.constantFrom('\n', '\n\n'),
      )
      .map(([wrap, blocks, gap]) => wrap(blocks, gap))
  return fc
    .tuple(holding(fc.oneof({ weight: 12, arbitrary: leaf }, holding(leaf))), fc.constantFrom('\n', '\n', '\r\n'))
    .map(([text, eol]) => `Before\n\n${text}\n\nAfter\n`.replaceAll('\n', eol))
}

describe.each(LANGUAGES)('in $name', ({ options, anyText }) => {
  const language = languageOf(options)
  const { grammar } = language
  const parse = (text, windowSize, previous) => parseSections(text, { grammar, scope: PAGE, windowSize, previous })
  const pages = longBlock(anyText)

  test('a long block that is read a window at a time is the same as read whole', () => {
    const property = fc.property(pages, fc.nat(60), (text, size) => {
      expect(parse(text, size).sections).toEqual(parse(text, Infinity).sections)
    })
    fc.assert(property, runs(100))
  })

  test('reading only the children that an edit touched gives the same as reading all', () => {
    // Only the public tree, which is always read whole, says whether a list is loose.
    const nodesOf = ({ sections }) =>
      JSON.parse(
        JSON.stringify(sections, (key, value) => (['spread', 'hasNonLocalScan'].includes(key) ? undefined : value)),
      )
    const property = fc.property(
      pages,
      fc.nat(),
      fc.nat(4),
      anyText,
      fc.nat(6),
      (text, place, removed, other, added) => {
        const at = place % (text.length + 1)
        const edited = text.slice(0, at) + other.slice(0, added) + text.slice(at + removed)
        const open = (...given) => toPage(parse(...given), language, PAGE)
        const [again, whole] = [open(edited, 40, open(text, Infinity)), open(edited, Infinity)]
        expect(nodesOf(again)).toEqual(nodesOf(whole))
        expect(again.doc.toJSON()).toEqual(whole.doc.toJSON())
      },
    )
    fc.assert(property, runs(200))
  })
})
