import type { ResolvedPos } from '@tiptap/pm/model'
import { NodeSelection, type Selection, type Transaction } from '@tiptap/pm/state'
import { CellSelection } from '@tiptap/pm/tables'
import { selectedSpan } from './selected.ts'
import { type Direction, stopFrom } from './stops.ts'
import { isSolid, setCaret } from './structure.ts'

/** The nearest caret or gap from a position, past any blocks and images that can only be selected. */
function caretFrom($pos: ResolvedPos, direction: Direction): Selection | undefined {
  let stop = stopFrom($pos, direction)
  while (stop && !stop.empty) {
    const $edge = direction > 0 ? stop.$to : stop.$from
    // A selected node in a slot is left by the slot's edge, since a slot takes no caret.
    stop = stopFrom($pos.doc.resolve($edge.pos + ($edge.parent.inlineContent ? direction : 0)), direction)
  }
  return stop
}

/**
 * Makes the selection a caret, so that the next key replaces nothing. The caret goes to the end of selected text, of
 * the first line of a selected block, or of the first selected cell.
 */
export function leaveCaret(tr: Transaction): true {
  const { doc, selection } = tr
  if (selection.empty) return true
  if (selection instanceof NodeSelection && selection.node.isBlock && !isSolid(selection.node)) {
    const first = stopFrom(selection.$from, 1, 'all')
    if (first?.empty) return setCaret(tr, first.$from.end())
  }
  const isCells = selection instanceof CellSelection
  const $end = isCells
    ? doc.resolve(selection.ranges.reduce((least, { $to }) => Math.min(least, $to.pos), Infinity))
    : selectedSpan(selection).$to
  const inCell = isCells ? stopFrom($end, -1, 'all') : undefined
  const caret = inCell?.empty ? inCell : (caretFrom($end, 1) ?? caretFrom($end, -1))
  if (caret) tr.setSelection(caret)
  return true
}
