import { describe, expect, test } from 'vitest'
import { sameMeaning } from '../../schema/same-meaning.ts'
import { settle } from '../../schema/settle.ts'
import { openMarkdown } from '../markdown.ts'
import { edited } from './edit.ts'

const magic = (type, json) => `[block:${type}]\n${JSON.stringify(json)}\n[/block]\n`
const CELL = magic('parameters', { data: { 'h-0': 'A', '0-0': 'word' }, cols: 1, rows: 1 })
const BODIES = {
  'a cell': CELL,
  "a callout's body": magic('callout', { type: 'info', body: 'word' }),
  'a caption': magic('image', { images: [{ image: ['a.png'], caption: 'word' }] }),
}
const TITLES = {
  "a callout's title": magic('callout', { type: 'info', title: 'word' }),
  'a heading': magic('api-header', { title: 'word' }),
}

const EXPRESSIONS = ['{id}', '**a {1 + 1}**', '<Badge>{id}</Badge>']
const INLINE = [
  '{user.a} <<b>> <<glossary:c>> :smile:',
  '\\{id\\} "a" \\\\ a|b',
  '{/* a */} <!-- b -->',
  '<Badge n={1} /> <kbd>a</kbd> <svg></svg>',
  '![a](b.png) <Image src="a.png" width="1px" /> [c](/d) `{e}`',
  'a\nb<br /><br />c',
  '\\[/block] \\[block:html]\\{\\}',
]
const BLOCK_EXPRESSIONS = ['{[1].map(\n  (a) => a\n)}', '<Box>\n  {id}\n</Box>', '> 1. a {id}', '| {id} |\n| - |']
const BULLETS = ['- a', '- [x] a', '1. a\n   - b', '> - a']
const BLOCKS = [
  '# a',
  '### a',
  '***',
  '1. [x] a',
  '```js\n{a}\n```\n```sh\nb\n```',
  '> 📘 a\n>\n> b',
  '| a |\n| - |\n| b |',
  '<Box>\n  - a\n</Box>',
  '<div>\n\n- a\n\n</div>',
  '<Image src="a.png" caption="b" />',
  '<HTMLBlock>{`\n<p>a</p>\n`}</HTMLBlock>',
  '<script>a</script>',
  '[a](https://example.com "@embed")',
  '{/*\na\n*/}',
  '[a]: /b\n\n[c][a]',
  'a[^1]\n\n[^1]: b',
  magic('html', { html: 'a' }),
]

/** Whether a block is still a magic one once some Markdown's content has been put after its word. It must reopen the same. */
function staysMagic(source, markdown, isInline) {
  let doc
  const change = (edit) => {
    const [, pos] = edit.range('word')
    const { content } = openMarkdown(isInline ? `a ${markdown}` : markdown).doc
    doc = edit.insert(isInline ? pos : pos + 1, isInline ? content.firstChild.content : content).doc
  }
  const saved = edited(source, change, { reopens: false })
  expect(sameMeaning(settle(doc, doc.type.schema).nodes[0], openMarkdown(saved).doc), saved).toBe(true)
  return saved.startsWith('[block:')
}

describe.each(Object.entries({ ...BODIES, ...TITLES }))('in a sentence of %s of a magic block', (_, source) => {
  test.each(INLINE)('%j is kept in the JSON', (markdown) => expect(staysMagic(source, markdown, true)).toBe(true))
  test.each(EXPRESSIONS)('%j changes the form', (markdown) => expect(staysMagic(source, markdown, true)).toBe(false))
})

describe.each(Object.entries(BODIES))('among the blocks of %s of a magic block', (_, source) => {
  test.each(BLOCKS)('%j is kept in the JSON', (markdown) => expect(staysMagic(source, markdown)).toBe(true))
  test.each(BLOCK_EXPRESSIONS)('%j changes the form', (markdown) => expect(staysMagic(source, markdown)).toBe(false))
  test.each(BULLETS)('%j changes the form of a table alone', (markdown) => {
    expect(staysMagic(source, markdown)).toBe(source !== CELL)
  })
})
