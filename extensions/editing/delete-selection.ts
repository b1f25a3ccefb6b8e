import { type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { selectNear } from './stops.ts'
import { isLiteral, setCaret } from './structure.ts'

/** Whether a selection runs into or out of literal text, where deleting it would join that text with prose. */
export function crossesLiteral(selection: Selection): boolean {
  const { $from, $to } = selection
  return (
    selection instanceof TextSelection && !$from.sameParent($to) && (isLiteral($from.parent) || isLiteral($to.parent))
  )
}

/** Deletes the selection. What is left of literal text at either end stays apart from what is at the other. */
export function deleteSelection(tr: Transaction): void {
  const { $from, $to, empty } = tr.selection
  if (empty) return
  if (!crossesLiteral(tr.selection)) return void tr.deleteSelection()
  const steps = tr.steps.length
  const keepsEnd = isLiteral($to.parent) && $to.pos < $to.end()
  const start = isLiteral($from.parent) ? $from.after() : $from.pos
  const end = !isLiteral($to.parent) ? $to.pos : keepsEnd ? $to.before() : $to.after()
  if (keepsEnd) tr.delete($to.start(), $to.pos)
  tr.delete(start, end)
  if (start > $from.pos) tr.delete($from.pos, $from.end())
  const pos = tr.mapping.slice(steps).map($from.pos, -1)
  if (tr.doc.resolve(pos).parent.inlineContent) setCaret(tr, pos)
  else selectNear(tr, pos, -1)
}
