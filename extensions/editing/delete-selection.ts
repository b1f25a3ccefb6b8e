import type { ResolvedPos } from '@tiptap/pm/model'
import { type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { holdsCells, isCell, isLiteral } from '../../schema/traits.ts'
import { selectNear } from './stops.ts'
import { setCaret } from './structure.ts'

// Text is never joined across a boundary: the edge of literal text, or of an isolating node such as a table or a tab.

/** The depth of the outermost boundary that is round one position and not round another. */
function boundaryDepth($pos: ResolvedPos, other: number): number | undefined {
  for (let depth = $pos.sharedDepth(other) + 1; depth <= $pos.depth; depth++) {
    if (isLiteral($pos.node(depth)) || $pos.node(depth).type.spec.isolating) return depth
  }
}

/** Whether a selection of text has a boundary between its ends. */
export function crossesBoundary(selection: Selection): boolean {
  const { $from, $to } = selection
  return selection instanceof TextSelection && !!(boundaryDepth($from, $to.pos) ?? boundaryDepth($to, $from.pos))
}

/** Deletes a range. Cells are only emptied, so that their table keeps its shape. */
function clear(tr: Transaction, from: number, to: number): void {
  if (!holdsCells(tr.doc.resolve(from).parent)) return void tr.delete(from, to)
  const cells: [number, number][] = []
  tr.doc.nodesBetween(from, to, (node, pos) => {
    if (isCell(node) && pos >= from) cells.unshift([pos + 1, pos + node.nodeSize - 1])
    return !isCell(node) || pos < from
  })
  for (const cell of cells) tr.replaceWith(...cell, tr.doc.type.schema.nodes.paragraph.create())
}

/** Deletes the selection. What is left behind a boundary stays there, apart from the text at the other end. */
export function deleteSelection(tr: Transaction): void {
  const { $from, $to, empty } = tr.selection
  if (empty) return
  if (!crossesBoundary(tr.selection)) return void tr.deleteSelection()
  const steps = tr.steps.length
  const [first, last] = [boundaryDepth($from, $to.pos), boundaryDepth($to, $from.pos)]
  let end = $to.pos
  if (last && $to.after(last) - $to.pos === $to.depth - last + 1) end = $to.after(last)
  else if (last) {
    for (let depth = $to.depth; depth >= last; depth--) clear(tr, $to.start(depth), $to.before(depth + 1))
    end = $to.before(last)
  }
  clear(tr, first ? $from.after(first) : $from.pos, end)
  for (let depth = first ?? Infinity; depth <= $from.depth; depth++) clear(tr, $from.after(depth + 1), $from.end(depth))
  const pos = tr.mapping.slice(steps).map($from.pos, -1)
  if (tr.doc.resolve(pos).parent.inlineContent) setCaret(tr, pos)
  else selectNear(tr, pos, -1)
}
