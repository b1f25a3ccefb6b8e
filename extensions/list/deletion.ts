import { NodeRange, type ResolvedPos } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { isEmptyParagraph, isItem, isList } from '../../schema/traits.ts'
import { deleteBlocks } from '../editing/move-blocks.ts'
import { selectNear } from '../editing/stops.ts'
import { caretAtEdge } from '../editing/structure.ts'
import { deleteAtEdge, rejoinLists } from '../keys/join.ts'
import { outdentItems } from './edits.ts'

/** Whether moving the item at the caret out a level would give other items a new parent. */
function holdsOthers($caret: ResolvedPos): boolean {
  const isLastIn = (depth: number): boolean => $caret.indexAfter(depth) === $caret.node(depth).childCount
  const isNested = isItem($caret.node(-3))
  return $caret.node(-1).children.some(isList) || (isNested && !(isLastIn(-2) && isLastIn(-3)))
}

/** Removes an item's marker. Its blocks join the previous item, or move before the list if it is the first item. */
function removeMarker(tr: Transaction, $caret: ResolvedPos): void {
  if ($caret.index(-2) > 0) return void tr.join($caret.before(-1))
  const blocks = new NodeRange(tr.doc.resolve($caret.start(-1)), tr.doc.resolve($caret.end(-1)), $caret.depth - 1)
  tr.lift(blocks, $caret.depth - 3)
  rejoinLists(tr, tr.mapping.map($caret.end(-1), -1))
}

/** Backspace at the start of an item outdents it. If that would move other items, only its marker is removed. */
export function backspaceInItem(tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, -1)
  if (!$caret || !isItem($caret.node(-1)) || $caret.index(-1) > 0) return false
  const isEmpty = isEmptyParagraph($caret.parent)
  const isFirst = $caret.index(-2) === 0
  const isBetween = !isFirst && $caret.indexAfter(-2) < $caret.node(-2).childCount
  const startsOuterList = isFirst && !isItem($caret.node(-3))
  if (startsOuterList || !(holdsOthers($caret) || (isEmpty && isBetween))) return outdentItems(tr)
  removeMarker(tr, $caret)
  // An empty paragraph with no marker would leave a gap in the list.
  if (isEmpty) deleteAtEdge(tr, -1)
  return true
}

/** Delete in an empty item removes it, so that the next item keeps its own level and checked state. */
export function deleteEmptyItem(tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, 1)
  if (!$caret || !isEmptyParagraph($caret.parent) || !isItem($caret.node(-1)) || $caret.node(-1).childCount > 1)
    return false
  deleteBlocks(tr, new NodeRange($caret, $caret, $caret.depth - 1))
  return selectNear(tr, tr.mapping.map($caret.pos, -1), 1)
}
