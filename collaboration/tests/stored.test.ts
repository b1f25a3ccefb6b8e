// Hosts keep these two forms of a page. The files are never made again: a change that fails here needs a new format,
// or a way to read the old one. The Yjs document was seeded twice and edited, so that it has every part of the layout.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { applyUpdate, Doc } from 'yjs'
import { languageOf } from '../../kit/language.ts'
import { openMarkdown } from '../../kit/markdown.ts'
import { updateYDoc, yDocToMarkdown } from '../index.ts'
import { readPage } from '../server.ts'

const stored = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url))
const markdown = String(stored('page.md.txt'))
const json = JSON.parse(stored('document.json'))

test('a stored Yjs document of format 1 opens, and takes an edit', () => {
  const doc = new Doc()
  applyUpdate(doc, stored('update.bin'))
  expect(readPage(doc, languageOf()).doc.toJSON()).toMatchObject(json)
  expect(yDocToMarkdown(doc)).toBe(markdown)
  updateYDoc(doc, `${markdown}\nMore\n`)
  expect(yDocToMarkdown(doc)).toBe(`${markdown}\nMore\n`)
})

test('a stored Yjs document of format 2 opens, and takes an edit', () => {
  const [update, text] = ['update.bin', 'page.md.txt'].map((name) =>
    readFileSync(new URL(`format-2/${name}`, import.meta.url)),
  )
  const doc = new Doc()
  applyUpdate(doc, update)
  expect(yDocToMarkdown(doc)).toBe(String(text))
  updateYDoc(doc, `${text}\nMore\n`)
  expect(yDocToMarkdown(doc)).toBe(`${text}\nMore\n`)
})

test("a document's stored JSON opens, and means the same page", () => {
  const { doc, save } = openMarkdown(markdown)
  const opened = doc.type.schema.nodeFromJSON(json)
  opened.check()
  expect(opened.toJSON()).toMatchObject(json)
  expect(save(opened)).toBe(markdown)
})
