import type { Editor, EditorEvents } from '@tiptap/core'
import { Selection, type Transaction } from '@tiptap/pm/state'
import { ReplaceStep } from '@tiptap/pm/transform'
import { blockEndAt, offsetAt, posAt } from '../../kit/source-positions.ts'
import { unloadedText } from '../../kit/source.ts'
import { isShown } from '../../ui/dom.ts'
import { focusedIn } from '../../ui/focus.ts'
import { type Highlight, highlight } from '../menus/highlights.ts'
import { scrollToPosition } from '../scrolling.ts'
import type { PageStore } from '../store/page-store.ts'
import { viewsAround } from '../views/view.ts'
import {
  classOf,
  type Edit,
  type Highlighted,
  mapMark,
  type Mark,
  type Pane,
  type PaneEvents,
  type Range,
} from './marks.ts'
import { movesOf } from './moves.ts'

/** Threads in the rich pane. It keeps its marks while it is hidden too, since raw edits reach it as small steps. */
export class RichPane implements Pane {
  readonly marks = new Map<string, Mark>()
  readonly content: HTMLElement
  #editor: Editor
  #store: PageStore
  #events: PaneEvents
  #highlighted: Highlighted = { ids: new Set() }
  #hasDrawn = false

  constructor(editor: Editor, store: PageStore, events: PaneEvents) {
    this.#editor = editor
    this.#store = store
    this.#events = events
    this.content = editor.view.dom
    editor.on('transaction', this.#onTransaction)
    this.content.addEventListener('click', this.#onClick)
  }

  destroy(): void {
    this.#editor.off('transaction', this.#onTransaction)
    this.content.removeEventListener('click', this.#onClick)
    this.draw({ ids: new Set() })
  }

  get scroller(): HTMLElement {
    return this.content.closest<HTMLElement>('.rme-rich') ?? this.content
  }

  get isComposing(): boolean {
    return this.#editor.view.composing
  }

  /** Moves the marks through a transaction. Returns whether one ends up where ProseMirror does not put its highlight. */
  #map(tr: Transaction, isWriters: boolean): boolean {
    const edits: Edit[] = []
    for (const step of tr.steps) {
      const breaksLine = !(step instanceof ReplaceStep) || !step.slice.content.firstChild?.isInline
      step.getMap().forEach((oldFrom, oldTo, from, to) => {
        edits.push({ from, to: from + oldTo - oldFrom, length: to - from, isWriters, breaksLine })
      })
    }
    const moved = movesOf(tr)
    let needsDraw = false
    for (const mark of this.marks.values()) {
      const before = { from: mark.from, to: mark.to }
      for (const edit of edits) {
        // ProseMirror never lets a highlight grow at its edge.
        const reachesEdge = edit.from <= mark.from || edit.to >= mark.to
        if (mapMark(mark, edit) && reachesEdge && edit.length) needsDraw = true
      }
      const range = before.from < before.to && mark.from === mark.to && moved(before)
      if (range) Object.assign(mark, range)
      needsDraw ||= !!range
    }
    return needsDraw
  }

  #onTransaction = ({ editor, transaction, appendedTransactions }: EditorEvents['transaction']): void => {
    // Undo on a shared page arrives as others' edits do, but it scrolls.
    const isWriters = transaction.getMeta('addToHistory') !== false || transaction.scrolledIntoView
    const edits = [transaction, ...appendedTransactions].filter((tr) => tr.docChanged)
    const needsDraw = edits.map((tr) => this.#map(tr, isWriters)).includes(true)
    if (needsDraw) queueMicrotask(() => editor.isDestroyed || this.isComposing || this.draw(this.#highlighted))
    if (edits.length) this.#events.onEdit(isWriters)
    const { empty, head } = editor.state.selection
    const hasMoved = isWriters && (transaction.selectionSet || transaction.docChanged)
    if (hasMoved && empty && editor.view.hasFocus()) this.#events.onCaret(this, head, 'move')
  }

  #onClick = ({ target, clientX, clientY }: MouseEvent): void => {
    if (
      this.content.ownerDocument.getSelection()?.isCollapsed === false &&
      this.#editor.state.selection.$from.parent.inlineContent
    )
      return
    const isOnMark = target instanceof Element && target.closest('.rme-thread-text')
    const found = isOnMark && this.#editor.view.posAtCoords({ left: clientX, top: clientY })
    this.#events.onCaret(this, found ? found.pos : -1, 'click')
  }

  /**
   * A selection in text that a view draws from its node, such as a title in a field or on a tab. ProseMirror knows
   * nothing of that, so the words are looked for in the node's source.
   */
  #selectionInView(): Range | undefined {
    const field = focusedIn(this.content)
    const isField = field instanceof HTMLTextAreaElement || field instanceof HTMLInputElement
    const selection = this.content.ownerDocument.getSelection()
    const start = isField ? field : selection?.isCollapsed === false && selection.anchorNode
    const [view] = start && this.content.contains(start) ? viewsAround(start, this.content) : []
    const pos = start && !view?.contentDOM?.contains(start) ? view?.getPos() : undefined
    if (pos === undefined || !(isField || view.dom.contains(selection?.focusNode ?? null))) return undefined
    const shown = isField
      ? field.value.slice(field.selectionStart ?? 0, field.selectionEnd ?? 0) || field.value
      : String(selection)
    const whole = this.rangeOf({ from: pos, to: pos + view.node.nodeSize })
    const words = shown
      .trim()
      .split(/\s+/)
      .map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
    const found = new RegExp(words.join('\\s+')).exec(this.#store.text.slice(whole.from, whole.to))
    return found?.[0] ? { from: whole.from + found.index, to: whole.from + found.index + found[0].length } : whole
  }

  get selection(): Range {
    const inView = this.#selectionInView()
    if (inView) return inView
    const { ranges } = this.#editor.state.selection
    const from = Math.min(...ranges.map(({ $from }) => $from.pos))
    return this.rangeOf({ from, to: Math.max(...ranges.map(({ $to }) => $to.pos)) })
  }

  rangeOf({ from, to }: Mark): Range {
    const { state } = this.#editor
    const $from = state.doc.resolve(from)
    // From the very end of a block's text, the markup of the next block would be taken in.
    const isAtEnd = from < to && $from.parent.inlineContent && !$from.nodeAfter
    const next = isAtEnd && Selection.findFrom(state.doc.resolve($from.after()), 1)
    const start = offsetAt(state, next && next.from < to ? next.from : from)
    return { from: start, to: from < to ? Math.max(start, this.#endOffset(to)) : start }
  }

  /** The offset after what stands before a position, without the markup that closes it or opens the next block. */
  #endOffset(pos: number): number {
    const { state } = this.#editor
    const $pos = state.doc.resolve(pos)
    if (!$pos.parent.inlineContent) return blockEndAt(state, pos)
    if (!$pos.parentOffset) {
      const previous = Selection.findFrom(state.doc.resolve($pos.before()), -1)
      return previous ? this.#endOffset(previous.to) : 0
    }
    const [letter, start] = [$pos.nodeBefore?.text?.at(-1), offsetAt(state, pos - 1)]
    const spelling = letter && [letter, `\\${letter}`].findLast((each) => this.#store.text.startsWith(each, start))
    // An ampersand may begin a character reference.
    return spelling && spelling !== '&' ? start + spelling.length : offsetAt(state, pos)
  }

  markOf(range: Range): Mark | undefined {
    const { state } = this.#editor
    if (this.#store.failure || range.to > this.#store.text.length - unloadedText(state).length) return undefined
    const from = posAt(state, range.from)
    const $last = state.doc.resolve(posAt(state, Math.max(range.from, range.to - 1)))
    // An offset in a block without text gives the position before that block.
    if (!$last.parent.inlineContent)
      return { from, to: $last.pos + ($last.nodeAfter?.nodeSize ?? 0), isApproximate: from === $last.pos }
    // In markup, the last character gives the position after it, and so does the end of the range.
    const to = Math.min(posAt(state, range.to), $last.end())
    if (from < to) return { from, to }
    // The range is all markup, such as a link's address, so the text beside it stands in.
    const { nodeBefore, nodeAfter, pos } = $last
    const before = nodeBefore?.nodeSize ?? 0
    return { from: pos - before, to: before ? pos : pos + (nodeAfter?.nodeSize ?? 0), isApproximate: true }
  }

  draw(highlighted: Highlighted): void {
    this.#highlighted = highlighted
    if (this.#editor.isDestroyed) return
    const { doc } = this.#editor.state
    const ranges: Highlight[] = []
    for (const [id, { from, to }] of this.marks) {
      if (!highlighted.ids.has(id) || from >= to) continue
      const className = classOf(id, highlighted)
      ranges.push({ from, to, className })
      const $from = doc.resolve(from)
      if ($from.parent.inlineContent && to <= $from.end()) continue
      doc.nodesBetween(from, to, (node, pos) => {
        if (node.isBlock && node.isAtom)
          ranges.push({ from: pos, to: pos + node.nodeSize, className: `${className} rme-thread-block`, isBlock: true })
        return !node.inlineContent
      })
    }
    if (ranges.length || this.#hasDrawn) highlight(this.#editor, 'threads', ranges)
    this.#hasDrawn = ranges.length > 0
  }

  #nodeAt(pos: number): Node {
    const { view, state } = this.#editor
    return (!state.doc.resolve(pos).parent.inlineContent && view.nodeDOM(pos)) || view.domAtPos(pos, 1).node
  }

  topOf({ from }: Mark): number {
    const { view, state } = this.#editor
    // Measuring inside a block that is far out of sight would make the browser lay it out.
    const $from = state.doc.resolve(from)
    const block = view.nodeDOM($from.depth ? $from.before(1) : from)
    const box = block instanceof Element ? block.getBoundingClientRect() : undefined
    if (box?.height && (box.bottom < -innerHeight || box.top > 2 * innerHeight)) return box.top
    let node = this.#nodeAt(from)
    if (isShown(node)) return view.coordsAtPos(from).top
    // Text in a closed tab has no box, so the nearest block round it stands in.
    while (node.parentElement && !isShown(node)) node = node.parentElement
    return node instanceof Element ? node.getBoundingClientRect().top : 0
  }

  reveal({ from }: Mark, how: 'top' | 'ifHidden'): void {
    const target = this.#nodeAt(from)
    for (const around of viewsAround(target.parentNode, this.content)) {
      this.#store.host.guard(() => around.parts.reveal?.(target))
    }
    scrollToPosition(this.#editor, from, how)
  }

  focus(mark?: Mark): void {
    const { view, state } = this.#editor
    if (mark)
      view.dispatch(state.tr.setSelection(Selection.findFrom(state.doc.resolve(mark.to), -1, true) ?? state.selection))
    view.focus()
  }
}
