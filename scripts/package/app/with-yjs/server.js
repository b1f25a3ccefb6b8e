// Runs in Node, once the optional peers are installed.
import { markdownToYDoc, updateYDoc, yDocToMarkdown } from 'readme-editor/collaboration'
import { Doc } from 'yjs'

const doc = markdownToYDoc('__Hello__\n')
updateYDoc(doc, '__Hello!__\n')
if (!(doc instanceof Doc)) throw new Error('There are two copies of Yjs.')
if (yDocToMarkdown(doc) !== '__Hello!__\n') throw new Error('The shared page has another text.')
