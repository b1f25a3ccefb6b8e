import type { Node } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { is, isEmptyParagraph } from '../../schema/traits.ts'
import { insertInline } from '../editing/insert-block.ts'
import { ancestor, setCaret } from '../editing/structure.ts'
import { identifierOf } from '../link/label.ts'

/** Adds footnotes at the end of the page, for calls at the selection. It returns the position of the first. */
export function addFootnotes(tr: Transaction, notes: readonly Node[]): number {
  // ReadMe does not look outside a component's body for a footnote's text.
  const body = ancestor(tr.selection.$to, (node) => is(node, 'component'))
  const $end = tr.doc.resolve(body ? body.pos + body.node.nodeSize - 1 : tr.doc.content.size)
  const isSpare = isEmptyParagraph($end.nodeBefore) && tr.selection.to !== $end.pos - 1
  const start = isSpare ? $end.pos - 2 : $end.pos
  tr.replaceWith(start, $end.pos, notes)
  return start
}

/** Puts a call with the first free number after the selection, and its empty text at the end of the page. */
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
  return setCaret(tr, addFootnotes(tr, [footnoteDefinition.createAndFill({ label })!]) + 2)
}
