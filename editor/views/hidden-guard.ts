import { Extension } from '@tiptap/core'
import { isHistoryTransaction } from '@tiptap/pm/history'
import type { Fragment } from '@tiptap/pm/model'
import { NodeSelection, Plugin, type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { openParagraph } from '../../extensions/editing/insert-block.ts'
import { setCaret } from '../../extensions/editing/structure.ts'
import { type Hidden, hiddenBetween, hiddenChanges } from './hidden.ts'
import type { View } from './view.ts'

const isDeleteKey = (event: Event): boolean =>
  event instanceof KeyboardEvent && /^(?:Backspace|Delete)$/.test(event.key)

/** Undo, another writer's edit and the loading of a page can all come while a key is being handled. */
const isWritersOwn = (tr: Transaction): boolean =>
  !isHistoryTransaction(tr) && !tr.getMeta('y-sync$') && tr.getMeta('addToHistory') !== false

/** Puts the caret just before the selection, and returns where the selected content now ends. */
function caretBeforeSelection(tr: Transaction): number {
  const { $from, $to } = tr.selection
  // A selection of text has to end in text.
  if (!$to.parent.inlineContent) openParagraph(tr, $to.pos, 1)
  const end = tr.selection.to
  const size = tr.doc.content.size
  if ($from.parent.inlineContent) setCaret(tr, $from.pos)
  else openParagraph(tr, $from.pos, -1)
  return end + tr.doc.content.size - size
}

class Guard {
  /** The last event of the keyboard or clipboard. It is the cause of a transaction while it is being dispatched. */
  #input: Event | undefined
  /** The last event that was refused. What else it does, and its repeats while the key is held, are refused too. */
  #refused: Event | undefined
  /** The caret at which Backspace or Delete was kept from going into hidden content. */
  #stoppedAt: Selection | undefined
  /** The selected content that a composition has begun in front of. */
  #composedOver: Fragment | undefined
  #unhidden = new Set<View>()

  #show(hidden: Hidden[]): void {
    for (const { by } of hidden) this.#unhidden.add(by)
    for (const view of new Set(hidden.map(({ by }) => by))) view.context.host.guard(() => view.parts.unhide?.())
    hidden[0]?.by.dom.scrollIntoView({ block: 'nearest' })
  }

  /** Shows the hidden content that typing would replace, and says whether there was any. */
  #showSelected(view: EditorView): boolean {
    const { selection } = view.state
    if (selection.empty || selection instanceof NodeSelection || !view.editable) return false
    const hidden = selection.ranges.flatMap(({ $from, $to }) => hiddenBetween(view, $from.pos, $to.pos))
    this.#show(hidden)
    return hidden.length > 0
  }

  #refuses(view: EditorView, tr: Transaction, input: Event): boolean {
    if (input === this.#refused) return tr.docChanged
    if (!tr.docChanged && !(tr.selectionSet && tr.selection.empty && isDeleteKey(input))) return false
    const { from } = tr.selection
    const hidden = tr.docChanged ? hiddenChanges(view, tr.doc) : hiddenBetween(view, from, from)
    if (!tr.docChanged) {
      if (this.#stoppedAt === view.state.selection) return true
      if (hidden.length) this.#stoppedAt = view.state.selection
    }
    this.#show(hidden)
    return hidden.length > 0
  }

  dispatch(view: EditorView, tr: Transaction, next: (tr: Transaction) => void): void {
    const input = this.#input
    if (input?.eventPhase && isWritersOwn(tr) && this.#refuses(view, tr, input)) {
      this.#refused = input
      return input.preventDefault()
    }
    // What a host does when it hears of this change is not the key's doing.
    this.#input = undefined
    try {
      next(tr)
    } finally {
      this.#input = input
    }
  }

  /** A letter cannot be refused without being lost, so it goes before the selection, which the next one replaces. */
  #typeBefore(view: EditorView, text: string): true {
    const { tr } = view.state
    const end = caretBeforeSelection(tr) + text.length
    tr.insertText(text)
    view.dispatch(tr.setSelection(TextSelection.create(tr.doc, end, tr.selection.from)))
    return true
  }

  #beforeInput(view: EditorView, event: InputEvent): boolean {
    this.#input = event
    if (!event.cancelable || event.inputType.startsWith('history') || !this.#showSelected(view)) return false
    event.preventDefault()
    return !event.data || this.#typeBefore(view, event.data)
  }

  /** A composition cannot be refused either. It too goes before the selection, which is restored when it ends. */
  #startComposition(view: EditorView): void {
    if (!this.#showSelected(view)) return
    const { tr } = view.state
    const end = caretBeforeSelection(tr)
    this.#composedOver = tr.doc.slice(tr.selection.from, end).content
    const size = end - tr.selection.from
    view.dispatch(tr)
    const restore = (): void => {
      if (view.isDestroyed) return
      // In Korean each syllable's composition starts as the last one ends.
      if (view.composing) return afterComposition()
      const { doc, selection, tr: select } = view.state
      const to = selection.from + size
      const isThere = to <= doc.content.size && this.#composedOver?.eq(doc.slice(selection.from, to).content)
      this.#composedOver = undefined
      if (isThere) view.dispatch(select.setSelection(TextSelection.create(doc, to, selection.from)))
    }
    const afterComposition = (): void =>
      view.dom.addEventListener('compositionend', () => setTimeout(restore), { once: true })
    afterComposition()
  }

  plugin(): Plugin {
    const note = (_: EditorView, event: Event): void => void (this.#input = event)
    return new Plugin({
      view: () => ({
        update: ({ state: { selection } }, before) => {
          if (!this.#unhidden.size || this.#composedOver || !selection.empty || selection.eq(before.selection)) return
          for (const view of this.#unhidden) view.context.host.guard(() => view.parts.hideAgain?.())
          this.#unhidden.clear()
        },
      }),
      props: {
        handleTextInput: (view, _from, _to, text) => this.#showSelected(view) && this.#typeBefore(view, text),
        handleDOMEvents: {
          keydown: (_, event) => {
            const isHeld = event.repeat && this.#refused === this.#input && !!this.#refused
            this.#input = event
            if (isHeld) this.#refused = event
          },
          cut: note,
          paste: note,
          beforeinput: (view, event) => this.#beforeInput(view, event),
          compositionstart: (view) => this.#startComposition(view),
        },
      },
    })
  }
}

/**
 * Keeps the keyboard and the clipboard from changing what the writer cannot see. An edit that would is not made: the
 * content is shown instead, and the same key then goes ahead. Undo, other writers and the host's commands are not held.
 */
export const HiddenGuard = Extension.create<object, { guard: Guard }>({
  name: 'readmeHiddenGuard',
  // It has to see each event before any handler that acts on it.
  priority: 20_000,

  addStorage: () => ({ guard: new Guard() }),

  addProseMirrorPlugins() {
    return [this.storage.guard.plugin()]
  },

  dispatchTransaction({ transaction, next }) {
    this.storage.guard.dispatch(this.editor.view, transaction, next)
  },
})
