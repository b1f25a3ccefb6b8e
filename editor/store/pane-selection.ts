import type { Node } from '@tiptap/pm/model'
import { Selection, TextSelection } from '@tiptap/pm/state'
import { offsetAt, posAt } from '../../kit/source-positions.ts'
import { traitsOf } from '../../schema/traits.ts'
import type { PageStore } from './page-store.ts'

/** A selection, as offsets into the Markdown. */
export interface SourceSelection {
  anchor: number
  head: number
}

/** What the rest of the editor can ask of the raw pane. */
export interface RawPaneHandle {
  /** Whether it has the writer's caret: it is alone, or was used after the rich pane beside it. */
  readonly isActive: boolean
  insert(markdown: string): void
  select(selection: SourceSelection): void
  /** Does what the toolbar's action of that name does. */
  run(action: string): void
  /** The element that holds the text. */
  readonly content: HTMLElement
  /** How far down the window the line of an offset is. */
  topOf(offset: number): number
  /** Puts the caret at an offset, and scrolls its line to the top. */
  goTo(offset: number): void
  /** Scrolls to the caret. */
  reveal(): void
  focus(): void
}

/** The writer's selection, which is in the rich pane or the raw one, and its conversion between the two. */
export class PaneSelection {
  /** The raw pane, while it is shown. */
  rawPane: RawPaneHandle | null = null

  #store: PageStore
  /** An offset inside markup has no position in the document, so the exact offsets are kept until the caret moves. */
  #exact?: { selection: Selection; source: SourceSelection }

  constructor(store: PageStore) {
    this.#store = store
  }

  /** The selection of the rich pane. */
  get rich(): SourceSelection {
    const { editor } = this.#store
    if (!editor || !this.#store.loadedPage) return { anchor: 0, head: 0 }
    const { state } = editor
    if (this.#exact?.selection === state.selection) return this.#exact.source
    return { anchor: offsetAt(state, state.selection.anchor), head: offsetAt(state, state.selection.head) }
  }

  /** Moves the selection of the rich pane, and neither scrolls nor takes the focus. */
  select(source: SourceSelection): void {
    const { editor } = this.#store
    const loaded = this.#store.loadedPage
    if (!editor || !loaded) return
    if (Math.max(source.anchor, source.head) >= loaded.text.length && !this.#store.page) return
    const { state, view } = editor
    const [$anchor, $head] = [source.anchor, source.head].map((offset) => state.doc.resolve(posAt(state, offset)))
    const selection = $anchor.pos === $head.pos ? Selection.near($head) : TextSelection.between($anchor, $head)
    view.dispatch(state.tr.setSelection(selection))
    this.#exact = { selection: view.state.selection, source }
  }

  /** Inserts Markdown at the writer's caret, as a paste does. */
  insert(markdown: string): void {
    const store = this.#store
    if (store.host.props.readOnly) return
    if (this.rawPane?.isActive) this.rawPane.insert(markdown)
    else if (store.failure) store.edit(markdown + store.text)
    else store.editor?.commands.insertMarkdown(markdown)
  }
}

/** The caret of a page that has just opened: in its first text after any metadata, so that a key replaces no block. */
export function firstCaret(doc: Node): Selection {
  const start = traitsOf(doc.firstChild).metadata ? doc.child(0).nodeSize : 0
  return Selection.findFrom(doc.resolve(start), 1, true) ?? Selection.atStart(doc)
}
