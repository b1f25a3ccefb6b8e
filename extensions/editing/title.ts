// Containers with the `titled` trait: their title is their first child, when that is a heading.
import type { Transaction } from '@tiptap/pm/state'
import { type Found, hasTitle, setCaret } from './structure.ts'

/** The attributes of a new title. */
export const TITLE = { level: 3 }

/** Gives a container an empty title, or takes its title away. The words of that title become its first paragraph. */
export function toggleTitle(tr: Transaction, { node, pos }: Found): boolean {
  const { heading, paragraph } = tr.doc.type.schema.nodes
  const start = pos + 1
  if (!hasTitle(node)) return setCaret(tr.insert(start, heading.create(TITLE)), start + 1)
  if (!node.canReplaceWith(0, 1, paragraph)) return false
  const title = node.child(0)
  if (title.content.size || node.childCount === 1) tr.setNodeMarkup(start, paragraph)
  else tr.delete(start, start + title.nodeSize)
  return true
}
