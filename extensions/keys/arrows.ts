import { GapCursor } from '@tiptap/pm/gapcursor'
import type { ResolvedPos } from '@tiptap/pm/model'
import { NodeSelection, type Selection, type Transaction } from '@tiptap/pm/state'
import { cellAround, nextCell } from '@tiptap/pm/tables'
import type { EditorView } from '@tiptap/pm/view'
import { isItem, isList, isQuoteLike, traitsOf } from '../../schema/traits.ts'
import { type Direction, stopFrom } from '../editing/stops.ts'
import { caretAtEdge, isProse, setCaret } from '../editing/structure.ts'
import { crossInlineEdge, leaveMarks } from './inline-edges.ts'

export type Arrow = 'left' | 'right' | 'up' | 'down'

/** Which way an arrow goes through the text. In a right-to-left block, left is forwards. */
export function directionOf(view: EditorView, arrow: Arrow): Direction {
  if (arrow === 'up' || arrow === 'down') return arrow === 'up' ? -1 : 1
  const { $head } = view.state.selection
  const { node } = view.domAtPos($head.start())
  const isRightToLeft = node instanceof Element && getComputedStyle(node).direction === 'rtl'
  return (arrow === 'left') === isRightToLeft ? 1 : -1
}

/** The position between blocks from which an arrow leaves the selection, if it does leave its block. */
function edgeOf(view: EditorView, arrow: Arrow, direction: Direction): ResolvedPos | undefined {
  const { selection, doc } = view.state
  const $pos = direction > 0 ? selection.$to : selection.$from
  if (selection instanceof GapCursor || (selection instanceof NodeSelection && selection.node.isBlock)) return $pos
  const isVertical = arrow === 'up' || arrow === 'down'
  let depth = $pos.depth
  while ($pos.node(depth).isInline) depth--
  if (!$pos.node(depth).isTextblock) return
  const leaves =
    traitsOf($pos.parent).slot ||
    caretAtEdge(selection, direction) ||
    (isVertical && (selection.empty || selection instanceof NodeSelection) && view.endOfTextblock(arrow))
  return leaves ? doc.resolve(direction > 0 ? $pos.after(depth) : $pos.before(depth)) : undefined
}

/** Up and down go from a cell to the one above or below it, or out of the table. */
function stopInColumn($edge: ResolvedPos, stop: Selection | undefined, direction: Direction): Selection | undefined {
  const $cell = cellAround($edge)
  if (!$cell || (stop && stop.from > $cell.pos && stop.to < $cell.pos + $cell.nodeAfter!.nodeSize)) return stop
  const $next = nextCell($cell, 'vert', direction)
  if (!$next) return stopFrom($cell.doc.resolve(direction > 0 ? $cell.after(-1) : $cell.before(-1)), direction)
  return stopFrom($cell.doc.resolve($next.pos + (direction > 0 ? 1 : $next.nodeAfter!.nodeSize - 1)), direction, 'all')
}

/** Whether only prose, lists and quotes are crossed. They are always shown, and there a browser keeps the column. */
function isPlainMove($from: ResolvedPos, { $head, empty }: Selection): boolean {
  const shared = $from.sharedDepth($head.pos)
  const isPlain = ($pos: ResolvedPos): boolean => {
    for (let depth = shared + 1; depth <= $pos.depth; depth++) {
      const node = $pos.node(depth)
      if (!isProse(node) && !isList(node) && !isItem(node) && !isQuoteLike(node)) return false
    }
    return true
  }
  return empty && isProse($head.parent) && isPlain($from) && isPlain($head)
}

/** Moves to the next gap, block or text in the page's order, whether or not it is shown yet. */
export function moveByArrow(tr: Transaction, view: EditorView, arrow: Arrow): boolean {
  const direction = directionOf(view, arrow)
  const isVertical = arrow === 'up' || arrow === 'down'
  const { selection } = tr
  if (!isVertical && (crossInlineEdge(tr, direction) || leaveMarks(tr, direction))) return true
  const $edge = edgeOf(view, arrow, direction)
  if (!$edge) {
    const isOnInline = !isVertical && selection instanceof NodeSelection
    return isOnInline && setCaret(tr, direction > 0 ? selection.to : selection.from)
  }
  let stop = stopFrom($edge, direction, selection instanceof GapCursor ? 'first' : undefined)
  if (isVertical) stop = stopInColumn($edge, stop, direction)
  const isInProse = isProse(selection.$from.parent)
  if (!stop) return !selection.$from.parent.inlineContent
  if (isInProse && isPlainMove(selection.$from, stop)) return false
  tr.setSelection(stop)
  return true
}
