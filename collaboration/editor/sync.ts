import { type EditorState, Plugin, type PluginKey, TextSelection, type Transaction } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import {
  getRelativeSelection,
  ProsemirrorBinding,
  type ProsemirrorMapping,
  type RelativeSelection,
  ySyncPluginKey,
} from '@tiptap/y-tiptap'
import { type Doc, type Transaction as YTransaction, type UndoManager, XmlFragment } from 'yjs'
import { startsNewHistory } from '../../kit/history.ts'
import { replaceDocument } from '../../kit/source-replace.ts'
import { SourceStep } from '../../kit/source-step.ts'
import { sourcePage } from '../../kit/source.ts'
import type { Language } from '../../schema/language.ts'
import { Replica, type Snapshot } from '../replica.ts'
import { rootOf } from '../shared-page.ts'
import { keepSelection, resolve, restoreSelection } from './selection.ts'

/** What y-tiptap's carets and undo read from their sync plugin, and whether the editor can write. */
interface SyncState {
  doc: Doc
  type: XmlFragment
  binding: ProsemirrorBinding
  isChangeOrigin: boolean
  isUndoRedoOperation: boolean
  halt: 'waiting' | Error | undefined
  sync: Sync
}

const AT_REST = { isChangeOrigin: false, isUndoRedoOperation: false }

/** The state of the sync plugin. */
export const syncStateOf = (state: EditorState): SyncState => ySyncPluginKey.getState(state) as unknown as SyncState

/** Keeps an editor and a Yjs document in sync. */
class Sync {
  readonly binding: ProsemirrorBinding
  /** Whether a transaction from the shared document is being applied. */
  isPulling = false
  /** The writer's last edit, whose time and `addToHistory` meta decide how the next push enters the undo history. */
  #edit?: Transaction
  #doc: Doc
  #history: UndoManager
  #replica: Replica
  /** The state at which the editor and the shared document were last in sync. */
  #agreed?: Snapshot
  /** The selection from before the current Yjs transaction. */
  #selection?: RelativeSelection

  constructor(doc: Doc, history: UndoManager, language: Language) {
    this.#doc = doc
    this.#history = history
    this.#replica = new Replica(doc, language)
    this.binding = new ProsemirrorBinding(rootOf(doc), this.#replica.content.mapping as unknown as ProsemirrorMapping)
  }

  /** Applies the shared document's changes to a view, until the returned function is called. */
  attach(view: EditorView): () => void {
    const root = rootOf(this.#doc)
    const onBefore = (): void => this.#noteSelection(view.state)
    const onChange = (_: unknown, transaction: YTransaction): void => {
      this.#replica.content.forget(transaction)
      if (transaction.origin === this || transaction.meta.has(this)) this.#refresh()
      else this.pull(view, transaction.origin === this.#history)
    }
    this.binding.prosemirrorView = view
    this.#doc.on('beforeAllTransactions', onBefore)
    root.observeDeep(onChange)
    return () => {
      this.binding.prosemirrorView = null
      this.#doc.off('beforeAllTransactions', onBefore)
      root.unobserveDeep(onChange)
    }
  }

  #noteSelection(state: EditorState): void {
    this.#selection = undefined
    if (!this.#agreed || state.doc !== this.#agreed.doc || syncStateOf(state).halt) return
    const selection = (this.binding.beforeTransactionSelection = getRelativeSelection(this.binding, state))
    // A filler block that `fit` added after a merge is not in the Yjs document, so positions near it do not convert
    // correctly. Keep the selection only if it converts back to the same position.
    if (selection.head && resolve(this.binding, selection.head, state.doc) === state.selection.head)
      this.#selection = selection
  }

  /** Reads back what was just written, because y-tiptap's carets need the size of every element in the mapping. */
  #refresh(): void {
    if (!this.#agreed) return
    this.#replica.content.read(this.#agreed.page)
    this.#replica.content.adopt(this.#agreed.page, this.#agreed.doc)
  }

  /**
   * Groups edits into undo steps by `tr.time`, as ProseMirror's history does. A command changes that time to get an
   * undo step of its own.
   */
  noteEdit(tr: Transaction): void {
    if (this.#edit && Math.abs(tr.time - this.#edit.time) > this.#history.captureTimeout) this.#history.stopCapturing()
    this.#edit = tr
  }

  /** Writes the editor's changes to the shared document. */
  push(state: EditorState): void {
    const [agreed, source] = [this.#agreed, sourcePage(state)]
    if (this.isPulling || !agreed || (agreed.doc === state.doc && agreed.source === source)) return
    this.#doc.transact((transaction) => {
      transaction.meta.set(this, true).set('addToHistory', this.#edit?.getMeta('addToHistory'))
      this.#replica.write((this.#agreed = { page: agreed.page, doc: state.doc, source }), state.selection.$head)
    }, ySyncPluginKey)
  }

  /**
   * Updates the editor from the shared document. If that cannot be read, the editor keeps its content and is halted.
   */
  pull(view: EditorView, isUndoRedoOperation = false): void {
    const { state } = view
    const { tr } = state
    let halt: SyncState['halt']
    let shared: Snapshot | undefined
    try {
      shared = this.#replica.read()
    } catch (error) {
      halt = error instanceof Error ? error : new Error(String(error))
    }
    if (shared) this.#change(state, tr, shared, isUndoRedoOperation)
    else halt ??= 'waiting'

    const change = { isChangeOrigin: true, isUndoRedoOperation, halt, type: this.binding.type }
    const agreed = (this.#agreed = shared && { ...shared, doc: tr.doc, source: this.#sourceFor(state, shared) })
    this.isPulling = true
    try {
      view.dispatch(tr.setMeta(ySyncPluginKey, change).setMeta('addToHistory', false))
    } finally {
      this.isPulling = false
    }
    if (agreed) this.#doc.transact(() => this.#replica.prefer(agreed.page), this)
  }

  #sourceFor(state: EditorState, { source }: Snapshot): Snapshot['source'] {
    return source.text === sourcePage(state).text ? sourcePage(state) : source
  }

  #change(state: EditorState, tr: Transaction, { page, doc, source }: Snapshot, isUndo: boolean): void {
    const { binding } = this
    const isFirst = binding.type === rootOf(this.#doc)
    const isSamePage = binding.type === page
    Object.assign(binding, { type: page })
    // Start from the source's own nodes, because a save is fastest for nodes that are identical to the parsed ones.
    if (isFirst) replaceDocument(tr, source.doc)
    if (!tr.doc.eq(doc)) replaceDocument(tr, doc)
    this.#replica.content.adopt(page, tr.doc)
    if (source.text !== sourcePage(state).text) tr.step(SourceStep.between(sourcePage(state), source))

    const undone = isUndo && this.#history.currStackItem?.meta.get(binding)
    if (state.selection instanceof TextSelection)
      keepSelection(tr, binding, state.selection, isSamePage ? this.#selection : undefined)
    if (undone) restoreSelection(tr, binding, undone)
    if (isUndo) tr.scrollIntoView()
    else tr.setStoredMarks(state.storedMarks)
  }
}

/**
 * Replaces y-tiptap's sync plugin, under the same key. That plugin drops the marks of inline nodes, deletes a block to
 * change its type, and deletes content that it cannot read.
 */
export function syncPlugin(doc: Doc, history: UndoManager, language: Language): Plugin {
  return new Plugin<SyncState>({
    key: ySyncPluginKey as unknown as PluginKey<SyncState>,
    state: {
      init() {
        const sync = new Sync(doc, history, language)
        return { ...AT_REST, doc, sync, binding: sync.binding, type: sync.binding.type, halt: 'waiting' }
      },
      apply: (tr, value) => ({ ...value, ...AT_REST, ...tr.getMeta(ySyncPluginKey) }),
    },
    props: { editable: (state) => !syncStateOf(state).halt },
    filterTransaction(tr, state) {
      const { sync, halt } = syncStateOf(state)
      if (tr.getMeta(ySyncPluginKey)) return true
      if (tr.getMeta('closeHistory$')) history.stopCapturing()
      if (startsNewHistory(tr)) history.clear()
      if (!tr.docChanged) return true
      // Reject transactions appended to a remote edit. Every writer would append the same fix, and Yjs would merge all
      // the copies.
      if (sync.isPulling || halt) return false
      if (!tr.getMeta('appendedTransaction')) sync.noteEdit(tr)
      return true
    },
    view(view) {
      const { sync } = syncStateOf(view.state)
      return { update: () => sync.push(view.state), destroy: sync.attach(view) }
    },
  })
}
