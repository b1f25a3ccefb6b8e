// @vitest-environment happy-dom
import { Editor, Extension, Mark, Node } from '@tiptap/core'
import { getMarkdown, ReadmeKit } from 'readme-editor/extensions'
import { expect, onTestFinished, test, vi } from 'vitest'

vi.mock('react', () => {
  throw new Error('React was loaded')
})

const Signature = Extension.create({
  name: 'signature',
  addKeyboardShortcuts: () => ({ F2: ({ editor }) => editor.commands.insertContent(', Ada') }),
})

/** A mark of the host's, which says how it is read from Markdown and written to it. */
const Inserted = Mark.create({
  name: 'inserted',
  renderHTML: () => ['ins', 0],
  mdast: {
    from: ['<ins>'],
    write: (_mark, children) => ({ type: 'mdxJsxTextElement', name: 'ins', attributes: [], children }),
  },
})

function open(options, ...own) {
  const element = document.body.appendChild(document.createElement('div'))
  const editor = new Editor({ element, extensions: [ReadmeKit.configure(options), ...own] })
  onTestFinished(() => editor.destroy())
  return editor
}

test("a host's own editor opens a page, edits it with the host's extensions, and saves it", () => {
  const page = '__Hello__\n\n> 📘 Note\n\n+ <ins>new</ins> {user.name}\n'
  const onError = vi.fn()
  const editor = open({ markdown: page, onError }, Signature, Inserted)
  expect(editor.view.dom.querySelector('ins').textContent).toBe('new')
  expect(getMarkdown(editor.state)).toBe(page)

  editor.commands.setTextSelection(6)
  editor.view.dom.dispatchEvent(new KeyboardEvent('keydown', { key: 'F2' }))
  expect(getMarkdown(editor.state)).toBe(page.replace('Hello', 'Hello, Ada'))
  editor.commands.undo()
  expect(getMarkdown(editor.state)).toBe(page)

  editor.commands.setMarkdown('_Another_ page\n')
  editor.chain().setTextSelection({ from: 9, to: 13 }).setMark('inserted').run()
  expect(getMarkdown(editor.state)).toBe('_Another_ <ins>page</ins>\n')
  expect(onError).not.toHaveBeenCalled()
})

test("a host's node that has no Markdown is reported, and its text is saved", () => {
  const Poll = Node.create({ name: 'poll', group: 'block', content: 'text*', renderHTML: () => ['div', 0] })
  const onError = vi.fn()
  const editor = open({ markdown: 'One\n', onError }, Poll)
  editor.commands.insertContentAt(0, { type: 'poll', content: [{ type: 'text', text: 'Tea?' }] })
  expect(getMarkdown(editor.state)).toBe('Tea?\n\nOne\n')
  expect(onError.mock.calls).toMatchObject([[{ name: 'SaveError', message: expect.stringContaining('poll') }]])
})
