import { Transform } from '@tiptap/pm/transform'
import { getHeadings, openMarkdown, toMarkdown } from 'readme-editor/markdown'
import { expect, test } from 'vitest'
import { mdxTree, rejection } from './engine.ts'

const mdx = { dialect: 'mdx' }
const open = (text) => openMarkdown(text, mdx)

test.each([
  ['> 📘 Note', 'blockquote(paragraph("📘 Note"))'],
  ['{user.name} :smile:', 'paragraph(inlineExpression("user.name"), " :smile:")'],
  ['[a](https://b.c "@embed")', 'paragraph(link("a"))'],
  ['```a\nb\n```\n```c\nd\n```', 'codeBlock("b"), codeBlock("d")'],
  ['#a **b ** &copy', 'paragraph("#a **b ** &copy")'],
  ['<Image src="a.png" caption="b" />\n\n<Callout>a</Callout>', 'component, component(paragraph("a"))'],
  ['<Tabs.Item>\na\n</Tabs.Item>\n\n<>\nb\n</>', 'component(paragraph("a")), component(paragraph("b"))'],
  ['a<br></br>b {"}"}', 'paragraph("a", hardBreak, "b ", inlineExpression("\\"}\\""))'],
  [':::info\n\nBack up first.\n\n:::', 'callout(paragraph("Back up first."))'],
  [':::info[The *backups*]{#a}\nb\n:::', 'callout(heading("The ", italic("backups")), paragraph("b"))'],
  [':::info Backups\nb\n:::\nc', 'callout(heading("Backups"), paragraph("b")), paragraph("c")'],
  ['::::note\n:::tip\na\n:::\n::::', 'callout(callout(paragraph("a")))'],
  ['- :::note\n  a\n\nb', 'bulletList(listItem(callout(paragraph("a")))), paragraph("b")'],
  ['## Setup {#setup}', 'heading("Setup")'],
])('%j opens as MDX reads it, and reopens the same when written afresh', (text, blocks) => {
  const { doc, diagnostics } = open(text)
  expect(String(doc)).toBe(`doc(${blocks})`)
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
  expect(open(toMarkdown(doc, mdx)).doc.toJSON()).toEqual(doc.toJSON())
})

test('a newline in a paragraph is a space', () => {
  const [, newline] = open('One\ntwo').doc.firstChild.children
  expect(newline.type.spec.toDOM(newline)).toEqual(['span', { 'data-type': 'softBreak' }, ' '])
})

test.each([
  ':::info[Backups]\n\nBack up first.\n\n:::',
  ':::info Backups\nBack up first.\n:::',
  '> :::tip\n> ## Soon\n> Back up\n> :::',
  '<Tabs>\n  <TabItem value="a">\n    :::note\n    a\n    :::\n  </TabItem>\n</Tabs>',
  '## Setup {#setup}',
  '```py title="app.py" {2}\na\n```',
])('a letter at the end of each block of %j is a one-letter diff', (text) => {
  const { doc, save } = open(text)
  doc.descendants((node, pos) => {
    if (!node.isTextblock) return
    const saved = save(new Transform(doc).insert(pos + node.nodeSize - 1, doc.type.schema.text('Z')).doc)
    expect(saved.replace('Z', '')).toBe(text)
    expect(saved).toContain(`${node.textContent}Z`)
  })
})

test("a new callout, a sized image and a cell with two paragraphs are written in MDX's forms", () => {
  const { schema } = open('').doc.type
  const node = (type, attrs, ...content) => schema.node(type, attrs, content)
  const p = (text) => node('paragraph', null, schema.text(text))
  const title = node('heading', { level: 3 }, schema.text('Mind [this'))
  const doc = node(
    'doc',
    null,
    node('callout', { icon: '📘', theme: 'info' }, title, node('callout', { theme: 'warn' }, p('a'))),
    node('paragraph', null, node('image', { src: 'a.png', width: '200' })),
    node('table', null, node('tableRow', null, node('tableCell', { align: 'right' }, p('a'), p('b')))),
  )
  const text = toMarkdown(doc, mdx)
  expect(rejection(text, 'mdx')).toBeUndefined()
  expect(text).toContain('::::info[Mind \\[this]\n\n:::warning\n\na\n\n:::\n\n::::\n\n<img src="a.png" width="200" />')
  expect(mdxTree(text, 'mdx').children.map(({ name }) => name)).toEqual(['info', 'img', 'table'])
})

/** Saves a page with other attributes on its first block. */
function withAttrs(text, attrs) {
  const { doc, save } = open(text)
  return save(new Transform(doc).setNodeMarkup(0, null, { ...doc.firstChild.attrs, ...attrs }).doc)
}

test.each([
  [':::caution Hot\na\n:::', { theme: 'error' }, ':::danger Hot\na\n:::'],
  ['## Setup {#setup}', { level: 3 }, '### Setup {#setup}'],
  ['```py title="a.py" {2}\na\n```', { title: 'b.py' }, '```py title="b.py" {2}\na\n```'],
  ['```py title="a.py" {2}\na\n```', { title: null }, '```py {2}\na\n```'],
  ['```py {2}\na\n```', { title: 'a "b"' }, '```py title=\'a "b"\' {2}\na\n```'],
])('%j with %j is saved as %j', (text, attrs, saved) => expect(withAttrs(text, attrs)).toBe(saved))

test("a fence's meta is kept whole, and gives the title", () => {
  const text = '```py title="app.py" {2}\na\n```\n'
  expect(open(text).doc.firstChild.attrs).toMatchObject({ language: 'py', title: 'app.py' })
  expect(toMarkdown(open(text).doc, mdx)).toBe(text)
})

test('an id in braces is the id of its heading', () => {
  const text = '## Set it up {#setup}\n\n[a](#setup) [b](#set-it-up)'
  expect(getHeadings(text, mdx)).toEqual([{ depth: 2, text: 'Set it up', slug: 'setup' }])
  expect(open(text).diagnostics.map(({ code, from, to }) => [code, text.slice(from, to)])).toEqual([
    ['missing-heading', '#set-it-up'],
  ])
})

test('an import is no problem, and defines its names', () => {
  expect(open("import Chart, { data } from './chart'\n\n<Chart rows={data} />").diagnostics).toEqual([])
})
