import { GapCursor } from '@tiptap/pm/gapcursor'
import { NodeRange, type ResolvedPos } from '@tiptap/pm/model'
import { NodeSelection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { liftTarget } from '@tiptap/pm/transform'
import { is, isCell, isEmptyParagraph, isItem, isList, isQuoteLike, traitsOf } from '../../schema/traits.ts'
import { deleteBlocks } from '../editing/move-blocks.ts'
import { blocksAt } from '../editing/selected.ts'
import { type Direction, selectNear, stopFrom } from '../editing/stops.ts'
import { caretAtEdge, isInWrapper, isProse, selectNode, setCaret } from '../editing/structure.ts'
import { setTextType } from '../editing/turn-into.ts'
import { bodyStart } from './select-all.ts'

// Backspace (-1) and Delete (1) at the edge of a block. Only prose is ever joined to prose; anything else is entered.

/**
 * Whether only lists and quotes open and close between two textblocks. Backspace may also join text onto the end of a
 * titled container.
 */
function areJoinable($first: ResolvedPos, $second: ResolvedPos, direction: Direction): boolean {
  const shared = $first.sharedDepth($second.pos)
  const isOpen = ($pos: ResolvedPos, mayBeTitled: boolean): boolean => {
    for (let depth = shared + 1; depth < $pos.depth; depth++) {
      const node = $pos.node(depth)
      if (!isList(node) && !isItem(node) && !(mayBeTitled ? isQuoteLike(node) : is(node, 'blockquote'))) return false
    }
    return isProse($pos.parent)
  }
  return isOpen($first, direction < 0) && isOpen($second, false)
}

/** Makes one list of two that now touch. With bullets they are one whether or not they hold tasks. */
export function rejoinLists(tr: Transaction, pos: number): void {
  const { nodeBefore, nodeAfter } = tr.doc.resolve(pos)
  if (isList(nodeBefore) && isList(nodeAfter) && is(nodeBefore, 'orderedList') === is(nodeAfter, 'orderedList'))
    tr.join(pos)
}

function joinText(tr: Transaction, $first: ResolvedPos, $second: ResolvedPos): true {
  const shared = $first.sharedDepth($second.pos)
  setCaret(tr.delete($first.pos, $second.pos), $first.pos)
  // Two lists that a paragraph kept apart are now one.
  rejoinLists(tr, tr.selection.$from.after(shared + 1))
  return true
}

/** Removes the empty textblock at the caret if its parent can do without, and moves on. */
function removeEmptyBlock(tr: Transaction, $caret: ResolvedPos, direction: Direction): boolean {
  const container = $caret.node(-1)
  const index = $caret.index(-1)
  if ($caret.parent.content.size || container.childCount === 1 || !container.canReplace(index, index + 1)) return false
  deleteBlocks(tr, new NodeRange($caret, $caret, $caret.depth - 1), direction)
  rejoinLists(tr, $caret.before())
  return true
}

/** An empty block of code or other literal text gives way to a paragraph. */
function clearEmptyLiteral(tr: Transaction, $caret: ResolvedPos): boolean {
  if (isProse($caret.parent) && !isInWrapper($caret)) return false
  if ($caret.parent.content.size || traitsOf($caret.parent).metadata || traitsOf($caret.node(-1)).parts) return false
  const depth = isInWrapper($caret) ? $caret.depth - 1 : $caret.depth
  tr.replaceWith($caret.before(depth), $caret.after(depth), tr.doc.type.schema.nodes.paragraph.create())
  return setCaret(tr, $caret.before(depth) + 1)
}

function removeEmptyNeighbour(tr: Transaction, $caret: ResolvedPos, direction: Direction): boolean {
  const depth = isInWrapper($caret) ? $caret.depth - 1 : $caret.depth
  const container = $caret.node(depth - 1)
  const index = $caret.index(depth - 1) + direction
  if (!isEmptyParagraph(container.maybeChild(index)) || !container.canReplace(index, index + 1)) return false
  const pos = direction < 0 ? $caret.before(depth) - 2 : $caret.after(depth)
  tr.delete(pos, pos + 2)
  return true
}

/** Joins with the text beyond the edge, or else moves there. It never leaves a cell. */
function joinOrEnter(tr: Transaction, $caret: ResolvedPos, direction: Direction): true {
  const $edge = tr.doc.resolve(direction < 0 ? $caret.before() : $caret.after())
  const stop = stopFrom($edge, direction, 'all')
  if (stop instanceof TextSelection) {
    const [$first, $second] = direction < 0 ? [stop.$head, $caret] : [$caret, stop.$head]
    if (areJoinable($first, $second, direction)) return joinText(tr, $first, $second)
  }
  if (removeEmptyBlock(tr, $caret, direction) || !stop) return true
  for (let depth = $caret.sharedDepth(stop.from) + 1; depth < $caret.depth; depth++) {
    if (isCell($caret.node(depth))) return true
  }
  tr.setSelection(stop)
  return true
}

/** Backspace at the start of a container's first block: a quote is left, and an empty container is selected. */
function leaveStart(tr: Transaction, $caret: ResolvedPos): boolean {
  if ($caret.index(-1) > 0) return false
  const container = $caret.node(-1)
  if (is(container, 'blockquote')) {
    const range = new NodeRange($caret, $caret, $caret.depth - 1)
    return liftTarget(range) === range.depth - 1 && !!tr.lift(range, range.depth - 1)
  }
  const isEmpty = container.childCount === 1 && isEmptyParagraph($caret.parent)
  return isEmpty && container.type.isInGroup('block') && selectNode(tr, $caret.before(-1))
}

function deleteOrMove(tr: Transaction, direction: Direction): boolean {
  const { selection } = tr
  if (selection instanceof GapCursor) return selectNear(tr, selection.from, direction)
  if (selection instanceof NodeSelection && selection.node.isBlock) {
    const { $from, $to } = selection
    const isSparePart = traitsOf($from.parent).parts && $from.parent.canReplace($from.index(), $to.index())
    const range = isSparePart ? new NodeRange($from, $to, $from.depth) : blocksAt(tr)
    return !!range && deleteBlocks(tr, range, direction)
  }
  const $caret = caretAtEdge(selection, direction)
  if (!$caret) return false
  if (clearEmptyLiteral(tr, $caret)) return true
  if (direction > 0) {
    return removeEmptyBlock(tr, $caret, 1) || removeEmptyNeighbour(tr, $caret, 1) || joinOrEnter(tr, $caret, 1)
  }
  return (
    leaveStart(tr, $caret) ||
    (!isEmptyParagraph($caret.parent) && removeEmptyNeighbour(tr, $caret, -1)) ||
    (is($caret.parent, 'heading') && setTextType(tr, tr.doc.type.schema.nodes.paragraph)) ||
    joinOrEnter(tr, $caret, -1)
  )
}

/** What Backspace (-1) or Delete (1) does when there is no text on that side of the caret. It never leaves the body. */
export function deleteAtEdge(tr: Transaction, direction: Direction): boolean {
  const { selection } = tr
  const wasInBody = selection.from >= bodyStart(tr.doc)
  if (!deleteOrMove(tr, direction)) return false
  const start = bodyStart(tr.doc)
  if (!wasInBody || tr.selection.from >= start) return true
  return tr.docChanged ? selectNear(tr, start, 1) : !!tr.setSelection(selection)
}
