// @vitest-environment happy-dom
// A server has lost the Yjs state and seeded again from the Markdown. Then a writer comes back with the old document.
import { expect, test } from 'vitest'
import { Doc } from 'yjs'
import { markdownToYDoc, updateYDoc, yDocToMarkdown } from '../index.ts'
import { gather, send, Writer } from './writers.ts'

const OPENED = 'one\n\ntwo\n\nthree\n'

function copyOf(doc) {
  const copy = new Doc()
  send(doc, copy)
  return copy
}

function expectEverywhere(text, server, ...writers) {
  gather(server, ...writers.map(({ doc }) => doc))
  expect([yDocToMarkdown(server), ...writers.map(({ markdown }) => markdown)]).toEqual([
    text,
    ...writers.map(() => text),
  ])
  for (const writer of writers) expect(writer.halt).toBeUndefined()
}

test('the writer keeps the edits that the server had missed, and can undo them', () => {
  const ann = new Writer(markdownToYDoc(OPENED)).after('one').type('A')
  const server = markdownToYDoc(yDocToMarkdown(ann.doc))
  const ben = new Writer(server)
  ann.type('B')
  send(ann.doc, server)
  expect(yDocToMarkdown(server)).toBe('oneAB\n\ntwo\n\nthree\n')
  gather(server, ann.doc, ben.doc)
  ben.after('two').type('C')
  ann.run.undo()
  expectEverywhere('one\n\ntwoC\n\nthree\n', server, ann, ben)
})

test.each([
  ['changed elsewhere', 'one saved\n\ntwo\n\nthree pulled\n', 'one saved unsent\n\ntwo\n\nthree pulled\n'],
  ['went on in the same line', 'one saved later\n\ntwo\n\nthree\n', 'one saved unsent later\n\ntwo\n\nthree\n'],
  ['lost a block', 'one saved\n\nthree\n', 'one saved unsent\n\nthree\n'],
  ['gained a block', 'one saved\n\nnew\n\ntwo\n\nthree\n', 'one saved unsent\n\nnew\n\ntwo\n\nthree\n'],
  ['has all of it', 'one saved unsent\n\ntwo\n\nthree\n', 'one saved unsent\n\ntwo\n\nthree\n'],
])('the stored text %s', (_, stored, expected) => {
  const ann = new Writer(markdownToYDoc(OPENED)).after('one').type(' saved unsent')
  const server = markdownToYDoc(stored)
  send(ann.doc, server)
  expect(yDocToMarkdown(server)).toBe(expected)
  expectEverywhere(expected, server, ann)
})

test('a copy that was never edited wipes nothing and brings nothing back', () => {
  const ann = new Writer(markdownToYDoc(OPENED))
  const server = markdownToYDoc('first\n\nthree and more\n')
  expectEverywhere('first\n\nthree and more\n', server, ann)
})

test('nor does one that no editor has had open', () => {
  const server = markdownToYDoc('first\n\nthree and more\n')
  send(markdownToYDoc(OPENED), server)
  expect(yDocToMarkdown(server)).toBe('first\n\nthree and more\n')
})

test("what others did in the new seeding is kept, also if they deleted the writer's saved words", () => {
  const ann = new Writer(markdownToYDoc(OPENED)).after('one').type(' saved')
  const server = markdownToYDoc(ann.markdown)
  const ben = new Writer(server).retype(' saved', '').after('three').type(' ben')
  ann.after('two').type(' ann')
  send(ben.doc, server)
  send(ann.doc, server)
  ben.type(' still')
  expectEverywhere('one\n\ntwo ann\n\nthree ben still\n', server, ann, ben)
})

test('a word that both replaced is there in both forms', () => {
  const ann = new Writer(markdownToYDoc('The limit is forty.\n')).retype('forty', 'ninety')
  expectEverywhere('The limit is ninety seventy.\n', markdownToYDoc('The limit is seventy.\n'), ann)
})

test('a writer who has the saved edits doubles nothing, after one who lacked them came back', () => {
  const old = markdownToYDoc(OPENED)
  const [ann, ben] = [new Writer(old), new Writer(old)]
  const server = markdownToYDoc(ben.after('two').type(' saved').key('Enter').type('A block').markdown)
  ben.type(' unsent')
  expectEverywhere('one ann\n\ntwo saved\n\nA block\n\nthree\n', server, ann.after('one').type(' ann'))
  expectEverywhere('one ann\n\ntwo saved\n\nA block unsent\n\nthree\n', server, ann, ben)
})

test('two writers who merge the same unsaved edits at the same time, each with more, double nothing', () => {
  const old = markdownToYDoc(OPENED)
  const [ann, ben] = [new Writer(old), new Writer(old)]
  ann.after('two').type(' known to both').key('Enter').type('A block')
  send(ann.doc, ben.doc)
  ann.after('one').type(' ann')
  ben.after('three').type(' ben')
  const server = markdownToYDoc(`${OPENED}\nPulled\n`)
  for (const { doc } of [ann, ben]) send(server, doc)
  expectEverywhere('one ann\n\ntwo known to both\n\nA block\n\nthree ben\n\nPulled\n', server, ann, ben)
  expect(ann.editor.state.doc.childCount).toBe(5)
})

test('a server that has taken in a pull since it seeded keeps all that it had saved', () => {
  const ann = new Writer(markdownToYDoc(OPENED)).after('one').type(' ann')
  const server = markdownToYDoc('one\n\ntwo saved\n\nthree\n')
  updateYDoc(server, 'one\n\ntwo saved\n\nthree pulled\n')
  expectEverywhere('one ann\n\ntwo saved\n\nthree pulled\n', server, ann)
})

test('a text from Git that two loads of one state both take in stands once', () => {
  const state = markdownToYDoc(OPENED)
  const pulled = 'one\n\ntwo pulled\n\nA new block\n\nthree\n'
  const [first, second] = [copyOf(state), copyOf(state)]
  updateYDoc(first, pulled)
  const ann = new Writer(first).after('one').type('!')
  updateYDoc(second, pulled)
  expectEverywhere(pulled.replace('one', 'one!'), second, ann)
})
