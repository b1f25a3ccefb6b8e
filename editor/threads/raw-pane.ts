// This module needs CodeMirror, so it is loaded only with the raw pane.
import { Compartment, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, type ViewUpdate } from '@codemirror/view'
import { unfoldEffect, foldedRanges } from '@codemirror/language'
import type { RawEditor } from '../raw/raw-editor.ts'
import { visibleBand } from '../scrolling.ts'
import { classOf, type Highlighted, mapMark, type Mark, type Pane, type PaneEvents, type Range } from './marks.ts'

const setHighlights = StateEffect.define<DecorationSet>()

const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (set, tr) => tr.effects.find((effect) => effect.is(setHighlights))?.value ?? set.map(tr.changes),
  provide: (field) => EditorView.decorations.from(field),
})

/** Threads in the raw pane. */
export class RawPane implements Pane {
  readonly marks = new Map<string, Mark>()
  readonly content: HTMLElement
  readonly scroller: HTMLElement
  #raw: RawEditor
  #view: EditorView
  #events: PaneEvents
  #extensions = new Compartment()
  #highlighted: Highlighted = { ids: new Set() }

  constructor(raw: RawEditor, events: PaneEvents) {
    this.#raw = raw
    this.#view = raw.view
    this.#events = events
    this.content = raw.view.contentDOM
    this.scroller = raw.view.scrollDOM
    const extensions = [
      highlights,
      EditorView.updateListener.of((update) => this.#onUpdate(update)),
      EditorView.domEventObservers({ click: (event) => this.#onClick(event) }),
    ]
    raw.view.dispatch({ effects: StateEffect.appendConfig.of(this.#extensions.of(extensions)) })
  }

  destroy(): void {
    if (this.content.isConnected) this.#view.dispatch({ effects: this.#extensions.reconfigure([]) })
  }

  get isComposing(): boolean {
    return this.#view.composing
  }

  #onUpdate({ transactions, changes, docChanged, selectionSet, state, view }: ViewUpdate): void {
    // Undo comes from the store as others' edits do, but it scrolls.
    const isWriters = transactions.some(
      (tr) => tr.scrollIntoView || tr.isUserEvent('input') || tr.isUserEvent('delete'),
    )
    let needsDraw = false
    changes.iterChanges((oldFrom, oldTo, from, to, inserted) => {
      const edit = { from, to: from + oldTo - oldFrom, length: to - from, isWriters, breaksLine: inserted.lines > 1 }
      for (const mark of this.marks.values()) needsDraw = mapMark(mark, edit) || needsDraw
    })
    if (needsDraw) queueMicrotask(() => this.isComposing || this.draw(this.#highlighted))
    const { empty, head } = state.selection.main
    if ((selectionSet || (docChanged && isWriters)) && empty && view.hasFocus) this.#events.onCaret(this, head, 'move')
  }

  #onClick({ target }: MouseEvent): void {
    const { empty, head } = this.#view.state.selection.main
    if (empty && target instanceof Element && target.closest('.rme-thread-text'))
      this.#events.onCaret(this, head, 'click')
  }

  get selection(): Range {
    return this.rangeOf(this.#view.state.selection.main)
  }

  rangeOf({ from, to }: Mark): Range {
    const { source } = this.#raw
    return { from: source.offsetAt(from), to: source.offsetAt(to) }
  }

  markOf({ from, to }: Range): Mark {
    const { source } = this.#raw
    return { from: source.posAt(from), to: source.posAt(to) }
  }

  draw(highlighted: Highlighted): void {
    this.#highlighted = highlighted
    if (!this.content.isConnected) return
    const ranges = [...this.marks]
      .filter(([id, { from, to }]) => highlighted.ids.has(id) && from < to)
      .map(([id, { from, to }]) => Decoration.mark({ class: classOf(id, highlighted) }).range(from, to))
    this.#view.dispatch({ effects: setHighlights.of(Decoration.set(ranges, true)) })
  }

  topOf({ from }: Mark): number {
    const view = this.#view
    const isDrawn = from >= view.viewport.from && from <= view.viewport.to
    return (isDrawn ? view.coordsAtPos(from)?.top : undefined) ?? view.documentTop + view.lineBlockAt(from).top
  }

  reveal(mark: Mark, how: 'top' | 'ifHidden'): void {
    const effects: StateEffect<unknown>[] = []
    foldedRanges(this.#view.state).between(
      mark.from,
      mark.from,
      (from, to) => void effects.push(unfoldEffect.of({ from, to })),
    )
    const [top, band] = [this.topOf(mark), visibleBand(this.content)]
    if (how === 'top' || top < band.top || top + this.#view.defaultLineHeight > band.bottom) {
      effects.push(EditorView.scrollIntoView(mark.from, { y: how === 'top' ? 'start' : 'center' }))
    }
    this.#view.dispatch({ effects })
  }

  focus(mark?: Mark): void {
    if (mark) this.#view.dispatch({ selection: { anchor: mark.to } })
    this.#view.focus()
  }
}
