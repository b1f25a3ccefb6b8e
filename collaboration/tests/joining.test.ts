// @vitest-environment happy-dom
import { Node } from '@tiptap/core'
import { describe, expect, test } from 'vitest'
import { Doc, encodeStateAsUpdate } from 'yjs'
import { collaboration, markdownToYDoc, yDocToMarkdown } from '../index.ts'
import { send, Writer } from './writers.ts'

describe('a writer', () => {
  test('cannot write until the page has arrived, and never seeds it', () => {
    const ann = new Writer()
    expect([ann.halt, ann.editor.isEditable]).toEqual(['waiting', false])
    ann.type('lost')
    expect(ann.doc.store.clients.size).toBe(0)
    send(markdownToYDoc('Hi\n'), ann.doc)
    expect([ann.halt, ann.editor.isEditable, ann.markdown]).toEqual([undefined, true, 'Hi\n'])
  })

  test.each([
    [{ dialect: 'gfm' }, "is in the 'readme' dialect with the syntaxes math, not in the 'gfm' dialect with no"],
    [{ syntaxes: [{ name: 'tags' }] }, "not in the 'readme' dialect with the syntaxes tags."],
  ])('with %j is refused, and changes nothing', (options, message) => {
    const seed = markdownToYDoc('Hi\n', { syntaxes: [{ name: 'math' }] })
    const ann = new Writer(seed, options).type('x')
    expect(ann.halt.message).toContain(message)
    expect(encodeStateAsUpdate(ann.doc)).toEqual(encodeStateAsUpdate(seed))
  })

  test("stops at a node of another's extension, and does not delete it", () => {
    const seed = markdownToYDoc('Hi\n')
    const ann = new Writer(seed, {
      extensions: [Node.create({ name: 'poll', group: 'block', renderHTML: () => ['hr'] })],
    })
    const ben = new Writer(seed)
    ann.run.insertContentAt(0, { type: 'poll' })
    send(ann.doc, ben.doc)
    expect(ben.halt.message).toContain("has a 'poll'")
    expect(ben.after('Hi').type('!').markdown).toBe('Hi\n')
    send(ben.doc, ann.doc)
    expect(String(ann.editor.state.doc)).toBe('doc(poll, paragraph("Hi"))')
  })
})

describe('a server that restarts with only the Markdown', () => {
  const OPENED = 'one\n\ntwo\n\nthree\n'

  test("takes a writer's document back, with the edits that it had missed", () => {
    const ann = new Writer(markdownToYDoc(OPENED)).after('one').type('A')
    const server = markdownToYDoc(yDocToMarkdown(ann.doc))
    const ben = new Writer(server)
    ann.type('B')
    send(ann.doc, server)
    expect(yDocToMarkdown(server)).toBe('oneAB\n\ntwo\n\nthree\n')
    send(server, ben.doc)
    send(server, ann.doc)
    ben.after('two').type('C')
    ann.run.undo()
    send(ann.doc, server)
    send(ben.doc, server)
    expect(yDocToMarkdown(server)).toBe('one\n\ntwoC\n\nthree\n')
  })

  test.each([
    ['the file was changed', () => markdownToYDoc('oneA\n\ntwo\n\nthree!\n')],
    ['another writer got there first', () => new Writer(markdownToYDoc('oneA\n\ntwo\n\nthree\n')).type('!').doc],
  ])('refuses to choose when %s', (_, restart) => {
    const ann = new Writer(markdownToYDoc(OPENED)).after('one').type('AB')
    send(restart(), ann.doc)
    expect(() => yDocToMarkdown(ann.doc)).toThrow('seeded twice')
    expect(ann.halt.message).toContain('seeded twice')
    expect(ann.markdown).toBe('oneAB\n\ntwo\n\nthree\n')
  })
})

test('collaboration() says what is wrong with its options', () => {
  expect(() => collaboration({})).toThrow('needs a Y.Doc')
  expect(() => collaboration({ doc: new Doc(), user: { name: 'A', color: 'red' } })).toThrow("#rrggbb, not 'red'")
})
