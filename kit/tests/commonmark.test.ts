import { tests } from 'commonmark-spec'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { frontmatter } from 'micromark-extension-frontmatter'
import { gfm } from 'micromark-extension-gfm'
import { expect, test } from 'vitest'
import { openMarkdown, parseMarkdown, toMarkdown } from '../markdown.ts'

const options = { dialect: 'gfm' }
const examples = tests.map(({ number, markdown }) => ({ number, text: markdown.replaceAll('→', '\t') }))

const withoutPositions = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))
const stock = (text) =>
  fromMarkdown(text, {
    extensions: [gfm(), frontmatter()],
    mdastExtensions: [gfmFromMarkdown(), frontmatterFromMarkdown()],
  })

test('the specification has all its examples', () => expect(examples).toHaveLength(652))

test.each(examples)('example $number parses as stock, opens and saves unchanged', ({ text }) => {
  expect(withoutPositions(parseMarkdown(text, options))).toEqual(withoutPositions(stock(text)))
  const { doc, save } = openMarkdown(text, options)
  doc.check()
  expect(save(doc.type.schema.nodeFromJSON(doc.toJSON()))).toBe(text)
})

test('written afresh, the examples reopen as the same document', () => {
  const differs = ({ text }) => {
    const { doc } = openMarkdown(text, options)
    try {
      return !openMarkdown(toMarkdown(doc, options), options).doc.eq(doc)
    } catch {
      return true
    }
  }
  expect(examples.filter(differs)).toEqual([])
}, 60_000)
