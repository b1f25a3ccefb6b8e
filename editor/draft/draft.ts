import type { Editor, EditorEvents } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { offsetAt, posAt } from '../../kit/source-positions.ts'
import { currentPage, getMarkdown } from '../../kit/source.ts'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Page } from '../../schema/page.ts'
import type { LiveHost } from '../host.ts'
import { createEditor, recipeOf } from './create-editor.ts'
import { Echoes } from './echoes.ts'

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
  /** The page as Markdown. */
  text: string
  /** Why the text is not in the editor, when it is not. */
  failure: Error | null = null
  sourceView: SourceView | null = null

  #recipe = ''
  #value: string | undefined
  #saved: string
  #echoes = new Echoes()
  #listeners = new Set<() => void>()
  #isLoading = false
  #isStale = false
  #step = 0
  #closing?: ReturnType<typeof setTimeout>
  /** Markup has no place in the document, so the exact offsets are kept for as long as the caret stays. */
  #placed?: { selection: Selection; source: SourceSelection }

  constructor(host: LiveHost) {
    this.host = host
    this.#value = host.props.value
    this.text = this.#saved = host.props.value ?? host.props.defaultValue ?? ''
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
    const { value, readOnly = false } = this.host.props
    if (!this.editor || this.#recipe !== recipeOf(this.host.props)) this.#open()
    if (this.editor?.options.editable === readOnly) this.editor.setEditable(!readOnly, false)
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
    const old = this.editor
    const selection = old && this.selection
    this.#recipe = recipeOf(this.host.props)
    old?.off('transaction', this.#onTransaction)
    if (old) setTimeout(() => old.destroy())
    try {
      this.editor = createEditor(this.host, this.host.props)
    } catch (error) {
      this.host.report(error)
      this.editor = createEditor(this.host, { dialect: this.host.props.dialect })
    }
    this.editor.on('transaction', this.#onTransaction)
    this.#write(this.text, (tr) => tr.setMeta('addToHistory', false).setSelection(firstCaret(tr)))
    if (selection) this.select(selection)
    this.#notify()
  }

  /** Puts a text in the editor, or keeps it here if it cannot be opened. */
  #write(text: string, finish: (tr: Transaction) => unknown): void {
    this.text = text
    this.#isLoading = true
    try {
      this.editor
        ?.chain()
        .setMarkdown(text)
        .command(({ tr }) => Boolean(finish(tr)))
        .run()
      this.failure = null
    } catch (error) {
      // A page past the size limit is bad input, which the writer is told of. Anything else is a fault.
      if (!this.failure && !(error instanceof RangeError)) this.host.report(error)
      this.failure = error instanceof Error ? error : new Error(String(error))
    } finally {
      this.#isLoading = this.#isStale = false
    }
  }

  #onTransaction = ({ editor, transaction, appendedTransactions }: EditorEvents['transaction']): void => {
    if (this.#isLoading || this.failure) return
    if (!transaction.docChanged && !appendedTransactions.some((tr) => tr.docChanged)) return
    this.host.guard(() => {
      this.#isStale = true
      const text = getMarkdown(editor.state)
      this.#isStale = false
      if (text === this.text) return
      this.text = text
      this.#reportChange()
    })
  }

  #reportChange(): void {
    const { text } = this
    this.#notify()
    const { value, onChange } = this.host.props
    if (value !== undefined) this.#echoes.expect(text)
    this.host.guard(() => onChange?.(text))
  }

  /** The page, to be stored. If the last edit could not be written as Markdown, it throws rather than leave it out. */
  getMarkdown(): string {
    return this.#isStale && this.editor ? getMarkdown(this.editor.state) : this.text
  }

  /** The parse of the text, unless it is past the limits. */
  get page(): Page | null {
    if (!this.editor || this.failure || this.#isStale) return null
    try {
      return currentPage(this.editor.state)
    } catch (error) {
      if (!(error instanceof RangeError)) this.host.report(error)
      return null
    }
  }

  /** Takes a page from the host. It is not an edit: it is neither reported nor undone. */
  load(text: string): void {
    this.#echoes.clear()
    this.#saved = text
    this.#write(text, (tr) => tr.setMeta('addToHistory', false))
    this.#notify()
  }

  /** Makes the writer's edit to the source, as an undo step of its own or as part of the last one. */
  edit(text: string, { continues = false } = {}): void {
    if (text === this.text) return
    if (!continues) this.#step--
    // The history keeps the transactions of one composition together, wherever in the document they fall.
    this.#write(text, (tr) => (continues ? tr : closeHistory(tr)).setMeta('composition', this.#step))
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
  save(check: () => Diagnostic[]): void {
    const { onSave } = this.host.props
    if (!onSave) return
    this.host.guard(async () => {
      const text = this.getMarkdown()
      await onSave(text, check())
      this.#saved = text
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
