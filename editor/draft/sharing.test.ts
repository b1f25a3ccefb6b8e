// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import { Awareness } from 'y-protocols/awareness'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { collaboration, markdownToYDoc, updateYDoc, yDocToMarkdown } from '../../collaboration/index.ts'
import { LiveHost } from '../host.ts'
import { Draft } from './draft.ts'

function mount(props) {
  const calls = { onChange: vi.fn(), onError: vi.fn(), onSave: vi.fn() }
  const draft = new Draft(new LiveHost({}))
  const render = (next) => {
    draft.host.update({ ...calls, ...next })
    draft.update()
  }
  render(props)
  onTestFinished(() => draft.editor.destroy())
  return { draft, render, ...calls }
}

test('a draft neither seeds nor saves a page that has not arrived', () => {
  const doc = new Doc()
  const { draft, onSave, onChange } = mount({ collaboration: collaboration({ doc }), value: 'Mine\n' })
  draft.load('Mine\n')
  draft.save(() => [])
  expect([draft.halt, draft.text, doc.store.clients.size]).toEqual(['waiting', '', 0])
  applyUpdate(doc, encodeStateAsUpdate(markdownToYDoc('---\na: 1\n---\n\nOurs\n')))
  expect([draft.halt, draft.saved]).toEqual([undefined, '---\na: 1\n---\n\nOurs\n'])
  expect(draft.editor.state.selection.$head.parent.textContent).toBe('Ours')
  expect([onSave.mock.calls, onChange.mock.calls]).toEqual([[], []])
})

test("onChange hears of the writer's own edits and undo, and not of others'", () => {
  const doc = markdownToYDoc('a\n\nb\n')
  const { draft, onChange } = mount({ collaboration: collaboration({ doc }) })
  draft.edit('_a_\n\nb\n')
  updateYDoc(doc, '_a_\n\nb!\n')
  expect(draft.text).toBe('_a_\n\nb!\n')
  draft.travel('undo')
  expect(onChange.mock.calls).toEqual([['_a_\n\nb\n'], ['a\n\nb!\n']])
  expect(yDocToMarkdown(doc)).toBe('a\n\nb!\n')
})

test('a prop written inline keeps the editor, and another document replaces it', () => {
  const doc = markdownToYDoc('a\n')
  const awareness = new Awareness(doc)
  onTestFinished(() => awareness.destroy())
  const { draft, render } = mount({ collaboration: collaboration({ doc, awareness, user: { name: 'A' } }) })
  const { editor } = draft
  render({ collaboration: collaboration({ doc, awareness, user: { name: 'B', color: '#123456' } }) })
  expect(draft.editor).toBe(editor)
  expect(awareness.getLocalState().user).toEqual({ name: 'B', color: '#123456' })
  render({ collaboration: collaboration({ doc: markdownToYDoc('b\n') }) })
  expect([draft.text, yDocToMarkdown(doc)]).toEqual(['b\n', 'a\n'])
})

test('a refusal is reported once', () => {
  const doc = markdownToYDoc('a\n', { dialect: 'gfm' })
  const { draft, onError } = mount({ collaboration: collaboration({ doc }) })
  updateYDoc(doc, 'b\n', { dialect: 'gfm' })
  expect(onError.mock.calls.map(([error]) => error.name)).toEqual(['CollaborationError'])
  expect(draft.editor.isEditable).toBe(false)
})
