import type { Node, NodeRange, ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, NodeSelection } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { selectedBlocks, selectedSpan } from '../../../extensions/editing/selected.ts'
import type { Found } from '../../../extensions/editing/structure.ts'
import { isCell, isItem, isList, isQuoteLike, traitsOf } from '../../../schema/traits.ts'

/** A block, and the element that draws it. */
export interface Block extends Found {
  element: HTMLElement
}

/** Whether a block is one of several that are selected. Its handle then stands for them all. */
export function isOneOfSelected({ selection }: EditorState, { node, pos }: Found): boolean {
  const { $from, $to } = selectedSpan(selection)
  const end = pos + node.nodeSize
  if (selection instanceof NodeSelection) return false
  return $from.pos < end && $to.pos > pos && ($from.pos < pos || $to.pos > end)
}

/** The blocks that a block's handle acts on. */
export function blocksOfHandle(state: EditorState, block: Found): NodeRange[] {
  return selectedBlocks(state.tr, isOneOfSelected(state, block) ? undefined : block.pos)
}

/** Whether a child has no handle of its own: it is a part of its parent, or its parent's handle stands beside it. */
function isPart(parent: Node, index: number): boolean {
  const { wrapper, parts, field } = traitsOf(parent)
  if (parent.inlineContent || wrapper || parts || field || parent.type.spec.tableRole) return true
  return index === 0 && (isItem(parent) || isQuoteLike(parent))
}

/** The innermost block with a handle, from the node after `$pos` outwards. */
function blockFrom(view: EditorView, $pos: ResolvedPos): Block | undefined {
  let depth = $pos.depth
  // What is in a cell has no handle of its own.
  for (let outer = depth; outer > 0; outer--) if (isCell($pos.node(outer))) depth = outer
  while (depth > 0 && isPart($pos.node(depth), $pos.index(depth))) depth--
  const pos = depth === $pos.depth ? $pos.pos : $pos.before(depth + 1)
  const node = view.state.doc.nodeAt(pos)
  const element = view.nodeDOM(pos)
  return node && !traitsOf(node).metadata && element instanceof HTMLElement ? { node, pos, element } : undefined
}

/** The block at a point of the window. A point in the margin counts as being at the edge of the text. */
export function blockAt(view: EditorView, x: number, y: number): Block | undefined {
  const box = view.dom.getBoundingClientRect()
  const { paddingLeft, paddingRight, direction } = getComputedStyle(view.dom)
  const [first, last] = [box.left + parseFloat(paddingLeft) + 2, box.right - parseFloat(paddingRight) - 2]
  const step = direction === 'rtl' ? -16 : 16
  let found: Block | undefined
  for (let left = Math.min(last, Math.max(x, first)); left >= first && left <= last; left += step) {
    const inside = view.posAtCoords({ left, top: y })?.inside ?? -1
    if (inside < 0) break
    const $pos = view.state.doc.resolve(inside)
    const block = blockFrom(view, $pos)
    if (!isList(block?.node)) found = block
    // Among a list's markers and indents, look further along the line for the item.
    if (!isList($pos.nodeAfter) && !isItem($pos.nodeAfter)) break
    if (Math.abs(left - x) > 320) break
  }
  return found
}
