import fc from 'fast-check'
import { openMarkdown, toMarkdown } from 'readme-editor/markdown'
import { expect, test } from 'vitest'
import { runs } from '../../kit/tests/pages.ts'
import { mdxTree, rejection, textOf } from './engine.ts'

const WORDS = [
  'a',
  'bc',
  ' ',
  ' ',
  '5',
  '1.',
  'import ',
  'export ',
  '*/',
  '{/*',
  '<b>',
  '<!--',
  ':::',
  '&lt;',
  'www.a.com',
]
const words = fc
  .array(fc.constantFrom(...WORDS, ...'*_`~[]()<<>{}\\&#|!-+=:"\''), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(''))

/** Documents as JSON, of all that a writer can make from the menus and can fill with any text. */
function documents(dialect) {
  const node = (type, content, attrs = fc.constant({})) => fc.record({ type: fc.constant(type), attrs, content })
  const some = (item, maxLength = 2) => fc.array(item, { minLength: 1, maxLength })
  const marks = fc.subarray(
    [
      { type: 'bold' },
      { type: 'italic' },
      { type: 'strike' },
      { type: 'code' },
      { type: 'link', attrs: { href: '/a' } },
      { type: 'htmlElement', attrs: { name: 'kbd' } },
    ],
    { maxLength: 2 },
  )
  const text = fc.record({ type: fc.constant('text'), text: words })
  const inline = some(
    fc.oneof(
      { weight: 6, arbitrary: text },
      { weight: 4, arbitrary: fc.record({ type: fc.constant('text'), text: words, marks }) },
      fc.constantFrom({ type: 'softBreak' }, { type: 'hardBreak' }),
      words.map((alt) => ({ type: 'image', attrs: { src: 'a.png', alt: `a${alt}a` } })),
      node('inlineJsxComment', fc.tuple(text)),
    ),
    4,
  )
  const paragraph = node('paragraph', inline)
  const heading = node('heading', inline, fc.constant({ level: 3 }))
  const { block } = fc.letrec((tie) => {
    const blocks = some(tie('block'))
    const row = (cell) => node('tableRow', fc.tuple(node(cell, fc.oneof(fc.tuple(paragraph), blocks))))
    const tag = fc.record({ name: fc.constantFrom('Card', 'div'), props: fc.record({ title: words }) })
    const look = dialect === 'mdx' ? { theme: 'info' } : { icon: '📘', theme: 'info' }
    return {
      block: fc.oneof(
        { maxDepth: 2 },
        { weight: 5, arbitrary: paragraph },
        heading,
        node('codeBlock', fc.tuple(text)),
        node('jsxComment', fc.tuple(text)),
        node('blockquote', blocks),
        node('bulletList', some(node('listItem', blocks))),
        node('callout', blocks, fc.constant(look)),
        node('component', blocks, tag),
        node('table', fc.tuple(row('tableHeader'), row('tableCell'))),
      ),
    }
  })
  return node('doc', some(block, 3))
}

/** The text that a writer sees in a document, less whitespace. */
function shownText(node) {
  if (node.type.name.endsWith('Comment')) return ''
  const own = node.text ?? node.attrs.alt ?? ''
  return own.replace(/\s/g, '') + node.children.map(shownText).join('')
}

test.each(['readme', 'mdx'])(
  'any document that is written afresh in %s compiles, and MDX finds its text',
  (dialect) => {
    const { schema } = openMarkdown('', { dialect }).doc.type
    const property = fc.property(documents(dialect), (json) => {
      const doc = schema.nodeFromJSON(json)
      const text = toMarkdown(doc, { dialect })
      expect(rejection(text, dialect), text).toBeUndefined()
      expect(textOf(mdxTree(text, dialect)).replaceAll('📘', ''), text).toBe(shownText(doc))
    })
    fc.assert(property, runs(150))
  },
)
