// Takes every page in a folder through a shared document and its encoding, and compares the bytes.
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { markdownToYDoc, yDocToMarkdown } from '../collaboration/index.ts'
import { readPage } from '../collaboration/server.ts'
import { languageOf } from '../kit/language.ts'
import { pagesOfGivenFolder } from './folder-pages.ts'

/** About what the state of an empty page takes, in bytes. */
const HEADER = 400
const sizes = { pages: 0, states: 0 }

function faultIn(text: string, dialect: 'readme' | 'gfm'): string | undefined {
  const doc = new Doc()
  const state = encodeStateAsUpdate(markdownToYDoc(text, { dialect }))
  applyUpdate(doc, state)
  sizes.pages += Buffer.byteLength(text)
  sizes.states += state.length
  if (state.length > 3 * Buffer.byteLength(text) + HEADER) return `the state has ${state.length} bytes`
  if (yDocToMarkdown(doc, { dialect }) !== text) return 'the Markdown differs'
  // A save ignores invisible differences, so equal Markdown alone would not prove that everything was stored.
  const shared = readPage(doc, languageOf({ dialect }))
  if (!shared.doc.eq(shared.source.doc)) return 'the document differs'
}

const pages = pagesOfGivenFolder()
let faults = 0
for (const { path, text } of pages) {
  for (const dialect of ['readme', 'gfm'] as const) {
    const fault = faultIn(text, dialect)
    if (fault) console.error(`${path}, as ${dialect}: ${fault}`)
    if (fault) faults++
  }
}
console.log(`${pages.length} pages in both dialects, ${faults} faults.`)
console.log(`The seeded states are ${(sizes.states / sizes.pages).toFixed(2)} times the pages.`)
if (faults || !pages.length) process.exitCode = 1
