import { Fragment, type Node } from '@tiptap/pm/model'

/** A node without bold, if all its text has it. Word processors mark the text of headings and header cells as bold. */
export function withoutBold(node: Node): Node {
  const { bold } = node.type.schema.marks
  let isAllBold = true
  node.descendants((child) => void (isAllBold &&= !child.isText || !child.text!.trim() || !!bold.isInSet(child.marks)))
  const strip = (part: Node): Node =>
    part.isInline ? part.mark(bold.removeFromSet(part.marks)) : part.copy(Fragment.from(part.children.map(strip)))
  return isAllBold ? strip(node) : node
}
