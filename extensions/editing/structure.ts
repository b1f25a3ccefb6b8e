import { type Fragment, type Node, NodeRange, type ResolvedPos, type Slice } from '@tiptap/pm/model'
import { NodeSelection, type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { is, traitsOf } from '../../schema/traits.ts'

/** A node, and the position just before it. */
export interface Found {
  node: Node
  pos: number
}

export const isProse = (node?: Node | null): boolean => is(node, 'paragraph', 'heading')
export const isBreak = (node?: Node | null): boolean => is(node, 'softBreak', 'hardBreak')

/** Whether a node lays out children of one kind, such as tabs. */
export const isGroup = (node: Node): boolean => !!traitsOf(node).childKind?.(node)

/** Whether the block that holds a position is directly in a wrapper. */
export const isInWrapper = ($pos: ResolvedPos): boolean => !!traitsOf($pos.node(-1)).wrapper

/** Whether a node is a container that can have a title, and has one. */
export const hasTitle = (node: Node): boolean => !!traitsOf(node).titled && is(node.firstChild, 'heading')

/** Whether a node has nothing in it that could hold the caret, like a rule or a self-closed tag. */
export function isSolid(node: Node): boolean {
  return node.isAtom || (!node.inlineContent && node.childCount === 0)
}

/** Whether a writer may put a block at a position. The schema would allow one between tabs, or before the page's metadata. */
export function takesBlock($pos: ResolvedPos, type = $pos.doc.type.schema.nodes.paragraph): boolean {
  const { parent } = $pos
  return parent.childCount > 0 && !isGroup(parent) && parent.canReplaceWith($pos.index(), $pos.index(), type)
}

/** The caret, if the selection is one and is in a textblock. */
export function caretOf(selection: Selection): ResolvedPos | undefined {
  const $caret = selection instanceof TextSelection ? selection.$cursor : null
  return $caret?.parent.isTextblock ? $caret : undefined
}

/** The caret, if it is at the start (-1) or the end (1) of a textblock. */
export function caretAtEdge(selection: Selection, side: -1 | 1): ResolvedPos | undefined {
  const $caret = caretOf(selection)
  return $caret?.parentOffset === (side < 0 ? 0 : $caret?.parent.content.size) ? $caret : undefined
}

/** The innermost node round a position that passes a test. */
export function ancestor($pos: ResolvedPos, test: (node: Node) => boolean): Found | undefined {
  for (let depth = $pos.depth; depth > 0; depth--) {
    if (test($pos.node(depth))) return { node: $pos.node(depth), pos: $pos.before(depth) }
  }
}

/** The node of one of some types that is at `pos` or round it. With no `pos`, the selection stands for it. */
export function findNode(tr: Transaction, pos: number | undefined, ...names: string[]): Found | undefined {
  if (pos !== undefined && !(pos >= 0 && pos <= tr.doc.content.size)) return
  const $pos = pos === undefined ? tr.selection.$from : tr.doc.resolve(pos)
  const node = pos !== undefined || tr.selection instanceof NodeSelection ? $pos.nodeAfter : null
  return node && is(node, ...names) ? { node, pos: $pos.pos } : ancestor($pos, (parent) => is(parent, ...names))
}

/** Puts the caret at a position in inline content. */
export function setCaret(tr: Transaction, pos: number): true {
  tr.setSelection(TextSelection.create(tr.doc, pos))
  return true
}

/** Selects the node at a position. */
export function selectNode(tr: Transaction, pos: number): true {
  tr.setSelection(NodeSelection.create(tr.doc, pos))
  return true
}

/** Replaces a container by its content, if its parent can hold that. A wrapper round it goes too, unless the content is just its parts. */
export function unwrap(tr: Transaction, { node, pos }: Found): boolean {
  const $inside = tr.doc.resolve(pos + 1)
  const depth = $inside.depth - (traitsOf($inside.node(-1)).wrapper && !traitsOf(node).parts ? 2 : 1)
  if (!$inside.node(depth).canReplace($inside.index(depth), $inside.index(depth) + 1, node.content)) return false
  tr.lift(new NodeRange($inside, tr.doc.resolve($inside.end()), $inside.depth), depth)
  return true
}

/** The inline content of a slice that is a part of one textblock, whatever was round that. */
export function inlineOf({ content, openStart, openEnd }: Slice): Fragment | undefined {
  let inner = content
  for (let depth = Math.min(openStart, openEnd); depth > 0 && inner.childCount === 1; depth--)
    inner = inner.child(0).content
  return inner.firstChild?.isInline ? inner : undefined
}
