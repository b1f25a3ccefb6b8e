import { history, redo, undo } from '@codemirror/commands'
import { getChunks, goToNextChunk, goToPreviousChunk } from '@codemirror/merge'
import { openSearchPanel } from '@codemirror/search'
import { Annotation, ChangeSet, Compartment, EditorState, Transaction } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { PublishCheck } from '../problems/publish-check.ts'
import { keepScrolling, visibleBand } from '../scrolling.ts'
import type { PageStore } from '../store/page-store.ts'
import type { RawPaneHandle, SourceSelection } from '../store/pane-selection.ts'
import { sharedCarets } from './carets.ts'
import { changesView } from './changes.ts'
import { editsBetween, editsOf } from './edits.ts'
import { reportedCaret, withMovedCaret } from './moved-caret.ts'
import { hostSettings, standardSetup, undoKeys } from './setup.ts'
import { SourceText } from './source-text.ts'
import { formatsOf } from './syntax/formatting.ts'
import { setSource, sourceField } from './syntax/source-field.ts'
import { underlines } from './underlines.ts'

/** Keys further apart than this, in milliseconds, are separate undo steps. */
const TYPING_PAUSE = 500

/** Marks a change that the store has already. */
const fromStore = Annotation.define<boolean>()

interface RawEditorOptions {
  parent: HTMLElement
  store: PageStore
  check: PublishCheck
  onChangeCount(count: number): void
}

/** CodeMirror as a view of a store. Each edit goes to the store at once, and undo is the store's. */
export class RawEditor implements RawPaneHandle {
  readonly view: EditorView
  isActive = true
  /** Called when the writer moves the caret or types. */
  onCaretMove?: () => void

  #options: RawEditorOptions
  #store: PageStore
  #settings = new Compartment()
  #changes = new Compartment()
  #history = new Compartment()
  /** The store's count of loads when CodeMirror's history began. */
  #loads: number
  #comparedWith: string | null = null
  #stops: (() => void)[]
  /** Shows the edit that the store is taking, once its parse is there to colour it. */
  #showEdit?: () => void
  #typing = { time: 0, end: -1 }
  #isUndoing = false

  constructor(options: RawEditorOptions) {
    const { parent, store, check } = options
    this.#options = options
    this.#store = store
    this.#loads = store.loads
    const source = new SourceText(store.text)
    const { anchor, head } = store.selection.rich
    const state = EditorState.create({
      doc: source.shown,
      selection: { anchor: source.posAt(anchor), head: source.posAt(head) },
      extensions: [
        sourceField.init(() => ({ source, page: store.loadedPage })),
        undoKeys((direction) => this.#undoOrRedo(direction)),
        this.#changes.of([]),
        this.#settings.of(hostSettings(store.host)),
        this.#history.of(history()),
        standardSetup(store.host),
        sharedCarets(store),
        reportedCaret,
      ],
    })
    this.view = new EditorView({ state, parent, dispatchTransactions: (all) => all.forEach((tr) => this.#apply(tr)) })
    store.selection.rawPane = this
    this.#stops = [
      store.subscribe(() => this.#catchUp()),
      check.subscribe(() => this.#underline()),
      store.host.subscribe(() => {
        this.view.dispatch({ effects: this.#settings.reconfigure(hostSettings(store.host)) })
        this.#catchUp()
        this.#underline()
      }),
    ]
    this.#underline()
  }

  destroy(): void {
    for (const stop of this.#stops) stop()
    if (this.#store.selection.rawPane === this) this.#store.selection.rawPane = null
    this.#store.host.guard(() => this.isActive && this.#store.selection.select(this.selection))
    this.view.destroy()
  }

  get source(): SourceText {
    return this.view.state.field(sourceField).source
  }

  #apply(tr: Transaction): void {
    const isOurs = !tr.annotation(fromStore)
    // Some of CodeMirror's commands ignore `readOnly`.
    if (tr.docChanged && isOurs && tr.startState.readOnly) return
    const isEdit = tr.docChanged && isOurs
    const all = isEdit ? [tr] : withMovedCaret(this.view, tr)
    if (isEdit) this.#edit(tr, this.source.edited(editsOf(tr.changes)))
    else this.view.update(all)
    if (this.#comparedWith !== null) this.#options.onChangeCount(getChunks(this.view.state)?.chunks.length ?? 0)
    if (isEdit || (isOurs && tr.selection) || all.length > 1) this.onCaretMove?.()
  }

  #edit(tr: Transaction, text: string): void {
    this.#showEdit = () => {
      this.#showEdit = undefined
      const source = new SourceText(text)
      const effects = setSource.of({ source, page: this.#store.page })
      this.view.update([tr, tr.state.update({ effects })])
      // A BOM that comes to stand first is no longer shown.
      const surplus = tr.newDoc.length - source.shown.length
      if (surplus > 0) this.view.dispatch({ changes: { from: 0, to: surplus }, annotations: fromStore.of(true) })
    }
    this.#store.edit(text, { continues: this.#continuesTyping(tr) })
    this.#showEdit?.()
  }

  /** Whether an edit is one more key in a run of typing, and so part of the last undo step. */
  #continuesTyping(tr: Transaction): boolean {
    const { time, end } = this.#typing
    const isKey = (tr.isUserEvent('input.type') || tr.isUserEvent('delete')) && !tr.isUserEvent('delete.cut')
    this.#typing = { time: Date.now(), end: isKey ? tr.newSelection.main.head : -1 }
    const isComposing = tr.isUserEvent('input.type.compose') && !tr.isUserEvent('input.type.compose.start')
    if (isComposing) return end >= 0
    return isKey && tr.startState.selection.main.head === end && this.#typing.time - time < TYPING_PAUSE
  }

  /** Takes in what changed elsewhere: in the rich pane, by undo or from the host. */
  #catchUp(): void {
    this.#showEdit?.()
    const { text, loadedPage: page, loads } = this.#store
    const { saved } = this.#store.saving
    if (loads !== this.#loads) {
      // CodeMirror's history is used for a page that cannot be opened, so it is cleared for each new page.
      this.#loads = loads
      for (const extension of [[], history()]) this.view.dispatch({ effects: this.#history.reconfigure(extension) })
    }
    if (this.#comparedWith !== null && this.#comparedWith !== saved) this.showChanges(true)
    if (text === this.source.text) {
      // More of a long page has been parsed.
      if (page !== this.view.state.field(sourceField).page)
        this.view.dispatch({ effects: setSource.of({ source: this.source, page }) })
      return
    }
    const source = new SourceText(text)
    const { doc, selection } = this.view.state
    const changes = ChangeSet.of(editsBetween(this.source.shown, source.shown, selection.main.head), doc.length)
    let end: number | undefined
    if (this.#isUndoing) changes.iterChangedRanges((_fromA, _toA, _fromB, toB) => (end ??= toB))
    this.#typing.end = -1
    this.view.dispatch({
      changes,
      ...(end !== undefined && { selection: { anchor: end }, scrollIntoView: true }),
      effects: setSource.of({ source, page }),
      annotations: [fromStore.of(true), Transaction.addToHistory.of(false)],
    })
  }

  #undoOrRedo(direction: 'undo' | 'redo'): void {
    if (this.view.state.readOnly) return
    // A page that could not be opened has no ProseMirror history, so CodeMirror's is used.
    if (this.#store.failure) return void { undo, redo }[direction](this.view)
    this.#isUndoing = true
    this.#store.undoOrRedo(direction)
    this.#isUndoing = false
    this.onCaretMove?.()
  }

  #underline(): void {
    const { check } = this.#options
    if (check.findings.text === this.source.text && !this.view.composing) {
      const diagnostics = this.view.state.readOnly ? [] : check.findings.diagnostics
      this.view.dispatch(underlines(this.view.state, diagnostics, (diagnostic) => check.fix(diagnostic)))
    }
  }

  showChanges(isShown: boolean): void {
    const saved = isShown ? this.#store.saving.saved : null
    if (saved === this.#comparedWith) return
    // The merge view reads its original only when it is first added.
    this.view.dispatch({ effects: this.#changes.reconfigure([]) })
    this.#comparedWith = saved
    // Tab leads to the buttons that revert, in place of indenting.
    this.view.setTabFocusMode(isShown)
    if (saved === null) return
    const changes = changesView(new SourceText(saved), this.#store.host, (text) => {
      this.#store.edit(text)
      this.focus()
    })
    this.view.dispatch({ effects: this.#changes.reconfigure(changes) })
  }

  goToChange(direction: 1 | -1): void {
    const go = direction > 0 ? goToNextChunk : goToPreviousChunk
    go(this.view)
  }

  get selection(): SourceSelection {
    const { anchor, head } = this.view.state.selection.main
    return { anchor: this.source.offsetAt(anchor), head: this.source.offsetAt(head) }
  }

  select(selection: SourceSelection): void {
    const [anchor, head] = [selection.anchor, selection.head].map((offset) => this.source.posAt(offset))
    this.view.dispatch({ selection: { anchor, head }, annotations: fromStore.of(true) })
  }

  get content(): HTMLElement {
    return this.view.contentDOM
  }

  topOf(offset: number): number {
    return this.view.documentTop + this.view.lineBlockAt(this.source.posAt(offset)).top
  }

  goTo(offset: number): void {
    const anchor = this.source.posAt(offset)
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'start' }) })
  }

  reveal(): void {
    keepScrolling(() => {
      const { state, contentDOM } = this.view
      if (!contentDOM.isConnected) return
      const { head } = state.selection.main
      const caret = this.view.coordsAtPos(head)
      const { top, bottom } = visibleBand(contentDOM)
      if (!caret || caret.top < top || caret.bottom > bottom) {
        this.view.dispatch({ effects: EditorView.scrollIntoView(head, { y: 'center' }) })
      }
      return true
    })
  }

  insert(markdown: string): void {
    this.view.dispatch(this.view.state.replaceSelection(markdown), { userEvent: 'input.paste', scrollIntoView: true })
  }

  run(action: string): void {
    this.focus()
    if (action === 'undo' || action === 'redo') this.#undoOrRedo(action)
    else if (action === 'findAndReplace') openSearchPanel(this.view)
    else
      formatsOf(this.#store.host)
        .find(({ name }) => name === action)
        ?.run(this.view)
  }

  focus(): void {
    this.view.focus()
  }
}
