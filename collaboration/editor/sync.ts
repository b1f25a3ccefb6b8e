import { type EditorState, Plugin, PluginKey, TextSelection, type Transaction } from '@tiptap/pm/state'
import { ReplaceStep } from '@tiptap/pm/transform'
import type { EditorView } from '@tiptap/pm/view'
import type { Doc, Transaction as YTransaction, XmlElement } from 'yjs'
import { startsNewHistory } from '../../kit/history.ts'
import { replaceDocument } from '../../kit/source-replace.ts'
import { SourceStep } from '../../kit/source-step.ts'
import { sourcePage } from '../../kit/source.ts'
import type { Language } from '../../schema/language.ts'
import type { Page } from '../../schema/page.ts'
import { toError } from '../../util/guard.ts'
import type { Content } from '../content.ts'
import { attributesOf, markInUse, rootOf } from '../layout.ts'
import type { Tree } from '../read/tree.ts'
import type { Change } from '../sequence/edit.ts'
import { settle } from '../settle.ts'
import { contentOf, type Snapshot, sourceOf, writeSource } from '../shared-page.ts'
import type { Hint } from '../write/write.ts'
import { History, revertSource, sourceEdits, type UndoStep } from './history.ts'
import type { Preview } from './preview.ts'
import { select, share, type SharedSelection } from './selection.ts'
import { isSweepingKey } from './sweeping-key.ts'

/** The meta of a transaction that comes from the shared document. TipTap's extensions know y-tiptap's by this name. */
const FROM_SHARED = 'y-sync$'

/** Why an editor cannot write. */
type Halt = 'waiting' | Error | undefined

interface FromShared {
  isChangeOrigin: true
  isUndoRedoOperation: boolean
  halt: Halt
}

const key = new PluginKey<{ sync: Sync; halt: Halt }>('readmeSync')

/** The state of the sync plugin. */
export const syncStateOf = (state: EditorState): { sync: Sync; halt: Halt } => key.getState(state)!

/** What a transaction brings from the shared document, if it does. */
export const fromShared = (tr: Transaction): FromShared | undefined => tr.getMeta(FROM_SHARED)

/** The caret after an edit in rich mode, and the selection that it typed over. Raw mode has a selection of its own. */
function hintOf(tr: Transaction, { selection: { from, to } }: EditorState): Hint {
  if (tr.getMeta('markdownSource')) return {}
  const [step, more] = tr.steps
  const isTypedOver = step instanceof ReplaceStep && !more && from < to && step.from === from && step.to === to
  return { caret: tr.selection.head, replaced: isTypedOver ? { from, to } : undefined }
}

/** Keeps an editor and a Yjs document in sync. */
class Sync {
  readonly history = new History()
  /** Whether a transaction from the shared document is being applied. */
  isPulling = false
  /** Set for an editor that shows the first screen of a long page before it has read the rest. */
  preview?: Preview
  #doc: Doc
  #language: Language
  #page?: { seeding: XmlElement; content: Content }
  /** The state at which the editor and the shared document were last in sync. */
  #agreed?: Snapshot
  /** What the writer's last edit tells of how to write it. */
  #edit: { hint: Hint; isUndoable: boolean; isSweeping?: boolean } = { hint: {}, isUndoable: true }
  /** The changes of the last sweeping key, for as long as the writer goes on in raw mode. */
  #swept: Change[] = []
  /** The selection from before the current Yjs transaction. */
  #selection?: SharedSelection
  #isSourceChanged = true
  #needsSettling = true
  #isWriting = false
  #hasJoined = false

  constructor(doc: Doc, language: Language) {
    this.#doc = doc
    this.#language = language
  }

  /** The tree of an editor's document, unless the editor is halted or ahead of it. */
  treeOf({ doc }: Pick<EditorState, 'doc'>): Tree | undefined {
    return this.#agreed?.doc === doc ? this.#page?.content.tree : undefined
  }

  /** Applies the shared document's changes to a view, until the returned function is called. */
  attach(view: EditorView): () => void {
    const root = rootOf(this.#doc)
    const onBefore = (): void => {
      const { state } = view
      const tree = this.#isWriting ? undefined : this.treeOf(state)
      if (tree) this.#selection = state.selection instanceof TextSelection ? share(tree, state.selection) : undefined
    }
    const onAfter = (transaction: YTransaction): void => {
      if (transaction.meta.has(this) || !transaction.changedParentTypes.has(root as never)) return
      this.#note(transaction)
      if (!this.#isWriting) this.pull(view)
    }
    this.#doc.on('beforeAllTransactions', onBefore)
    this.#doc.on('afterTransaction', onAfter)
    return () => {
      this.#doc.off('beforeAllTransactions', onBefore)
      this.#doc.off('afterTransaction', onAfter)
    }
  }

  #note(transaction: YTransaction): void {
    const { seeding, content } = this.#page ?? {}
    if (!seeding || !content) return void (this.#needsSettling = true)
    content.sequence.noteDeletions(transaction)
    const { source, text, log } = attributesOf(seeding)
    const changed: unknown[] = [...transaction.changed.keys()]
    this.#isSourceChanged ||= changed.includes(source)
    this.#needsSettling ||= changed.some((type) => type !== source && type !== text && type !== log)
  }

  /** Notes an edit of the writer's, which the next `push` writes. */
  noteEdit(tr: Transaction, state: EditorState): void {
    if (tr.getMeta('appendedTransaction'))
      return void (this.#edit.hint = this.#edit.hint.caret ? { caret: tr.selection.head } : {})
    const isRaw = Boolean(tr.getMeta('markdownSource'))
    const isSweeping = isRaw && isSweepingKey(tr, state)
    if (!isRaw) this.#swept = []
    this.#edit = { hint: hintOf(tr, state), isUndoable: tr.getMeta('addToHistory') !== false, isSweeping }
    if (this.#edit.isUndoable) this.history.note(tr)
  }

  #write(change: (transaction: YTransaction) => void): void {
    const wasWriting = this.#isWriting
    this.#isWriting = true
    try {
      this.#doc.transact((transaction) => {
        transaction.meta.set(this, true)
        change(transaction)
      }, this)
    } finally {
      this.#isWriting = wasWriting
    }
  }

  /** Writes the editor's changes to the shared document. */
  push(view: EditorView, previous: EditorState): void {
    const [agreed, { doc }, source] = [this.#agreed, view.state, sourcePage(view.state)]
    if (this.isPulling || !agreed || (agreed.doc === doc && agreed.source === source)) return
    const { seeding, content } = this.#page!
    const { hint, isUndoable, isSweeping } = this.#edit
    const tree = this.history.startsStep ? this.treeOf(previous) : undefined
    const selection = tree && share(tree, previous.selection)
    this.#agreed = { doc, source }
    this.#write((transaction) => {
      // The key that closes a fence first takes back the one that opened it. The markup that came and went in between then
      // has its old ids again, and is not doubled if another writer has done the same.
      const swept = isSweeping ? this.#swept : []
      const reverted = swept.length ? content.edit(transaction, (edit) => edit.revert(swept)) : []
      const written = content.write(transaction, doc, (hint.caret ?? 0) <= doc.content.size ? hint : {})
      const changes = reverted.concat(written)
      if (isSweeping) this.#swept = swept.length ? [] : written
      if (source !== agreed.source) writeSource(attributesOf(seeding).source, source.text)
      if (isUndoable)
        this.history.record({ seeding, changes, selection, sourceEdits: sourceEdits(agreed.source.text, source.text) })
    })
    // An update may have come in as an answer to this one, or an attribute may not have survived JSON.
    content.tree.read()
    if (this.#needsSettling || this.#isSourceChanged || !content.tree.adopt(doc)) this.pull(view)
  }

  /** Takes back the last step that still changes anything. */
  undoOrRedo(view: EditorView, direction: 'undo' | 'redo'): void {
    const { history } = this
    const tree = this.treeOf(view.state)
    if (!tree) return
    const selection = share(tree, view.state.selection)
    history.close()
    this.#swept = []
    for (let step = history[direction].pop(); step; step = history[direction].pop()) {
      const opposite = this.#revert(step)
      if (!opposite.changes.length && !opposite.sourceEdits.length) continue
      history[direction === 'undo' ? 'redo' : 'undo'].push({ ...opposite, selection })
      this.#selection = step.selection ?? selection
      return this.pull(view, true)
    }
  }

  #revert({ seeding, changes, sourceEdits: edits }: UndoStep): UndoStep {
    const isInUse = seeding === this.#page?.seeding
    const content = isInUse ? this.#page!.content : contentOf(seeding, this.#language)
    const opposite: UndoStep = { seeding, changes: [], sourceEdits: [] }
    this.#needsSettling ||= !isInUse
    this.#write((transaction) => {
      opposite.changes = content.edit(transaction, (edit) => edit.revert(changes))
      if (!edits.length) return
      const { source } = attributesOf(seeding)
      const text = revertSource(source.toString(), edits)
      opposite.sourceEdits = sourceEdits(source.toString(), text)
      writeSource(source, text)
      this.#isSourceChanged = true
    })
    return opposite
  }

  /** Finds the seeding in use. That can write to the document, as when it is in format 1. */
  #settle(): void {
    this.#isWriting = true
    try {
      const seeding = settle(this.#doc, this.#language)
      if (seeding !== this.#page?.seeding) {
        this.history.close()
        this.#swept = []
      }
      // Yjs reports what settling deleted only after this call, if that runs within one of its events.
      const isKept = seeding === this.#page?.seeding && this.#doc._transactionCleanups.length <= 1
      if (!isKept) this.#page = seeding && { seeding, content: contentOf(seeding, this.#language) }
      this.#isSourceChanged ||= !isKept
      this.#needsSettling = false
    } finally {
      this.#isWriting = false
    }
  }

  #sourceFor(state: EditorState, seeding: XmlElement): Page {
    const own = sourcePage(state)
    if (!this.#isSourceChanged) return own
    const source = sourceOf(seeding, own.language, this.preview?.source ?? own)
    this.#isSourceChanged = false
    return source
  }

  /** Updates the editor from the shared document. If that cannot be read, the editor keeps its content and is halted. */
  pull(view: EditorView, isUndoRedoOperation = false): void {
    const { state } = view
    let { tr } = state
    let halt: Halt
    this.#agreed = undefined
    try {
      if (this.#needsSettling) this.#settle()
      if (!this.#page) halt = 'waiting'
      else if (this.preview?.advance(tr, this.#page)) halt = 'waiting'
      else this.#change(state, tr, this.#page, isUndoRedoOperation)
    } catch (error) {
      ;[tr, halt] = [state.tr, toError(error)]
      this.preview = undefined
      this.#isSourceChanged = true
    }
    const meta: FromShared = { isChangeOrigin: true, isUndoRedoOperation, halt }
    this.isPulling = true
    try {
      view.dispatch(tr.setMeta(FROM_SHARED, meta).setMeta('addToHistory', false))
    } finally {
      this.isPulling = false
    }
    const seeding = halt ? undefined : this.#page?.seeding
    if (seeding && attributesOf(seeding).since === undefined) this.#write(() => markInUse(seeding))
  }

  #change(state: EditorState, tr: Transaction, page: { seeding: XmlElement; content: Content }, isUndo: boolean): void {
    const { tree } = page.content
    const doc = tree.read()
    const source = this.#sourceFor(state, page.seeding)
    this.preview = undefined
    // Start from the source's own nodes, because a save is fastest for nodes that are identical to the parsed ones.
    if (!this.#hasJoined) replaceDocument(tr, source.doc)
    this.#hasJoined = true
    replaceDocument(tr, doc)
    tree.adopt(tr.doc)
    if (source !== sourcePage(state)) tr.step(SourceStep.between(sourcePage(state), source))
    this.#agreed = { doc: tr.doc, source }
    if (this.#selection && (tr.docChanged || isUndo)) select(tr, tree, this.#selection)
    this.#selection = undefined
    if (isUndo) tr.scrollIntoView()
    else tr.setStoredMarks(state.storedMarks)
  }
}

/** The plugin that binds an editor to a Yjs document. */
export function syncPlugin(doc: Doc, language: Language): Plugin {
  return new Plugin({
    key,
    state: {
      init: (): { sync: Sync; halt: Halt } => ({ sync: new Sync(doc, language), halt: 'waiting' }),
      apply: (tr, value) => (fromShared(tr) ? { ...value, halt: fromShared(tr)!.halt } : value),
    },
    props: { editable: (state) => !syncStateOf(state).halt },
    filterTransaction(tr, state) {
      const { sync, halt } = syncStateOf(state)
      if (fromShared(tr)) return true
      if (tr.getMeta('closeHistory$') || tr.getMeta('inputRule')) sync.history.close()
      if (startsNewHistory(tr)) sync.history.clear()
      if (!tr.docChanged) return true
      // Reject transactions appended to a remote edit. Every writer would append the same fix, and Yjs would merge all
      // the copies.
      if (sync.isPulling || halt) return false
      sync.noteEdit(tr, state)
      return true
    },
    view(view) {
      const { sync } = syncStateOf(view.state)
      return { update: (_, previous) => sync.push(view, previous), destroy: sync.attach(view) }
    },
  })
}
