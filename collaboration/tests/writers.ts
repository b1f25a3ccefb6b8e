import { Editor, Extension } from '@tiptap/core'
import { expect, onTestFinished } from 'vitest'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { ReadmeKit } from '../../kit/readme-kit.ts'
import { getMarkdown } from '../../kit/source.ts'
import { collaboration, markdownToYDoc, yDocToMarkdown } from '../index.ts'

const Kit = ReadmeKit.extend({
  addExtensions() {
    return this.parent().filter(({ name }) => name !== 'undoRedo')
  },
})

/** A pause of half a second ends an undo step, and a busy machine can make one anywhere in a test. */
const NoPauses = Extension.create({
  name: 'noPauses',
  dispatchTransaction: ({ transaction, next }) => next(transaction.time > 1 ? transaction.setTime(1e9) : transaction),
})

export const send = (from, to) => applyUpdate(to, encodeStateAsUpdate(from), 'network')

/** An editor on a replica of its own. */
export class Writer {
  constructor(seed, { clientID, extensions = [], ...options } = {}) {
    this.doc = new Doc()
    if (clientID) this.doc.clientID = clientID
    if (seed) send(seed, this.doc)
    this.shared = collaboration({ doc: this.doc })
    const kit = Kit.configure({ ...options, onError() {} })
    this.editor = new Editor({ extensions: [kit, NoPauses, ...extensions, ...this.shared.createExtensions(options)] })
    this.shared.join(this.editor)
    onTestFinished(() => this.editor.destroy())
  }

  get markdown() {
    return getMarkdown(this.editor.state)
  }

  get halt() {
    return this.shared.haltOf(this.editor.state)
  }

  get run() {
    return this.editor.commands
  }

  #range(text) {
    let from
    this.editor.state.doc.descendants((node, pos) => {
      if (from === undefined && node.text?.includes(text)) from = pos + node.text.indexOf(text)
    })
    if (from === undefined) throw new Error(`"${text}" is not in ${this.editor.state.doc}`)
    return { from, to: from + text.length }
  }

  select(text) {
    this.run.setTextSelection(this.#range(text))
    return this
  }

  after(text) {
    this.run.setTextSelection(this.#range(text).to)
    return this
  }

  type(text) {
    for (const letter of text) this.editor.view.dispatch(this.editor.state.tr.insertText(letter))
    return this
  }

  before(text) {
    this.run.setTextSelection(this.#range(text).from)
    return this
  }

  key(key, modifiers) {
    const { view } = this.editor
    view.someProp('handleKeyDown', (handle) => handle(view, new KeyboardEvent('keydown', { key, ...modifiers })))
    return this
  }

  /** Types into the source, a key at a time. */
  typeRaw(after, text) {
    let at = this.markdown.indexOf(after) + after.length
    for (const letter of text) this.retype(/^[^]*$/, (all) => all.slice(0, at) + letter + all.slice(at++))
    return this
  }

  /** Edits the source, as raw mode does. */
  retype(old, text) {
    this.editor.chain().setMeta('samePage', true).setMarkdown(this.markdown.replace(old, text)).run()
    return this
  }
}

/** Two writers on a page. `meet` lets each hear from the other, and gives the Markdown that they and a server agree on. */
export function twoWriters(text, options) {
  const server = markdownToYDoc(text, options)
  const [ann, ben] = [1, 2].map((clientID) => new Writer(server, { ...options, clientID }))
  function meet() {
    for (const writer of [ann, ben, ann]) {
      send(writer.doc, server)
      send(server, writer.doc)
    }
    const markdown = yDocToMarkdown(server, options)
    expect([ann.markdown, ben.markdown]).toEqual([markdown, markdown])
    expect(ann.editor.getJSON()).toEqual(ben.editor.getJSON())
    return markdown
  }
  return { ann, ben, server, meet }
}

/** What a page comes to when two writers edit it without hearing of each other. */
export function merged(text, first, second) {
  const { ann, ben, meet } = twoWriters(text)
  first(ann)
  second(ben)
  return meet()
}

export const types = (after, text) => (writer) => writer.after(after).type(text)
export const retypes = (old, text) => (writer) => writer.retype(old, text)
export const runs =
  (at, command, ...values) =>
  (writer) =>
    expect(writer.after(at).run[command](...values)).toBe(true)

/** Lets every document hear from every other, until none has anything more to say. */
export function gather(...docs) {
  for (let round = 0; round < 3; round++)
    for (const from of docs) for (const to of docs) if (from !== to) send(from, to)
}
