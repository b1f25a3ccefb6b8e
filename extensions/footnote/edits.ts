import type { Transaction } from '@tiptap/pm/state'
import { insertInline } from '../editing/insert-block.ts'
import { setCaret } from '../editing/structure.ts'
import { addDefinitions } from '../link/label-lookup.ts'
import { identifierOf } from '../link/label.ts'

/** Inserts a call with the first unused number after the selection, and an empty definition at the end of the page. */
export function insertFootnote(tr: Transaction): boolean {
  const { footnoteReference, footnoteDefinition } = tr.doc.type.schema.nodes
  const { $to } = tr.selection
  const taken = new Set<string>()
  tr.doc.descendants((node) => {
    if (node.type === footnoteDefinition) taken.add(identifierOf(node.attrs.label))
    return !node.inlineContent
  })
  let number = 1
  while (taken.has(String(number))) number++
  const label = String(number)
  if ($to.parent.inlineContent) setCaret(tr, $to.pos)
  if (!insertInline(tr, footnoteReference.create({ label }))) return false
  return setCaret(tr, addDefinitions(tr, [footnoteDefinition.createAndFill({ label })!]) + 2)
}
