import type { Node } from '@tiptap/pm/model'
import { is, isItem, isList } from '../../extensions/editing/structure.ts'

const isCode = (node: Node): boolean => is(node, 'codeBlock', 'codeTabs')

/** A list can start on the line under a paragraph only with an item that has content, and if numbered only at 1. */
function interruptsParagraph(list: Node): boolean {
  return (
    (list.attrs.start ?? 1) === 1 && (list.child(0).type.name === 'taskItem' || list.child(0).child(0).content.size > 0)
  )
}

/** Whether two blocks in a parent go on adjacent lines when nothing in the source says otherwise. */
export function touches(before: Node, after: Node, parent: string): boolean {
  if (isItem(after) || parent === 'codeTabs' || (after.type.spec.tableRole && after.type.name !== 'table')) return true
  if (before.type.name === 'definition' && after.type.name === 'definition') return true
  if (parent !== 'listItem' && parent !== 'taskItem') return false
  // A blank line inside an item would make its whole list loose.
  if (isCode(before)) return after.type.name === 'paragraph' || (isList(after) && interruptsParagraph(after))
  return before.type.name === 'paragraph' && (isCode(after) || (isList(after) && interruptsParagraph(after)))
}
