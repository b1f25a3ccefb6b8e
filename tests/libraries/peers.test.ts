// @vitest-environment happy-dom
// What the editor assumes of React, TipTap, ProseMirror and Yjs beyond their documented APIs. A host chooses their
// versions, so they cannot be pinned.
import { Editor } from '@tiptap/core'
import { Blockquote } from '@tiptap/extension-blockquote'
import { Document } from '@tiptap/extension-document'
import { Paragraph } from '@tiptap/extension-paragraph'
import { Text } from '@tiptap/extension-text'
import { UndoRedo } from '@tiptap/extensions'
import { closeHistory, undoDepth } from '@tiptap/pm/history'
import { ySyncPluginKey } from '@tiptap/y-tiptap'
import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { applyUpdate, Doc, encodeStateAsUpdate, XmlElement } from 'yjs'
import { firstOf, insertAfter, stretchesAfter } from '../../collaboration/sequence/characters.ts'

function open(content, editorProps = {}) {
  const element = document.body.appendChild(document.createElement('div'))
  const editor = new Editor({
    element,
    content,
    editorProps,
    extensions: [Document, Paragraph, Text, Blockquote, UndoRedo],
  })
  onTestFinished(() => editor.destroy())
  return editor
}

// If this stops holding, typing on a long page gets slower, and nothing else changes.
test('React does not read the selection of a focused editable element that has `selectionStart`', () => {
  const editable = document.body.appendChild(document.createElement('div'))
  Object.assign(editable, { contentEditable: 'true', tabIndex: 0 }).focus()
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  const readsSelection = (text) => {
    const spy = vi.spyOn(document.defaultView, 'getSelection')
    flushSync(() => root.render(createElement('p', null, text)))
    const isRead = spy.mock.calls.length > 0
    spy.mockRestore()
    return isRead
  }
  expect(readsSelection('a')).toBe(true)
  Object.assign(editable, { selectionStart: 0, selectionEnd: 0, value: '' })
  expect(readsSelection('b')).toBe(false)
  root.unmount()
})

test("ProseMirror's history keeps transactions with the same `composition` meta in one undo step", () => {
  const editor = open('<p>one</p><p>two</p>')
  const type = (pos, composition) =>
    editor.view.dispatch(editor.state.tr.insertText('x', pos).setMeta('composition', composition))
  type(1, -2)
  type(9, -2)
  expect(undoDepth(editor.state)).toBe(1)
  type(1, -3)
  expect(undoDepth(editor.state)).toBe(2)
})

test('`closeHistory` sets the meta `closeHistory$`', () => {
  expect(closeHistory(open('').state.tr).getMeta('closeHistory$')).toBe(true)
})

test("y-tiptap's sync key is the meta `y-sync$`", () => {
  expect(open('').state.tr.setMeta(ySyncPluginKey, true).getMeta('y-sync$')).toBe(true)
})

test('ProseMirror makes every node view anew when it is given one more', () => {
  const paragraph = vi.fn(() => ({ dom: document.createElement('p') }))
  const { view } = open('<p>one</p>')
  view.setProps({ nodeViews: { paragraph } })
  paragraph.mockClear()
  view.setProps({ nodeViews: { paragraph, redraw: () => ({}) } })
  expect(paragraph).toHaveBeenCalledOnce()
})

test('ProseMirror draws a plain node when its node view constructor returns nothing', () => {
  const { view } = open('<p>one</p>')
  view.setProps({ nodeViews: { paragraph: () => undefined } })
  expect(view.dom.innerHTML).toBe('<p>one</p>')
})

test.each([
  [undefined, 'doc(paragraph)'],
  [true, 'doc(blockquote(paragraph))'],
])('with the meta `preventClearDocument` %s, TipTap leaves of a page that was emptied %s', (meta, left) => {
  const editor = open('<blockquote><p>one</p></blockquote>')
  editor.commands.setTextSelection({ from: 2, to: 5 })
  editor.view.dispatch(editor.state.tr.delete(2, 5).setMeta('preventClearDocument', meta))
  expect(String(editor.state.doc)).toBe(left)
})

test('TipTap tells of gaining the focus by a transaction with the meta `focus`', () => {
  const editor = open('')
  const metas = []
  editor.on('transaction', ({ transaction }) => metas.push(transaction.getMeta('focus')))
  editor.view.dom.dispatchEvent(new FocusEvent('focus'))
  expect(metas.filter(Boolean)).toHaveLength(1)
})

test("a Yjs type's `_item.id.client` is the client that made it", () => {
  const doc = new Doc()
  const element = new XmlElement('page')
  doc.getXmlFragment('root').push([element])
  expect(element._item.id.client).toBe(doc.clientID)
})

test('an `Item` that is made by hand goes into a Yjs text before deleted characters, and into the update', () => {
  const doc = new Doc()
  const text = doc.getText('text')
  text.insert(0, 'abc')
  text.delete(1, 1)
  const { clientID: client } = doc
  doc.transact((transaction) => insertAfter(transaction, { client, clock: 0 }, 'x'))
  const copy = new Doc()
  applyUpdate(copy, encodeStateAsUpdate(doc))
  const stretches = [...stretchesAfter(copy, firstOf(copy.getText('text')))]
  expect(stretches.map(({ clock, text: letters }) => [clock, letters])).toEqual([
    [3, 'x'],
    [1, undefined],
    [2, 'c'],
  ])
})

test('of two concurrent values for an attribute, Yjs keeps that of the higher client', () => {
  const merged = new Doc()
  for (const clientID of [2, 3, 1]) {
    const doc = Object.assign(new Doc(), { clientID })
    doc.getMap('map').set('key', clientID)
    applyUpdate(merged, encodeStateAsUpdate(doc))
  }
  expect(merged.getMap('map').get('key')).toBe(3)
  expect([...merged.store.clients.keys()]).toEqual([2, 3, 1])
})
