import type { Editor, EditorEvents } from '@tiptap/core'
import type { Transaction } from '@tiptap/pm/state'
import { ownUndoStep } from '../../extensions/editing/edit.ts'
import { startNewHistory } from '../../kit/history.ts'
import { reparse, startLoading } from '../../kit/source-loading.ts'
import { currentPage, getMarkdown } from '../../kit/source.ts'
import type { Page } from '../../schema/page.ts'
import { toError } from '../../util/guard.ts'
import { Listeners } from '../../util/listeners.ts'
import type { LiveHost } from '../host.ts'
import { ControlledValue } from './controlled-value.ts'
import { firstCaret, PaneSelection } from './pane-selection.ts'
import { Saving } from './saving.ts'
import { Sharing } from './sharing.ts'
import { isAnotherLongPage, LONG_PAGE, screenful, Slices } from './slices.ts'

/**
 * Keeps a page's Markdown and the editor's document in step, whichever mode shows them. The TipTap editor holds the
 * document and the one undo history. The store outlives that editor, and keeps a text that an editor cannot open.
 */
export class PageStore {
  readonly host: LiveHost
  readonly value: ControlledValue
  readonly saving: Saving
  readonly selection = new PaneSelection(this)
  readonly sharing = new Sharing(this)
  editor: Editor | null = null
  /** Why the editor could not open the text, if it could not. */
  failure: Error | null = null
  /** Whether the last edit could not be written as Markdown, so that `text` lacks it. */
  isStale = false
  /** How many times the host has replaced the text. */
  loads = 0

  #text: string
  /** Whether the text is to be written from the document when it is next read. */
  #isOutdated = false
  /** Set while the document is being changed to match the text, so that this is not taken for an edit. */
  #isSyncing = false
  /** Whether the host's last page could not be opened, so that the editor still has the one before and its history. */
  #holdsOldPage = false
  #undoGroup = 0
  #slices?: Slices
  #listeners = new Listeners((error) => this.host.report(error))

  /** Calls the listener when the text, the editor or what was saved changes. */
  subscribe = this.#listeners.subscribe
  notify = this.#listeners.notify

  constructor(host: LiveHost) {
    this.host = host
    this.#text = host.props.value ?? host.props.defaultValue ?? ''
    this.value = new ControlledValue(this)
    this.saving = new Saving(this)
  }

  /** The page as Markdown. */
  get text(): string {
    if (this.#isOutdated) {
      const before = this.#text
      this.#serialize()
      if (this.#text !== before) queueMicrotask(this.notify)
    }
    return this.#text
  }

  /** Has the text written from the document when it is next read. */
  invalidateText(): void {
    this.#isOutdated = true
  }

  #setText(text: string): void {
    this.#isOutdated = false
    this.#text = text
  }

  /** Writes the text from the document. If that throws, `isStale` stays set, and it is not tried again on each read. */
  #serialize(): void {
    this.#isOutdated = false
    if (!this.editor) return
    this.isStale = true
    this.#text = getMarkdown(this.editor.state)
    this.isStale = false
  }

  /** Moves the page and the selection to a new editor. */
  attach(createEditor: () => Editor): void {
    const selection = this.editor && this.selection.rich
    this.#slices?.stop()
    this.editor?.off('transaction', this.#onTransaction)
    this.editor = createEditor()
    this.editor.on('transaction', this.#onTransaction)
    if (this.host.props.collaboration) {
      this.#setText('')
      this.failure = null
    }
    if (!this.sharing.join(this.editor)) this.#openInSlices(this.editor)
    if (selection) this.selection.select(selection)
    this.notify()
  }

  /** Opens the text in an editor: a long page's first screen at once, and the rest in slices. */
  #openInSlices(editor: Editor): void {
    const finish = (tr: Transaction) => tr.setMeta('addToHistory', false).setSelection(firstCaret(tr.doc))
    if (this.text.length <= LONG_PAGE) return this.#open(this.text, finish)
    const { state, view } = editor
    const length = screenful(this.text, innerHeight)
    this.#sync(() => view.dispatch(finish(startLoading(state, state.tr, this.text, length))))
    this.#slices = new Slices(editor, (load) => {
      this.#sync(load)
      this.notify()
      return !this.failure
    })
  }

  /** Opens a text in the editor. If it cannot be opened, the store alone has it. */
  #open(text: string, finish: (tr: Transaction) => unknown, { samePage = false } = {}): void {
    this.#setText(text)
    this.#sync(() =>
      this.editor
        ?.chain()
        .setMeta('samePage', samePage)
        .setMarkdown(text)
        .command(({ tr }) => Boolean(finish(this.#holdsOldPage ? startNewHistory(tr) : tr)))
        .run(),
    )
  }

  /** Runs a change that makes the document match the text, and notes whether it failed. */
  #sync(change: () => unknown): void {
    this.#isSyncing = true
    try {
      change()
      this.failure = null
      this.#holdsOldPage = false
    } catch (error) {
      // A page past the size limit is bad input, which the writer is told of. Anything else is a fault.
      if (!this.failure && !(error instanceof RangeError)) this.host.report(error)
      this.failure = toError(error)
    } finally {
      this.#isSyncing = this.isStale = false
    }
  }

  #onTransaction = ({ editor, transaction, appendedTransactions }: EditorEvents['transaction']): void => {
    if (this.#isSyncing || this.failure) return
    if (this.host.props.collaboration?.isRemote(transaction)) return this.host.guard(() => this.sharing.receive(editor))
    if (!transaction.docChanged && !appendedTransactions.some((tr) => tr.docChanged)) return
    const [before, wasOutdated, wasStale] = [this.#text, this.#isOutdated, this.isStale]
    this.host.guard(() => {
      this.#serialize()
      if (wasOutdated || this.#text !== before) this.#reportEdit()
    })
    if (this.isStale !== wasStale) this.notify()
  }

  #reportEdit(): void {
    const { text } = this
    this.notify()
    this.value.report(text)
  }

  /** The page, to be stored. If the last edit could not be written as Markdown, it throws rather than leave it out. */
  getMarkdown(): string {
    return this.isStale && this.editor ? getMarkdown(this.editor.state) : this.text
  }

  /** How much of the page is in the editor, from 0 to 1. The text is whole all along. */
  get loadedShare(): number {
    return this.failure ? 1 : (this.#slices?.share ?? 1)
  }

  /** Loads what is left of a long page now, for something that needs all of it. */
  finishLoading(): void {
    this.#slices?.finish()
    this.sharing.finishOpening()
  }

  /** Parses the text again, since the parser has data that it lacked. A shared page has had it all along. */
  reparse(): void {
    const { editor } = this
    if (!editor || this.failure || this.isStale || this.host.props.collaboration) return
    this.#sync(() => editor.view.dispatch(reparse(editor.state, this.text)))
    this.notify()
  }

  /** The parse of the whole text, unless it is past the limits. */
  get page(): Page | null {
    this.finishLoading()
    return this.loadedPage
  }

  /** The same, but of a long page only the start that has been loaded so far. */
  get loadedPage(): Page | null {
    this.sharing.finishOpening()
    if (!this.editor || this.failure || this.isStale) return null
    try {
      return currentPage(this.editor.state)
    } catch (error) {
      if (!(error instanceof RangeError)) this.host.report(error)
      return null
    }
  }

  /** Takes a page from the host. It is not an edit: it is neither reported nor undone. Another page gets a new history. */
  load(text: string): void {
    if (this.sharing.blocked) return
    this.loads++
    this.value.forgetReports()
    this.saving.markSaved(text)
    this.#slices?.stop()
    if (this.editor && !this.host.props.collaboration && isAnotherLongPage(this.text, text)) {
      this.#setText(text)
      this.#openInSlices(this.editor)
    } else this.#open(text, (tr) => tr.setMeta('addToHistory', false))
    this.#holdsOldPage = Boolean(this.failure)
    this.notify()
  }

  /** Makes the writer's edit to the source, as an undo step of its own or as part of the last one. */
  edit(text: string, { continues = false } = {}): void {
    if (text === this.text) return
    this.finishLoading()
    if (!continues) this.#undoGroup--
    // ProseMirror's history groups transactions that have the same composition id. The browser's own ids are positive.
    const group = (tr: Transaction) => (continues ? tr : ownUndoStep(tr)).setMeta('composition', this.#undoGroup)
    this.#open(text, group, { samePage: true })
    this.#reportEdit()
  }

  /** Undoes or redoes until the text changes, since a step such as an empty paragraph leaves no trace in it. */
  undoOrRedo(direction: 'undo' | 'redo'): void {
    const before = this.text
    while (this.text === before && this.editor?.commands[direction]?.());
  }
}
