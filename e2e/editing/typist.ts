// A real editor for unit tests under happy-dom. In Markdown, `ˆ` is the caret, and a pair of them is a selection.
import { Editor } from '@tiptap/core'
import { TextSelection } from '@tiptap/pm/state'
import { Transform } from '@tiptap/pm/transform'
import { expect, onTestFinished } from 'vitest'
import { openMarkdown } from '../../kit/markdown.ts'
import { ReadmeKit } from '../../kit/readme-kit.ts'
import { getMarkdown } from '../../kit/source.ts'

function open(markdown, options) {
  const onError = (error) => expect.soft(error).toBeUndefined()
  const editor = new Editor({ extensions: [ReadmeKit.configure({ markdown, ...options, onError })] })
  onTestFinished(() => editor.destroy())
  return editor
}

/** Opens a page, with the selection where its carets are. `dialect` may also be an object of options. */
export function write(marked, dialect = 'readme') {
  const options = typeof dialect === 'string' ? { dialect } : dialect
  const clean = open(marked.replaceAll('ˆ', ''), options)
  const { doc } = openMarkdown(marked, options)
  const carets = []
  doc.descendants((node, pos) => {
    for (const { index } of node.text?.matchAll(/ˆ/g) ?? []) carets.push(pos + index - carets.length)
  })
  const withoutCarets = (tr) => carets.reduce((each, pos) => each.delete(pos, pos + 1), tr)
  // An empty paragraph cannot be opened, so there the caret's letter is deleted instead.
  const isOpenable = String(clean.state.doc) === String(withoutCarets(new Transform(doc)).doc)
  const editor = isOpenable ? clean : open(marked, options)
  const start = isOpenable ? clean.state.tr : withoutCarets(editor.state.tr).setMeta('addToHistory', false)
  if (carets.length) start.setSelection(TextSelection.create(start.doc, carets[0], carets.at(-1)))
  editor.view.dispatch(start)
  return new Typist(editor)
}

class Typist {
  constructor(editor) {
    this.editor = editor
  }

  get markdown() {
    this.editor.state.doc.check()
    return getMarkdown(this.editor.state)
  }

  /** The document, as ProseMirror prints it. */
  get tree() {
    return String(this.editor.state.doc).slice(4, -1)
  }

  /** Types text. `\n` is Enter, and a key's name between `⟨` and `⟩` presses that key. */
  type(keys) {
    const { view } = this.editor
    for (const [text, name] of keys.matchAll(/⟨(.+?)⟩|[^]/gu)) {
      if (name || text === '\n') this.#press(name ?? 'Enter')
      else {
        const { from, to } = view.state.selection
        const insert = () => view.state.tr.insertText(text)
        if (!view.someProp('handleTextInput', (handle) => handle(view, from, to, text, insert))) view.dispatch(insert())
      }
    }
    return this
  }

  #press(name) {
    const { view } = this.editor
    const parts = name.split(/-(?=.)/)
    const key = parts.pop()
    const held = { ctrlKey: parts.includes('Mod'), shiftKey: parts.includes('Shift'), altKey: parts.includes('Alt') }
    const event = new KeyboardEvent('keydown', { key, ...held })
    if (view.someProp('handleKeyDown', (handle) => handle(view, event))) return
    // What a browser does within text.
    const { tr, selection } = view.state
    const step = { Backspace: -1, Delete: 1, ArrowLeft: -1, ArrowRight: 1 }[name]
    if (!step) return
    const pos = selection.from + step
    if (key.startsWith('Arrow')) view.dispatch(tr.setSelection(TextSelection.near(tr.doc.resolve(pos), step)))
    else view.dispatch(tr.delete(Math.min(pos, selection.from), Math.max(pos, selection.from)))
  }

  /** Runs a command that has to apply. */
  run(name, ...values) {
    expect(this.editor.can()[name](...values), `can ${name}`).toBe(true)
    expect(this.editor.commands[name](...values), name).toBe(true)
    return this
  }

  /** Pastes plain text, or an object of clipboard types. */
  paste(content) {
    const clipboardData = new DataTransfer()
    const parts = typeof content === 'string' ? { 'text/plain': content } : content
    for (const [type, data] of Object.entries(parts)) clipboardData.setData(type, data)
    this.editor.view.dom.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }))
    return this
  }

  /** What copying the selection puts on the clipboard. */
  copy() {
    const { dom, text } = this.editor.view.serializeForClipboard(this.editor.state.selection.content())
    return { 'text/html': dom.innerHTML, 'text/plain': text }
  }
}

/** Checks that keys turn one page into another, whatever the final newline. */
export function expectKeys(before, keys, after, dialect) {
  expect(write(before, dialect).type(keys).markdown.trimEnd()).toBe(after)
}

/** Checks what a command and then some keys give, and that the command alone undoes in one step. */
export function expectCommand(before, [name, ...values], keys, after, dialect) {
  const undone = write(before, dialect)
  const opened = undone.markdown
  expect(undone.run(name, ...values).run('undo').markdown).toBe(opened)
  expect(
    write(before, dialect)
      .run(name, ...values)
      .type(keys)
      .markdown.trimEnd(),
  ).toBe(after)
}

/** Checks that a command does not apply, and changes nothing. */
export function expectRefused(before, [name, ...values], dialect) {
  const { editor } = write(before, dialect)
  const { doc } = editor.state
  expect([editor.can()[name](...values), editor.commands[name](...values)]).toEqual([false, false])
  expect(editor.state.doc).toBe(doc)
}
