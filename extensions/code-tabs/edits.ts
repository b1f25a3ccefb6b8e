import { NodeRange } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { is } from '../../schema/traits.ts'
import { deleteBlocks } from '../editing/move-blocks.ts'
import { shifted } from '../editing/stops.ts'
import { findNode, setCaret, unwrap } from '../editing/structure.ts'

/** Adds an empty tab at the end of a group. A lone block of code becomes the first tab of one. */
export function addTab(tr: Transaction, pos?: number): boolean {
  const { codeBlock, codeTabs } = tr.doc.type.schema.nodes
  const found = findNode(tr, pos, 'codeBlock', 'codeTabs')
  if (!found) return false
  const $pos = tr.doc.resolve(found.pos)
  const isLone = found.node.type === codeBlock && $pos.parent.type !== codeTabs
  if (isLone)
    tr.wrap(new NodeRange($pos, tr.doc.resolve(found.pos + found.node.nodeSize), $pos.depth), [{ type: codeTabs }])
  const end = $pos.parent.type === codeTabs ? $pos.end() : tr.doc.resolve(found.pos + 1).end()
  return setCaret(tr.insert(end, codeBlock.create()), end + 1)
}

/** Moves a tab `by` positions to the right, or to the left when `by` is negative. */
export function moveTab(tr: Transaction, by: number, pos?: number): boolean {
  const tab = findNode(tr, pos, 'codeBlock')
  if (!tab) return false
  const $tab = tr.doc.resolve(tab.pos)
  const index = $tab.index() + by
  if (!is($tab.parent, 'codeTabs') || !by || !$tab.parent.maybeChild(index)) return false
  const { selection } = tr
  const end = tab.pos + tab.node.nodeSize
  const target = by < 0 ? $tab.posAtIndex(index) : $tab.posAtIndex(index + 1) - tab.node.nodeSize
  tr.delete(tab.pos, end).insert(target, tab.node)
  if (selection.from < tab.pos || selection.to > end) return setCaret(tr, target + 1)
  tr.setSelection(shifted(selection, tr.doc, target - tab.pos))
  return true
}

/** Removes a tab. If only one tab remains, it becomes a plain code block. */
export function removeTab(tr: Transaction, pos?: number): boolean {
  const tab = findNode(tr, pos, 'codeBlock')
  if (!tab) return false
  const $tab = tr.doc.resolve(tab.pos)
  if (!is($tab.parent, 'codeTabs')) return false
  deleteBlocks(tr, new NodeRange($tab, tr.doc.resolve(tab.pos + tab.node.nodeSize), $tab.depth), -1)
  return $tab.parent.childCount !== 2 || unwrap(tr, { node: tr.doc.nodeAt($tab.before())!, pos: $tab.before() })
}
