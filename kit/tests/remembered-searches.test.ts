// The parser remembers where tags and brackets close. A remembered answer must depend on as much of the text as a fresh
// one, or an edit is missed, or sections are read again for nothing.
import { expect, test } from 'vitest'
import { PAGE } from '../../parser/input.ts'
import { parseSections } from '../../parser/sections.ts'
import { languageOf } from '../language.ts'

const parse = (text, windowSize, previous) =>
  parseSections(text, { grammar: languageOf().grammar, scope: PAGE, windowSize, previous })

test.each([
  ['an unclosed comment', '<!--word'],
  ['an unclosed JSX comment', '{/* word'],
  ['an unclosed magic block', '[block:code]\n{}'],
])('an element does not look ahead because an earlier search passed %s', (_name, unclosed) => {
  const { sections } = parse(`<A>open\n\n${unclosed}\n\n# Head\n\n<A>\ne\n</A>\n\nAfter\n`, Infinity)
  expect(sections.at(-2)).toMatchObject({ text: '<A>\ne\n</A>\n\n', looksAhead: false })
})

test('an edit that leaves a tag open gives the sections of a fresh parse', () => {
  const page = (first) => `Before\n\n${first}\n<A>\ne\n</A>\nword\n<!--word\n# Head\n<A>\ne\n</A>\n[r]: /r\n\nAfter\n`
  const edited = page('<A>/A>')
  expect(parse(edited, 40, parse(page('<A>\ne\n</A>'), Infinity)).sections).toEqual(parse(edited, Infinity).sections)
})

test('a comment that is closed far below changes the tag that it starts in, whatever the size of the window', () => {
  const text = 'Before\n\n<A b={c /* d} />\n\nOne\n\nTwo\n\nThree\n\nEnd'
  const edited = `${text} */} />`
  const nodesOf = ({ sections }) => sections.flatMap(({ nodes }) => nodes.map(({ type }) => type))
  for (let size = 1; size < text.length; size++) {
    expect(nodesOf(parse(edited, size, parse(text, size)))).toEqual(['paragraph', 'mdxJsxFlowElement'])
  }
})
