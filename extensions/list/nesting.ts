// Moving blocks that are not items, such as code, into a list's item and out of it.
import { Fragment, NodeRange, Slice } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { ReplaceAroundStep } from '@tiptap/pm/transform'
import { isItem, isList } from '../../schema/traits.ts'
import { nodesOf, selectedBlocks } from '../editing/selected.ts'
import { continueNumbering, joinLists } from './edits.ts'

/** Moves the selected blocks into the last item of the list above them. A list below them goes on from that one. */
export function moveIntoItem(tr: Transaction, pos?: number): boolean {
  const [range, more] = selectedBlocks(tr, pos)
  const list = range?.parent.maybeChild(range.startIndex - 1)
  if (!list?.lastChild || more || !isList(list)) return false
  const item = list.lastChild
  if (!item.canReplace(item.childCount, item.childCount, Fragment.from(nodesOf(range)))) return false
  const { start, end } = range
  // The slice is open at its start, so the blocks go on from the item's content.
  const slice = new Slice(Fragment.from(list.copy(Fragment.from(item.copy()))), 2, 0)
  tr.step(new ReplaceAroundStep(start - 2, end, start, end, slice, 0, true))
  joinLists(tr, end)
  return true
}

/** Moves the selected blocks, and those after them in their item, out of the list. Its numbering goes on below them. */
export function moveOutOfItem(tr: Transaction, pos?: number): boolean {
  const [range, more] = selectedBlocks(tr, pos)
  if (!range || more || !isItem(range.parent) || range.startIndex === 0) return false
  const { $from, depth } = range
  const rest = new NodeRange($from, tr.doc.resolve($from.end(depth)), depth)
  const after = $from.indexAfter(depth - 2)
  if (!$from.node(depth - 2).canReplace(after, after, Fragment.from(nodesOf(rest)))) return false
  const hasLaterItems = $from.indexAfter(depth - 1) < $from.node(depth - 1).childCount
  tr.lift(rest, depth - 2)
  if (hasLaterItems) continueNumbering(tr, $from.before(depth - 1), rest.end + 2)
  return true
}
