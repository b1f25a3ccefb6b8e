// Opens and saves the pages in pages/ with the versions that this host's install chose.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { Transform } from '@tiptap/pm/transform'
import { openMarkdown, parseMarkdown, toMarkdown } from 'readme-editor/markdown'
import * as syntaxes from 'readme-editor/syntaxes'

const SYNTAXES = ['math', 'directives', 'wikiLinks', 'obsidian', 'wikiRefs', 'citations', 'tags', 'references']

export const stored = (file) => readFileSync(new URL(`pages/${file}`, import.meta.url))

export const pages = ['readme', 'gfm', 'readme-syntaxes', 'gfm-syntaxes'].map((name) => {
  const [dialect, hasSyntaxes] = name.split('-')
  const options = { dialect, syntaxes: hasSyntaxes ? SYNTAXES.map((syntax) => syntaxes[syntax]()) : [] }
  return { name, options, text: String(stored(`${name}.md.txt`)) }
})

for (const { name, options, text } of pages) {
  const { doc, save } = openMarkdown(text, options)
  const expected = doc.type.schema.nodeFromJSON(JSON.parse(stored(`${name}.json`)))
  assert(doc.eq(expected), `${name} opens as another document`)
  assert.equal(save(doc), text)
  assert(openMarkdown(toMarkdown(doc, options), options).doc.eq(doc), `${name} is written with another meaning`)
  doc.descendants((node, pos) => {
    if (!/^[A-Za-z]{3,} [a-z]/.test(node.text ?? '')) return
    const saved = save(new Transform(doc).insert(pos + 1, doc.type.schema.text('ø', node.marks)).doc)
    assert.equal(saved.replace('ø', ''), text, `In ${name}, a letter typed in "${node.text}" changes more`)
    assert(saved.includes('ø'), `In ${name}, a letter typed in "${node.text}" is lost`)
  })
}

// A long page is parsed in windows, and micromark has to be told of the definitions in the others.
const [first] = parseMarkdown(`[a] [^b]\n\n${'Filler\n\n'.repeat(2000)}[a]: /a\n\n[^b]: B\n`).children
assert.deepEqual(
  first.children.map(({ type }) => type),
  ['linkReference', 'text', 'footnoteReference'],
)
