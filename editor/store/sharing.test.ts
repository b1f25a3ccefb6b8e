// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import { Awareness } from 'y-protocols/awareness'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { collaboration, markdownToYDoc, updateYDoc, yDocToMarkdown } from '../../collaboration/index.ts'
import { send, Writer } from '../../collaboration/tests/writers.ts'
import { LiveHost } from '../host.ts'
import { EditorLifecycle } from '../lifecycle.ts'
import { PageStore } from './page-store.ts'

function mount(props) {
  const calls = { onChange: vi.fn(), onError: vi.fn(), onSave: vi.fn() }
  const store = new PageStore(new LiveHost({}))
  const lifecycle = new EditorLifecycle(store)
  const render = (next) => {
    store.host.update({ ...calls, ...next })
    lifecycle.update()
  }
  render(props)
  onTestFinished(() => store.editor.destroy())
  return { store, render, ...calls }
}

test('a store neither seeds nor saves a page that has not arrived', () => {
  const doc = new Doc()
  const { store, onSave, onChange } = mount({ collaboration: collaboration({ doc }), value: 'Mine\n' })
  store.load('Mine\n')
  store.saving.save(() => [])
  expect([store.sharing.blocked, store.text, doc.store.clients.size]).toEqual(['waiting', '', 0])
  applyUpdate(doc, encodeStateAsUpdate(markdownToYDoc('---\na: 1\n---\n\nOurs\n')))
  expect([store.sharing.blocked, store.saving.saved]).toEqual([undefined, '---\na: 1\n---\n\nOurs\n'])
  expect(store.editor.state.selection.$head.parent.textContent).toBe('Ours')
  expect([onSave.mock.calls, onChange.mock.calls]).toEqual([[], []])
})

test("onChange hears of the writer's own edits and undo, and not of others'", () => {
  const doc = markdownToYDoc('a\n\nb\n')
  const { store, onChange } = mount({ collaboration: collaboration({ doc }) })
  store.edit('_a_\n\nb\n')
  updateYDoc(doc, '_a_\n\nb!\n')
  expect(store.text).toBe('_a_\n\nb!\n')
  store.undoOrRedo('undo')
  expect(onChange.mock.calls).toEqual([['_a_\n\nb\n'], ['a\n\nb!\n']])
  expect(yDocToMarkdown(doc)).toBe('a\n\nb!\n')
})

test('a prop written inline keeps the editor, and another document replaces it', () => {
  const doc = markdownToYDoc('a\n')
  const awareness = new Awareness(doc)
  onTestFinished(() => awareness.destroy())
  const { store, render } = mount({ collaboration: collaboration({ doc, awareness, user: { name: 'A' } }) })
  const { editor } = store
  render({ collaboration: collaboration({ doc, awareness, user: { name: 'B', color: '#123456' } }) })
  expect(store.editor).toBe(editor)
  expect(awareness.getLocalState().user).toEqual({ name: 'B', color: '#123456' })
  render({ collaboration: collaboration({ doc: markdownToYDoc('b\n') }) })
  expect([store.text, yDocToMarkdown(doc)]).toEqual(['b\n', 'a\n'])
})

test('a refusal is reported once', () => {
  const doc = markdownToYDoc('a\n', { dialect: 'gfm' })
  const { store, onError } = mount({ collaboration: collaboration({ doc }) })
  updateYDoc(doc, 'b\n', { dialect: 'gfm' })
  expect(onError.mock.calls.map(([error]) => error.name)).toEqual(['CollaborationError'])
  expect(store.editor.isEditable).toBe(false)
})

const paragraphs = Array.from({ length: 1600 }, (_, n) => `Paragraph ${n} of a long page.`)
const LONG = `${['A __[link][]__', ...paragraphs, '[link]: /a'].join('\n\n')}\n`

test('a long page shows its start at once, is never given out in part, and takes in what arrives meanwhile', async () => {
  const doc = markdownToYDoc(LONG)
  updateYDoc(doc, `Edited\n\n${LONG}`)
  const { store, onChange } = mount({ collaboration: collaboration({ doc }) })
  const shown = store.editor.state.doc
  expect([shown.firstChild.textContent, shown.childCount < 100]).toEqual(['Edited', true])
  expect([store.text, store.editor.isEditable]).toEqual(['', false])
  const other = new Writer(doc).after('Edited').type(' again')
  send(other.doc, doc)
  await expect.poll(() => store.sharing.blocked, { timeout: 60_000 }).toBeUndefined()
  expect([store.text, store.saving.saved]).toEqual(Array(2).fill(`Edited again\n\n${LONG}`))
  expect(onChange).not.toHaveBeenCalled()
})

test('what needs the whole of a long page has it opened now', () => {
  const { store } = mount({ collaboration: collaboration({ doc: markdownToYDoc(LONG.slice(0, 7000)) }) })
  expect([store.page.text, store.sharing.blocked]).toEqual([LONG.slice(0, 7000), undefined])
})
