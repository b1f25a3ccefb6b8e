import { Transform } from '@tiptap/pm/transform'
import { modernize, openMarkdown, toMarkdown } from 'readme-editor/markdown'
import { describe, expect, test } from 'vitest'
import { mdxTree, rejection, textOf } from './engine.ts'

/** Saves a page with some text typed in place of the word `HERE`. */
function typed(page, text, options) {
  const { doc, save } = openMarkdown(page, options)
  const tr = new Transform(doc)
  doc.descendants((node, pos) => {
    const at = node.text?.indexOf('HERE') ?? -1
    if (at >= 0) tr.replaceWith(pos + at, pos + at + 4, doc.type.schema.text(text, node.marks))
  })
  return save(tr.doc)
}

/** Saves a page after a change to each node. `change` gets a transform, the node and its position. */
function changed(page, change, options) {
  const { doc, save } = openMarkdown(page, options)
  const tr = new Transform(doc)
  doc.descendants((node, pos) => void change(tr, node, pos))
  return save(tr.doc)
}

const PLACES = [
  'Replies take HERE time.',
  'HERE at the start',
  'At the end HERE',
  '## A HERE heading',
  '| a |\n| - |\n| b HERE |',
  'HERE a|b\n-|-',
  '[a HERE b](/c)',
  '**a HERE** b',
  '- a HERE',
  '<Note>\nHERE a\n</Note>',
  '<div>a HERE</div>',
  '<Steps>\n  <Step>a HERE</Step>\n  <Step>b</Step>\n</Steps>',
]
const PROBES = [
  '<20 ms',
  '<3',
  'x<y',
  '<=',
  '<-',
  '<>',
  '<',
  'a < b',
  '</b>',
  '<!--',
  '\\',
  '{',
  '}',
  '{a}',
  'import x',
  '*/',
]

describe.each(['readme', 'mdx'])('in %s', (dialect) => {
  test.each(PLACES)('what is typed into %j compiles, and is shown', (page) => {
    for (const probe of PROBES) {
      const saved = typed(page, probe, { dialect })
      expect(rejection(saved, dialect), saved).toBeUndefined()
      expect(textOf(mdxTree(saved, dialect)), saved).toBe(
        textOf(mdxTree(page)).replace('HERE', probe.replace(/ /g, '')),
      )
    }
  })

  test.each([
    ['a HERE c', '<20 ms', 'a &lt;20 ms c'],
    ['a HERE c', 'a < b', 'a a < b c'],
    ['x<y and HERE', 'z', 'x<y and z'],
    ['{/* HERE */}', 'Match src/*/index.ts here.', '{/* Match src/*\\/index.ts here. */}'],
  ])('%j with %j is saved as %j', (page, text, saved) => expect(typed(page, text, { dialect })).toBe(saved))

  test.each([
    ['Files \\<2 MB are kept.', 'Files &lt;2 MB are kept.'],
    ['Files &lt;2 MB are kept.', 'Files &lt;2 MB are kept.'],
    ['![under \\<2 MB](a.png)', '![under \\<2 MB](a.png)'],
    ['[ftp://example.org/a](ftp://example.org/a)', '[ftp://example.org/a](ftp://example.org/a)'],
    ['[https://example.org](https://example.org)s', '[https://example.org](https://example.org)s'],
    ['{[1, 2].map((n) => {\n  const twice = n * 2\n\n  return twice\n})}'],
  ])('%j is written afresh so that it compiles', (page, fresh = page) => {
    const text = toMarkdown(openMarkdown(page, { dialect }).doc, { dialect })
    expect(text).toBe(`${fresh}\n`)
    expect(rejection(text, dialect)).toBeUndefined()
  })

  test('an expression with a blank line is one block', () => {
    const { doc } = openMarkdown('{[1].map((n) => {\n  const a = n\n\n  return a\n})}\n\nText', { dialect })
    expect(doc.children.map(({ type }) => type.name)).toEqual(['expression', 'paragraph'])
  })
})

test('a caption is escaped twice, since ReadMe parses the value of the attribute', () => {
  expect(typed('<Image src="a.png" caption="The HERE map" />', '<3')).toBe(
    '<Image src="a.png" caption="The &amp;lt;3 map" />',
  )
})

test('modernize escapes what a magic block could leave bare', () => {
  const page = `[block:callout]\n${JSON.stringify({ type: 'info', title: 'Under <5 ms', body: 'Use {id} if x<y' })}\n[/block]\n`
  expect(textOf(mdxTree(modernize(page)))).toBe('📘Under<5msUse{id}ifx<y')
})

describe("for ReadMe's lenient engine", () => {
  test.each([
    ['Set CLIENT_ID and HERE', '_secret', 'Set CLIENT_ID and <span>\\_</span>secret'],
    ['Set CLIENT_ID and HERE', 'CLIENT_SECRET', 'Set CLIENT_ID and CLIENT_SECRET'],
    ['<div>a HERE</div>', '{b}', '<div>a &#123;b&#125;</div>'],
    ['<h2 id="a">HERE</h2>', '*b*', '<h2 id="a">&#42;b&#42;</h2>'],
  ])('%j with %j is saved as %j', (page, text, saved) => expect(typed(page, text)).toBe(saved))

  test.each([
    ['<details>\n<summary>More</summary>\n\n```\na\n```\n</details>', '<summary><strong>More</strong></summary>'],
    ['<figure><figcaption>Map</figcaption></figure>', '<figcaption><strong>Map</strong></figcaption>'],
  ])('bold in %j is a tag', (page, part) => {
    const embolden = (tr, node, pos) =>
      node.isText && tr.addMark(pos, pos + node.nodeSize, node.type.schema.mark('bold'))
    expect(changed(page, embolden)).toContain(part)
  })

  const addParagraph = (tr, node, pos) =>
    node.textContent === 'b' && node.type.name === 'tableCell' && tr.insert(pos + 1, node.firstChild)

  test('a reference gets its address when its table becomes a <Table>', () => {
    const saved = changed('| [a][r] |\n| - |\n| b |\n\n[c][r]\n\n[r]: /rates "Rates"', addParagraph)
    expect(saved).toContain('[a](/rates "Rates")')
    expect(saved).toContain('</Table>\n\n[c][r]\n\n[r]: /rates "Rates"')
  })

  test('a reference that was in a <Table> already stays', () => {
    const page = '<Table>\n<tr>\n<td>\n[a][r] HERE\n</td>\n</tr>\n</Table>\n\n[r]: /rates'
    expect(typed(page, 'b')).toBe(page.replace('HERE', 'b'))
  })
})
