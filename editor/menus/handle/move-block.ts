import type { Node, ResolvedPos } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { blocksAt, deleteBlocks } from '../../../extensions/editing/block-commands.ts'
import { selectNear } from '../../../extensions/editing/stops.ts'
import { type Found, isGroup, isItem, isList, takesBlock } from '../../../extensions/editing/structure.ts'
import { joinLists } from '../../../extensions/lists/list-edits.ts'

/** Whether a block can be dropped at a position. A tab, card or column goes only among its own kind. */
export function canDrop({ node, pos }: Found, $to: ResolvedPos): boolean {
  if ($to.pos > pos && $to.pos < pos + node.nodeSize) return false
  const from = $to.doc.resolve(pos).parent
  if (isGroup(from)) return isGroup($to.parent) && $to.parent.attrs.name === from.attrs.name
  if (node.type.name === 'esm') return $to.depth === 0 && takesBlock($to, node.type)
  return isList($to.parent) || takesBlock($to, isItem(node) ? from.type : node.type)
}

/** Inserts a block, and gives its position. An item gets a list round it, and any other block parts the list. */
function place(tr: Transaction, node: Node, list: Node, pos: number): number {
  const $pos = tr.doc.resolve(pos)
  const isAmongItems = isList($pos.parent)
  if (isAmongItems && !isItem(node)) {
    if ($pos.nodeBefore && $pos.nodeAfter) tr.split(pos)
    pos += $pos.nodeBefore ? 1 : -1
  }
  if (isAmongItems || !isItem(node)) {
    tr.insert(pos, node)
    return pos
  }
  const steps = tr.steps.length
  const wrapped = list.type.create(null, node)
  tr.insert(pos, wrapped)
  joinLists(tr, pos + wrapped.nodeSize)
  joinLists(tr, pos)
  return tr.mapping.slice(steps + 1).map(pos + 2) - 1
}

/** Moves a block to a position that `canDrop` allows. The node stays the same object, so its spelling goes with it. */
export function moveBlock(tr: Transaction, block: Found, to: number): boolean {
  const { node, pos } = block
  if (to >= pos && to <= pos + node.nodeSize) return false
  const placed = place(tr, node, tr.doc.resolve(pos).parent, to)
  const steps = tr.steps.length
  const original = blocksAt(tr, tr.mapping.map(pos + Number(!node.isLeaf), 1) - Number(!node.isLeaf))
  if (!original) return false
  deleteBlocks(tr, original)
  // Two lists that the block stood between.
  joinLists(tr, tr.mapping.slice(steps).map(original.start))
  return selectNear(tr, tr.mapping.slice(steps).map(placed + 1) - 1, 1)
}
