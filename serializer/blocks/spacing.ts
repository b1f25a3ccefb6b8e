import type { Node } from '@tiptap/pm/model'
import { nodeMapping } from '../../schema/mapping.ts'
import { is, isItem, isList, traitsOf } from '../../schema/traits.ts'

/** Whether a block is written as one fence, or as several that touch. */
const isCode = (node: Node): boolean =>
  is(nodeMapping(node)?.spacing === 'touching' ? node.firstChild : node, 'codeBlock')

/** A list can start on the line under a paragraph only with an item that has content, and if numbered only at 1. */
function interruptsParagraph(list: Node): boolean {
  return (
    (list.attrs.start ?? 1) === 1 &&
    (traitsOf(list.child(0)).keepsFirstParagraph || list.child(0).child(0).content.size > 0)
  )
}

/** Whether two blocks in a parent go on adjacent lines when nothing in the source says otherwise. */
export function touches(before: Node, after: Node, parent: Node): boolean {
  if (before.type.name === 'definition' && after.type.name === 'definition') return true
  if (!isItem(parent)) return false
  // A blank line inside an item would make its whole list loose.
  if (isCode(before)) return after.type.name === 'paragraph' || (isList(after) && interruptsParagraph(after))
  return before.type.name === 'paragraph' && (isCode(after) || (isList(after) && interruptsParagraph(after)))
}
