import { describe, expect, test } from 'vitest'
import { applyChanges, diffMarkdown } from './index.ts'

const TABLE = '| A | B |\n| --- | --- |\n| one | two |\n| three | four |\n'
const magic = (body) => `[block:callout]\n{\n  "type": "info",\n  "title": "Hot",\n  "body": "${body}"\n}\n[/block]\n`

/** Each change's kind, and the page that it alone gives. */
const alone = (before, after, options) =>
  diffMarkdown(before, after, options).map((change) => [change.kind, applyChanges(before, [change])])

describe('one thing that a writer did is one change', () => {
  test.each([
    ['a word', 'text', 'Mind the heat.\n', 'Mind the great heat.\n'],
    ['a rewritten phrase', 'text', 'Pull the walls up slowly.\n', 'Pull each side out slowly.\n'],
    ['a character of Japanese', 'text', '窯の温度を上げる。\n', '窯の温度を下げる。\n'],
    ['both markers of a bold', 'format', 'a b c d\n', 'a **b c** d\n'],
    ['a link’s address', 'format', 'See [the kiln](/a).\n', 'See [the kiln](/b).\n'],
    ['a split', 'text', 'Wedge it. Centre it. Pull it up.\n', 'Wedge it.\n\nCentre it. Pull it up.\n'],
    ['a join', 'text', 'Wedge it.\n\nCentre it. Pull it up.\n', 'Wedge it. Centre it. Pull it up.\n'],
    ['a heading’s level', 'attributes', '# Title\n\ntext\n', '## Title\n\ntext\n'],
    ['a paragraph made a heading', 'structure', 'Title here\n', '# Title here\n'],
    [
      'a wrap',
      'structure',
      'One two.\n\nThree four.\n\nEnd.\n',
      '<Box>\n  One two.\n\n  Three four.\n</Box>\n\nEnd.\n',
    ],
    ['an unwrap', 'structure', '> One two.\n>\n> Three four.\n\nEnd.\n', 'One two.\n\nThree four.\n\nEnd.\n'],
    ['a list’s kind', 'structure', '- a\n- b\n', '1. a\n2. b\n'],
    ['a move', 'move', 'One two.\n\nThree four.\n\nEnd it.\n', 'Three four.\n\nEnd it.\n\nOne two.\n'],
    ['a move of two blocks', 'move', '# A\n\nb\n\nc\n\nd\n\ne\n', 'c\n\nd\n\ne\n\n# A\n\nb\n'],
    ['an item, with the numbers after it', 'blocks', '1. a a\n2. b b\n3. c c\n', '1. a a\n2. new\n3. b b\n4. c c\n'],
    ['a row', 'blocks', TABLE, `${TABLE}| five | six |\n`],
    ['a column', 'column', TABLE, '| A | N | B |\n| --- | --- | --- |\n| one | x | two |\n| three | y | four |\n'],
    ['a column’s alignment', 'attributes', TABLE, TABLE.replace('| --- |\n', '| --: |\n')],
    ['a tick', 'attributes', '- [ ] a\n', '- [x] a\n'],
    ['an image', 'text', '![a](b.png)\n', '![a](c.png)\n'],
    [
      'a reference and its definition',
      'blocks',
      'See it.\n\nb\n\nc\n\nd\n',
      'See [it][x].\n\nb\n\nc\n\nd\n\n[x]: /x\n',
    ],
    ['a heading between two paragraphs', 'blocks', 'a\n# H\nb\n', 'a\n\nb\n'],
    ['a first block', 'blocks', '', 'a\n'],
    ['other emphasis markers', 'spelling', '*a b* c\n', '_a b_ c\n'],
    ['other bullets', 'spelling', '- a\n- b\n', '* a\n* b\n'],
    [
      'a table’s padding',
      'spelling',
      TABLE,
      '| A     | B    |\n| ----- | ---- |\n| one   | two  |\n| three | four |\n',
    ],
  ])('%s', (_, kind, before, after) => {
    expect(alone(before, after)).toEqual([[kind, after]])
  })
})

test.each([
  [
    'a word inside a new bold',
    ['a b c d e\n', 'a **b x d** e\n'],
    [
      ['format', 'a **b c d** e\n'],
      ['text', 'a b x d e\n'],
    ],
  ],
  [
    'a word inside a wrap',
    ['One two.\n\nThree four.\n', '<Box>\n  One two.\n\n  Three five four.\n</Box>\n'],
    [
      ['structure', '<Box>\n  One two.\n\n  Three four.\n</Box>\n'],
      ['text', 'One two.\n\nThree five four.\n'],
    ],
  ],
  [
    'a word in a magic block that was modernized',
    [magic('Mind the heat.'), '> 📘 Hot\n>\n> Mind the great heat.\n'],
    [
      ['structure', '> 📘 Hot\n>\n> Mind the heat.\n'],
      ['text', magic('Mind the great heat.')],
    ],
  ],
  [
    'a prop and the body',
    ['<Card title="Old">\n  x\n</Card>\n', '<Card title="New">\n  x y\n</Card>\n'],
    [
      ['attributes', '<Card title="New">\n  x\n</Card>\n'],
      ['text', '<Card title="Old">\n  x y\n</Card>\n'],
    ],
  ],
  [
    'two keys of the front matter',
    ['---\ntitle: A\nexcerpt: b\n---\n', '---\ntitle: B\nexcerpt: c\n---\n'],
    [
      ['text', '---\ntitle: B\nexcerpt: b\n---\n'],
      ['text', '---\ntitle: A\nexcerpt: c\n---\n'],
    ],
  ],
  [
    'a block and a word at the same offset',
    ['a b\n', 'New.\n\nx a b\n'],
    [
      ['blocks', 'New.\n\na b\n'],
      ['text', 'x a b\n'],
    ],
  ],
])('%s are two changes', (_, [before, after], expected) => {
  expect(alone(before, after)).toEqual(expected)
  expect(applyChanges(before, diffMarkdown(before, after).reverse())).toBe(after)
})

test('a block that has moved past edited ones is the one that moved', () => {
  const changes = diffMarkdown(
    'Wear gloves.\n\nLoad the kiln.\n\nShut the lid.\n',
    'Load the kiln now.\n\nShut the lid well.\n\nWear gloves.\n',
  )
  expect(changes.map(({ kind }) => kind)).toEqual(['move', 'text', 'text'])
})

test('long blocks with no word in common are replaced as one change', () => {
  const pageOf = (name) =>
    [1, 2].map((n) => `${Array.from({ length: 12 }, (_, at) => `${name}${n}x${at}`).join(' ')}\n`).join('\n')
  expect(alone(pageOf('old'), pageOf('new'))).toEqual([['blocks', pageOf('new')]])
})

test('the dialect decides what is spelling', () => {
  const [before, after] = ['a\nb\n', 'a b\n']
  expect(alone(before, after, { dialect: 'gfm' })).toEqual([['spelling', after]])
  expect(alone(before, after)).toEqual([['text', after]])
})

test('a word in a long page is found at its offset', () => {
  const before = Array.from({ length: 3000 }, (_, n) => `Paragraph ${n} of the page.\n\n`).join('')
  const from = before.indexOf('of the page', before.length / 2)
  const after = `${before.slice(0, from)}new ${before.slice(from)}`
  expect(diffMarkdown(before, after)).toEqual([{ kind: 'text', edits: [{ from, to: from, insert: 'new ' }] }])
})

test('bad input gets a clear message', () => {
  expect(() => diffMarkdown('a', undefined)).toThrow('`after` must be a string of Markdown, not undefined.')
  expect(() => applyChanges('a', [{}])).toThrow('A change must have `edits`')
  expect(() => applyChanges('a', [{ edits: [{ from: 0, to: 5, insert: '' }] }])).toThrow('outside the text')
  const [change] = diffMarkdown('a b', 'a c')
  expect(() => applyChanges('a b', [change, change])).toThrow('overlaps another')
})
