import { history, redo, undo } from '@codemirror/commands'
import { getChunks, goToNextChunk, goToPreviousChunk } from '@codemirror/merge'
import { openSearchPanel } from '@codemirror/search'
import { Annotation, ChangeSet, Compartment, EditorState, Transaction } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import type { Draft, SourceSelection, SourceView } from '../draft/draft.ts'
import { visibleBand } from '../menus/anchors.ts'
import type { PublishCheck } from '../problems/publish-check.ts'
import { sharedCarets } from './carets.ts'
import { changesView } from './changes.ts'
import { editsBetween, editsOf } from './edits.ts'
import { reportedCaret, withMovedCaret } from './moved-caret.ts'
import { hostSettings, standardSetup, undoKeys } from './setup.ts'
import { SourceText } from './source-text.ts'
import { FORMATS } from './syntax/formatting.ts'
import { setSource, sourceField } from './syntax/source-field.ts'
import { underlines } from './underlines.ts'

/** Keys further apart than this, in milliseconds, are separate undo steps. */
const TYPING_PAUSE = 500

/** Marks a change that the draft has already. */
const fromDraft = Annotation.define<boolean>()

interface RawEditorOptions {
  parent: HTMLElement
  draft: Draft
  check: PublishCheck
  onChangeCount(count: number): void
}

/** CodeMirror as a view of a draft. Each edit goes to the draft at once, and undo is the draft's. */
export class RawEditor implements SourceView {
  readonly view: EditorView
  isActive = true
  /** Called when the writer moves the caret or types. */
  onCaretMove?: () => void

  #options: RawEditorOptions
  #draft: Draft
  #settings = new Compartment()
  #changes = new Compartment()
  #history = new Compartment()
  /** The draft's count of loads when CodeMirror's history began. */
  #loads: number
  #comparedWith: string | null = null
  #stops: (() => void)[]
  /** Shows the edit that the draft is taking, once its parse is there to colour it. */
  #showEdit?: () => void
  #typing = { time: 0, end: -1 }
  #isTravelling = false

  constructor(options: RawEditorOptions) {
    const { parent, draft, check } = options
    this.#options = options
    this.#draft = draft
    this.#loads = draft.loads
    draft.finishLoading()
    const source = new SourceText(draft.text)
    const { anchor, head } = draft.selection
    const state = EditorState.create({
      doc: source.shown,
      selection: { anchor: source.posAt(anchor), head: source.posAt(head) },
      extensions: [
        sourceField.init(() => ({ source, page: draft.page })),
        undoKeys((direction) => this.#travel(direction)),
        this.#changes.of([]),
        this.#settings.of(hostSettings(draft.host)),
        this.#history.of(history()),
        standardSetup(draft.host),
        sharedCarets(draft),
        reportedCaret,
      ],
    })
    this.view = new EditorView({ state, parent, dispatchTransactions: (all) => all.forEach((tr) => this.#apply(tr)) })
    draft.sourceView = this
    this.#stops = [
      draft.subscribe(() => this.#catchUp()),
      check.subscribe(() => this.#underline()),
      draft.host.subscribe(() => {
        this.view.dispatch({ effects: this.#settings.reconfigure(hostSettings(draft.host)) })
        this.#catchUp()
        this.#underline()
      }),
    ]
    this.#underline()
  }

  destroy(): void {
    for (const stop of this.#stops) stop()
    if (this.#draft.sourceView === this) this.#draft.sourceView = null
    this.#draft.host.guard(() => this.isActive && this.#draft.select(this.selection))
    this.view.destroy()
  }

  get source(): SourceText {
    return this.view.state.field(sourceField).source
  }

  #apply(tr: Transaction): void {
    const isOurs = !tr.annotation(fromDraft)
    // Not every one of CodeMirror's commands asks whether it may write.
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
      const effects = setSource.of({ source, page: this.#draft.page })
      this.view.update([tr, tr.state.update({ effects })])
      // A BOM that comes to stand first is no longer shown.
      const surplus = tr.newDoc.length - source.shown.length
      if (surplus > 0) this.view.dispatch({ changes: { from: 0, to: surplus }, annotations: fromDraft.of(true) })
    }
    this.#draft.edit(text, { continues: this.#continuesTyping(tr) })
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
    const { text, page, saved, loads } = this.#draft
    if (loads !== this.#loads) {
      // CodeMirror's history serves a page that cannot be opened, and must hold nothing of an earlier one.
      this.#loads = loads
      for (const extension of [[], history()]) this.view.dispatch({ effects: this.#history.reconfigure(extension) })
    }
    if (this.#comparedWith !== null && this.#comparedWith !== saved) this.showChanges(true)
    if (text === this.source.text) return
    const source = new SourceText(text)
    const { doc, selection } = this.view.state
    const changes = ChangeSet.of(editsBetween(this.source.shown, source.shown, selection.main.head), doc.length)
    let end: number | undefined
    if (this.#isTravelling) changes.iterChangedRanges((_fromA, _toA, _fromB, toB) => (end ??= toB))
    this.#typing.end = -1
    this.view.dispatch({
      changes,
      ...(end !== undefined && { selection: { anchor: end }, scrollIntoView: true }),
      effects: setSource.of({ source, page }),
      annotations: [fromDraft.of(true), Transaction.addToHistory.of(false)],
    })
  }

  #travel(direction: 'undo' | 'redo'): void {
    if (this.view.state.readOnly) return
    // A page that could not be opened is in no document, so CodeMirror's history stands in.
    if (this.#draft.failure) return void { undo, redo }[direction](this.view)
    this.#isTravelling = true
    this.#draft.travel(direction)
    this.#isTravelling = false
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
    const saved = isShown ? this.#draft.saved : null
    if (saved === this.#comparedWith) return
    // The merge view reads its original only when it is first added.
    this.view.dispatch({ effects: this.#changes.reconfigure([]) })
    this.#comparedWith = saved
    // Tab leads to the buttons that revert, in place of indenting.
    this.view.setTabFocusMode(isShown)
    if (saved === null) return
    const changes = changesView(new SourceText(saved), this.#draft.host, (text) => {
      this.#draft.edit(text)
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
    this.view.dispatch({ selection: { anchor, head }, annotations: fromDraft.of(true) })
  }

  reveal(): void {
    const { state, contentDOM } = this.view
    const { head } = state.selection.main
    const caret = this.view.coordsAtPos(head)
    const { top, bottom } = visibleBand(contentDOM)
    if (!caret || caret.top < top || caret.bottom > bottom) {
      this.view.dispatch({ effects: EditorView.scrollIntoView(head, { y: 'center' }) })
    }
  }

  insert(markdown: string): void {
    this.view.dispatch(this.view.state.replaceSelection(markdown), { userEvent: 'input.paste', scrollIntoView: true })
  }

  run(action: string): void {
    this.focus()
    if (action === 'undo' || action === 'redo') this.#travel(action)
    else if (action === 'findAndReplace') openSearchPanel(this.view)
    else FORMATS[action]?.(this.view)
  }

  focus(): void {
    this.view.focus()
  }
}
