import type { Attrs, Node, NodeType } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { findWrapping } from '@tiptap/pm/transform'
import { is, isGroup, isList } from './structure.ts'

/** Whether a node's children are parts of it, and cannot be wrapped or moved one by one like other blocks. */
export function isMadeOfParts(node: Node): boolean {
  return is(node, 'magicBlock', 'codeTabs', 'figure', 'table', 'tableRow') || isGroup(node) || isList(node)
}

/** Wraps the selected blocks. A part of something, such as a code tab or an item, is wrapped with the whole. */
export function wrapSelection(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  const { $from, $to } = tr.selection
  const isTaskText = (parent: Node): boolean => is(parent, 'taskItem') && parent.firstChild === $from.parent
  const range = $from.blockRange(
    $to,
    (parent) => !parent.inlineContent && !isMadeOfParts(parent) && !isTaskText(parent),
  )
  const wrapping = range && range.end > range.start && findWrapping(range, type, attrs)
  if (wrapping) tr.wrap(range, wrapping)
  return !!wrapping
}

/** Wraps the paragraph at the caret and no more, as a typed marker does. A task's own text cannot be wrapped. */
export function wrapParagraph(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  const { $from } = tr.selection
  return $from.node(-1).canReplaceWith($from.index(-1), $from.indexAfter(-1), type) && wrapSelection(tr, type, attrs)
}
