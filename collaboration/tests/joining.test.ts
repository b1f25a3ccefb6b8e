// @vitest-environment happy-dom
import { Node } from '@tiptap/core'
import { describe, expect, test } from 'vitest'
import { Doc, encodeStateAsUpdate } from 'yjs'
import { collaboration, markdownToYDoc } from '../index.ts'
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

test('collaboration() says what is wrong with its options', () => {
  expect(() => collaboration({})).toThrow('needs a Y.Doc')
  expect(() => collaboration({ doc: new Doc(), user: { name: 'A', color: 'red' } })).toThrow("#rrggbb, not 'red'")
})
