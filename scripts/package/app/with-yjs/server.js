// Runs in Node, once the optional peers are installed.
import { markdownToYDoc, updateYDoc, yDocToMarkdown } from 'readme-editor/collaboration'
import { applyUpdate, Doc } from 'yjs'
import { pages, stored } from '../pages.js'

const doc = markdownToYDoc('__Hello__\n')
updateYDoc(doc, '__Hello!__\n')
if (!(doc instanceof Doc)) throw new Error('There are two copies of Yjs.')
if (yDocToMarkdown(doc) !== '__Hello!__\n') throw new Error('The shared page has another text.')

for (const { name, options, text } of pages) {
  const shared = new Doc()
  applyUpdate(shared, stored(`${name}.bin`))
  if (yDocToMarkdown(shared, options) !== text) throw new Error(`The stored page ${name} has another text.`)
}
