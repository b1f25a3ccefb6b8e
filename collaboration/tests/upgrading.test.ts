// @vitest-environment happy-dom
// Release 0.1.0 wrote these files: a server's state, and what two of its editors did after they last heard from it.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { markdownToYDoc, updateYDoc, yDocToMarkdown } from '../index.ts'
import { gather, Writer } from './writers.ts'

const SENT = '# Kiln notes\n\nMind the __heat__.\n\n+ Wedge\n+ Centre\n\n<Card title="Old">\n  Body\n</Card>\n'
const withFirst = (text) => text.replace('the _', 'the great _').replace('Centre', 'Centre\n+ Pull')
const withSecond = (text) => text.replace('Old', 'New').replace('Body', 'Body text')

function load(...paths) {
  const doc = new Doc()
  for (const path of paths) applyUpdate(doc, readFileSync(`${import.meta.dirname}/${path}.bin`))
  return doc
}
const old = (...names) => load(...['sent', ...names].map((name) => `format-1/${name}`))
const formatsIn = (doc) =>
  doc
    .getXmlFragment('readme-editor')
    .toArray()
    .map((each) => each.getAttribute('format'))
    .sort()

function moved(doc, options) {
  updateYDoc(doc, yDocToMarkdown(doc, options), options)
  return doc
}

function expectEverywhere(text, server, ...writers) {
  gather(server, ...writers.map(({ doc }) => doc))
  expect([yDocToMarkdown(server), ...writers.map(({ markdown }) => markdown)]).toEqual(
    Array(writers.length + 1).fill(text),
  )
}

test('reading a document does not move it, so old editors can go on', () => {
  const doc = old('unsent-1')
  expect([yDocToMarkdown(doc), formatsIn(doc)]).toEqual([withFirst(SENT), [1]])
})

test.each([
  ['format-1/sent', {}],
  ['format-1/update', {}],
  ['../../tests/released/0.1.0/readme', {}],
  ['../../tests/released/0.1.0/gfm', { dialect: 'gfm' }],
])('%s is moved by the same update on a server and in an editor', (path, options) => {
  const text = yDocToMarkdown(load(path), options)
  const [server, ann] = [moved(load(path), options), new Writer(load(path), options)]
  expect(Buffer.from(encodeStateAsUpdate(ann.doc)).equals(encodeStateAsUpdate(server))).toBe(true)
  expect([ann.markdown, yDocToMarkdown(server, options)]).toEqual([text, text])
  // An editor of format 1 refuses a document in which any seeding has another format.
  expect(formatsIn(server).at(-1)).toBe(2)
})

test("old editors' unsent edits arrive, one after the other, among new ones", () => {
  const server = moved(old())
  const ann = new Writer(server).after('notes').type(' again')
  const typed = SENT.replace('notes', 'notes again')
  gather(server, old('unsent-1'))
  expect(yDocToMarkdown(server)).toBe(withFirst(SENT))
  expectEverywhere(withFirst(typed), server, ann)
  ann.after('Pull').type(' up')
  gather(server, old('unsent-2'))
  expectEverywhere(withSecond(withFirst(typed)).replace('Pull', 'Pull up'), server, ann)
})

test('writers who moved their own copies offline, and went on, lose nothing', () => {
  const server = moved(old())
  const ann = new Writer(old('unsent-1')).after('Wedge').type(' well')
  const ben = new Writer(old('unsent-2')).after('notes').type(' again')
  const cat = new Writer(server).after('Mind').type(' you')
  const all = withSecond(withFirst(SENT))
    .replace('Wedge', 'Wedge well')
    .replace('notes', 'notes again')
    .replace('Mind', 'Mind you')
  expectEverywhere(all, server, ann, ben, cat)
})

test('unsent edits also reach a server that has seeded again in format 2', () => {
  const server = markdownToYDoc(`${SENT}\nPulled\n`)
  const ann = new Writer(server)
  gather(server, old('unsent-1'))
  expectEverywhere(`${withFirst(SENT)}\nPulled\n`, server, ann)
})
