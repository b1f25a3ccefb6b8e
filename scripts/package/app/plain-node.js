// Runs in Node, with no DOM and no bundler.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { EditorState } from '@tiptap/pm/state'
import { ReadmeKit } from 'readme-editor/extensions'
import { toHtml } from 'readme-editor/html'
import { openMarkdown } from 'readme-editor/markdown'
import { readProject } from 'readme-editor/project'
import { math } from 'readme-editor/syntaxes'

const { doc, save } = openMarkdown('__Hello__ $x$\n', { syntaxes: [math()] })
assert.equal(save(EditorState.create({ doc }).tr.insertText('!', 6).doc), '__Hello!__ $x$\n')
assert.equal(ReadmeKit.name, 'readmeKit')
assert.equal(readProject({ 'a.md': '[b](b.md)' }).check()[0].code, 'broken-link')

const html = toHtml('__Hello__ :fa-rocket:')
assert.match(html, /<strong>Hello<\/strong>.*rme-solid-icon/)
assert.equal(createRequire(import.meta.url)('readme-editor/package.json').name, 'readme-editor')

const loaded = Object.keys(createRequire(import.meta.url).cache)
assert.deepEqual(
  loaded.filter((file) => /node_modules.react/.test(file)),
  [],
  'React was loaded',
)

const { createElement } = await import('react')
const { renderToString } = await import('react-dom/server')
const { ReadmeEditor } = await import('readme-editor')
assert.match(renderToString(createElement(ReadmeEditor, { value: 'Hello' })), /class="rme"/)
assert(renderToString(createElement(ReadmeEditor, { value: '__Hello__ :fa-rocket:', readOnly: true })).includes(html))
