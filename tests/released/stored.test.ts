// Hosts have stored pages as document JSON and as Yjs updates. Release 0.1.0 wrote the files that are read here, and
// they are never made again: a change that fails here needs a way to read the old form.
import { readFileSync } from 'node:fs'
import { updateYDoc, yDocToMarkdown } from 'readme-editor/collaboration'
import { openMarkdown, toMarkdown } from 'readme-editor/markdown'
import * as syntaxes from 'readme-editor/syntaxes'
import { describe, expect, test } from 'vitest'
import { applyUpdate, Doc } from 'yjs'
import released from './0.1.0/names.json'

const SYNTAXES = ['math', 'directives', 'wikiLinks', 'obsidian', 'wikiRefs', 'citations', 'tags', 'references']

const stored = (file) => readFileSync(new URL(`0.1.0/${file}`, import.meta.url))

function namesIn({ type, content = [], marks = [] }) {
  return [`node ${type}`, ...marks.map((mark) => `mark ${mark.type}`), ...content.flatMap(namesIn)]
}

describe.each([
  ['readme', 'readme', []],
  ['gfm', 'gfm', []],
  ['readme-syntaxes', 'readme', SYNTAXES],
  ['gfm-syntaxes', 'gfm', SYNTAXES],
])('the stored page %s', (page, dialect, names) => {
  const options = { dialect, syntaxes: names.map((name) => syntaxes[name]()) }
  const markdown = String(stored(`${page}.md.txt`))
  const json = JSON.parse(stored(`${page}.json`))
  const openJson = () => openMarkdown('', options).doc.type.schema.nodeFromJSON(json)

  test('holds every released node and mark', () => {
    const groups = names.length ? names.map((name) => `${name} in ${dialect}`) : [`the ${dialect} dialect`]
    const types = groups.flatMap((group) => released.runtime[group]).filter((name) => /^(node|mark) \w+$/.test(name))
    // GFM has raw text in a sentence only past the parser's limits.
    const held = [...namesIn(json), ...(page === 'gfm' ? ['node rawInline'] : [])]
    expect(types.filter((type) => !held.includes(type))).toEqual([])
  })

  test('opens whole from JSON, and saves the text that it came from', () => {
    const doc = openJson()
    doc.check()
    expect(doc.toJSON()).toMatchObject(json)
    expect(openMarkdown(markdown, options).save(doc)).toBe(markdown)
  })

  test('is written from JSON alone as Markdown that means the same', () => {
    expect(openMarkdown(toMarkdown(openJson(), options), options).doc.toJSON()).toMatchObject(json)
  })

  test('opens whole from a Yjs update, and takes an edit', () => {
    const doc = new Doc()
    applyUpdate(doc, stored(`${page}.bin`))
    expect(yDocToMarkdown(doc, options)).toBe(markdown)
    updateYDoc(doc, `${markdown}\nMore\n`, options)
    expect(yDocToMarkdown(doc, options)).toBe(`${markdown}\nMore\n`)
  })
})
