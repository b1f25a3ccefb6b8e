import type { Editor, EditorEvents } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { startNewHistory } from '../../kit/history.ts'
import { startLoading } from '../../kit/source-loading.ts'
import { offsetAt, posAt } from '../../kit/source-positions.ts'
import { currentPage, getMarkdown } from '../../kit/source.ts'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Page } from '../../schema/page.ts'
import type { LiveHost } from '../host.ts'
import { createEditor, recipeOf } from './create-editor.ts'
import { Echoes } from './echoes.ts'
import { isAnotherLongPage, LONG_PAGE, screenful, Slices } from './slices.ts'

/** How long, in milliseconds, the text may lag behind other writers' edits when nothing asks for it. */
const SHARED_PACE = 200

/** A selection, as offsets into the Markdown. */
export interface SourceSelection {
  anchor: number
  head: number
}

/** The source editor, while it is shown. */
export interface SourceView {
  /** Whether it has the writer's caret: it is alone, or was used after the rich pane beside it. */
  readonly isActive: boolean
  insert(markdown: string): void
  select(selection: SourceSelection): void
  /** Does what the toolbar's action of that name does. */
  run(action: string): void
  /** Scrolls to the caret. */
  reveal(): void
  focus(): void
}

/**
 * The page being written, whichever mode shows it. The TipTap editor holds it and its one history; the draft
 * outlives that editor, and keeps the text that an editor cannot open.
 */
export class Draft {
  readonly host: LiveHost
  editor: Editor | null = null
  /** Why the text is not in the editor, when it is not. */
  failure: Error | null = null
  /** Why a shared page cannot be written in, when it cannot. */
  halt: 'waiting' | Error | undefined
  sourceView: SourceView | null = null
  /** How many times the host has replaced the text. */
  loads = 0

  #text = ''
  /** Set while other writers' edits are in the editor but not yet in the text. */
  #behind?: ReturnType<typeof setTimeout>
  #recipe = ''
  #value: string | undefined
  #saved: string
  #echoes = new Echoes()
  #listeners = new Set<() => void>()
  #isWriting = false
  #isStale = false
  /** Whether the host's last page could not be opened, so that the editor still has the one before and its history. */
  #holdsOldPage = false
  #step = 0
  #slices?: Slices
  #closing?: ReturnType<typeof setTimeout>
  /** Markup has no place in the document, so the exact offsets are kept for as long as the caret stays. */
  #placed?: { selection: Selection; source: SourceSelection }

  constructor(host: LiveHost) {
    this.host = host
    this.#value = host.props.value
    this.text = this.#saved = host.props.value ?? host.props.defaultValue ?? ''
  }

  /** The page as Markdown. */
  get text(): string {
    if (this.#behind) this.#catchUp()
    return this.#text
  }

  set text(text: string) {
    clearTimeout(this.#behind)
    this.#behind = undefined
    this.#text = text
  }

  /** Calls the listener when the text, the editor or what was saved changes. */
  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  #notify(): void {
    for (const listener of Array.from(this.#listeners)) this.host.guard(listener)
  }

  /** Brings the editor in line with the host's props, and makes it if there is none. */
  update(): void {
    clearTimeout(this.#closing)
    const { value, readOnly = false, collaboration } = this.host.props
    if (!this.editor || this.#recipe !== recipeOf(this.host.props)) this.#open()
    if (this.editor?.options.editable === readOnly) this.editor.setEditable(!readOnly, false)
    if (collaboration) return collaboration.introduce()
    if (value === this.#value) return
    this.#value = value
    if (typeof value === 'string' && !this.#echoes.take(value) && value !== this.text) this.load(value)
  }

  /** Destroys the editor once its views are unmounted, unless StrictMode mounts them again first. */
  close(): void {
    this.#closing = setTimeout(() => {
      this.editor?.destroy()
      this.editor = null
    })
  }

  #open(): void {
    const { dialect, collaboration } = this.host.props
    const old = this.editor
    const selection = old && this.selection
    this.#slices?.stop()
    this.#recipe = recipeOf(this.host.props)
    old?.off('transaction', this.#onTransaction)
    if (old) setTimeout(() => old.destroy())
    try {
      this.editor = createEditor(this.host, this.host.props)
    } catch (error) {
      this.host.report(error)
      this.editor = createEditor(this.host, { dialect, collaboration })
    }
    this.editor.on('transaction', this.#onTransaction)
    this.halt = collaboration && 'waiting'
    if (collaboration) {
      this.text = ''
      this.failure = null
      collaboration.join(this.editor)
    } else this.#loadFirst(this.editor)
    if (selection) this.select(selection)
    this.#notify()
  }

  /** Fills an editor with the text: with a long page's first screen at once, and with the rest in slices. */
  #loadFirst(editor: Editor): void {
    const finish = (tr: Transaction) => tr.setMeta('addToHistory', false).setSelection(firstCaret(tr))
    if (this.text.length <= LONG_PAGE) return this.#write(this.text, finish)
    const { state, view } = editor
    const length = screenful(this.text, innerHeight)
    this.#attempt(() => view.dispatch(finish(startLoading(state, state.tr, this.text, length))))
    this.#slices = new Slices(editor, (load) => {
      this.#attempt(load)
      this.#notify()
      return !this.failure
    })
  }

  /** Puts a text in the editor, or keeps it here if it cannot be opened. */
  #write(text: string, finish: (tr: Transaction) => unknown, { samePage = false } = {}): void {
    this.text = text
    this.#attempt(() =>
      this.editor
        ?.chain()
        .setMeta('samePage', samePage)
        .setMarkdown(text)
        .command(({ tr }) => Boolean(finish(this.#holdsOldPage ? startNewHistory(tr) : tr)))
        .run(),
    )
  }

  /** Runs what brings the editor in line with the text, and notes whether it could. */
  #attempt(write: () => unknown): void {
    this.#isWriting = true
    try {
      write()
      this.failure = null
      this.#holdsOldPage = false
    } catch (error) {
      // A page past the size limit is bad input, which the writer is told of. Anything else is a fault.
      if (!this.failure && !(error instanceof RangeError)) this.host.report(error)
      this.failure = error instanceof Error ? error : new Error(String(error))
    } finally {
      this.#isWriting = this.#isStale = false
    }
  }

  #onTransaction = ({ editor, transaction, appendedTransactions }: EditorEvents['transaction']): void => {
    if (this.#isWriting || this.failure) return
    if (this.host.props.collaboration?.isRemote(transaction)) return this.host.guard(() => this.#takeShared(editor))
    if (!transaction.docChanged && !appendedTransactions.some((tr) => tr.docChanged)) return
    const wasStale = this.#isStale
    this.host.guard(() => {
      this.#isStale = true
      const text = getMarkdown(editor.state)
      this.#isStale = false
      if (text === this.#text && !this.#behind) return
      this.text = text
      this.#reportChange()
    })
    if (this.#isStale !== wasStale) this.#notify()
  }

  /** Takes in the shared page, or what others did to it. That is not the writer's edit, so it is not reported. */
  #takeShared({ state, view }: Editor): void {
    const [before, halt] = [this.halt, this.host.props.collaboration?.haltOf(state)]
    this.halt = halt
    if (halt instanceof Error && String(halt) !== String(before)) this.host.report(halt)
    // Many writers' keys come faster than Markdown is written, and only the source editor shows it at once.
    this.#behind ??= setTimeout(() => this.host.guard(() => this.#catchUp()), SHARED_PACE)
    if (before === 'waiting' && !halt) {
      this.#saved = this.text
      view.dispatch(state.tr.setSelection(firstCaret(state.tr)))
    }
    if (this.sourceView || halt !== before) this.#notify()
  }

  #catchUp(): void {
    // The setter marks the text as up to date, so a failure is not tried again on each read.
    const before = (this.text = this.#text)
    if (!this.editor) return
    this.#isStale = true
    this.#text = getMarkdown(this.editor.state)
    this.#isStale = false
    if (this.#text !== before) queueMicrotask(() => this.#notify())
  }

  #reportChange(): void {
    const { text } = this
    this.#notify()
    const { value, onChange } = this.host.props
    if (value !== undefined) this.#echoes.expect(text)
    this.host.guard(() => onChange?.(text))
  }

  /** Whether the last edit could not be written as Markdown, so that `text` lacks it. */
  get isStale(): boolean {
    return this.#isStale
  }

  /** The page, to be stored. If the last edit could not be written as Markdown, it throws rather than leave it out. */
  getMarkdown(): string {
    return this.#isStale && this.editor ? getMarkdown(this.editor.state) : this.text
  }

  /** How much of the page is in the editor, from 0 to 1. The text is whole all along. */
  get loadedShare(): number {
    return this.failure ? 1 : (this.#slices?.share ?? 1)
  }

  /** Loads what is left of a long page now, for something that needs all of it. */
  finishLoading(): void {
    this.#slices?.finish()
  }

  /** The parse of the whole text, unless it is past the limits. */
  get page(): Page | null {
    this.finishLoading()
    if (!this.editor || this.failure || this.#isStale) return null
    try {
      return currentPage(this.editor.state)
    } catch (error) {
      if (!(error instanceof RangeError)) this.host.report(error)
      return null
    }
  }

  /** Takes a page from the host. It is not an edit: it is neither reported nor undone. Another page gets a new history. */
  load(text: string): void {
    if (this.halt) return
    this.loads++
    this.#echoes.clear()
    this.#saved = text
    this.#slices?.stop()
    if (this.editor && !this.host.props.collaboration && isAnotherLongPage(this.text, text)) {
      this.text = text
      this.#loadFirst(this.editor)
    } else this.#write(text, (tr) => tr.setMeta('addToHistory', false))
    this.#holdsOldPage = Boolean(this.failure)
    this.#notify()
  }

  /** Makes the writer's edit to the source, as an undo step of its own or as part of the last one. */
  edit(text: string, { continues = false } = {}): void {
    if (text === this.text) return
    this.finishLoading()
    if (!continues) this.#step--
    // The history keeps the transactions of one composition together, wherever in the document they fall.
    this.#write(text, (tr) => (continues ? tr : closeHistory(tr)).setMeta('composition', this.#step), {
      samePage: true,
    })
    this.#reportChange()
  }

  /** Inserts at the writer's caret, as a paste does. */
  insert(markdown: string): void {
    if (this.host.props.readOnly) return
    if (this.sourceView?.isActive) this.sourceView.insert(markdown)
    else if (this.failure) this.edit(markdown + this.text)
    else this.editor?.commands.insertMarkdown(markdown)
  }

  /** Undoes or redoes until the text changes, since a step such as an empty paragraph leaves no trace in it. */
  travel(direction: 'undo' | 'redo'): void {
    const before = this.text
    while (this.text === before && this.editor?.commands[direction]?.());
  }

  /** The text that Changes compares with. */
  get saved(): string {
    return this.host.props.savedValue ?? this.#saved
  }

  /** Gives the page to `onSave`. It counts as saved unless that throws or its promise is rejected. */
  save(check: () => Diagnostic[] | Promise<Diagnostic[]>): void {
    const { onSave } = this.host.props
    if (!onSave || this.halt) return
    this.host.guard(async () => {
      const [text, loads] = [this.getMarkdown(), this.loads]
      const checked = check()
      await onSave(text, Array.isArray(checked) ? checked : await checked)
      // The host may have gone on to another page meanwhile.
      if (loads === this.loads) this.#saved = text
      this.#notify()
    })
  }

  /** The selection of rich mode. */
  get selection(): SourceSelection {
    if (!this.editor || !this.page) return { anchor: 0, head: 0 }
    const { state } = this.editor
    if (this.#placed?.selection === state.selection) return this.#placed.source
    return { anchor: offsetAt(state, state.selection.anchor), head: offsetAt(state, state.selection.head) }
  }

  /** Moves the selection of rich mode, and neither scrolls nor takes the focus. */
  select(source: SourceSelection): void {
    if (!this.editor || !this.page) return
    const { state, view } = this.editor
    const [$anchor, $head] = [source.anchor, source.head].map((offset) => state.doc.resolve(posAt(state, offset)))
    const selection = $anchor.pos === $head.pos ? Selection.near($head) : TextSelection.between($anchor, $head)
    view.dispatch(state.tr.setSelection(selection))
    this.#placed = { selection: view.state.selection, source }
  }
}

/** The start of the text, which is after any front matter, and never selects a block that a key would replace. */
function firstCaret({ doc }: Transaction): Selection {
  const start = doc.firstChild?.type.name === 'frontMatter' ? doc.firstChild.nodeSize : 0
  return Selection.findFrom(doc.resolve(start), 1, true) ?? Selection.atStart(doc)
}
