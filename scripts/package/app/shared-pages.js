// Opens the stored Yjs documents in pages/, once the optional peers are installed.
import assert from 'node:assert/strict'
import { yDocToMarkdown } from 'readme-editor/collaboration'
import { applyUpdate, Doc } from 'yjs'
import { pages, stored } from './pages.js'

for (const { name, options, text } of pages) {
  const doc = new Doc()
  applyUpdate(doc, stored(`${name}.bin`))
  assert.equal(yDocToMarkdown(doc, options), text)
}
