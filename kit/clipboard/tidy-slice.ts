import { Fragment, type Node, type Schema, Slice } from '@tiptap/pm/model'
import { isBreak, isProse } from '../../extensions/editing/structure.ts'
import { is, isList } from '../../schema/traits.ts'
import { pipeShaped } from './pipe-shape.ts'

const isBlank = (node: Node): boolean => isBreak(node) || (node.isText && !node.text!.trim())

/** Headings and header cells are bold by themselves, and word processors say so again on their text. */
function withoutBold(node: Node): Node {
  const { bold } = node.type.schema.marks
  let isAllBold = true
  node.descendants((child) => void (isAllBold &&= !child.isText || isBlank(child) || !!bold.isInSet(child.marks)))
  const strip = (part: Node): Node =>
    part.isInline ? part.mark(bold.removeFromSet(part.marks)) : part.copy(Fragment.from(part.children.map(strip)))
  return isAllBold ? strip(node) : node
}

function tidyText(block: Node): Node[] {
  const { children } = block
  const first = children.findIndex((node) => !isBlank(node))
  if (first < 0) return []
  const trimmed = block.copy(Fragment.from(children.slice(first, children.findLastIndex((node) => !isBlank(node)) + 1)))
  return [is(block, 'heading') ? withoutBold(trimmed) : trimmed]
}

/** A table of one cell is how spreadsheets give a value, and how mail lays out a page. */
function tidyTable(table: Node): readonly Node[] {
  if (table.childCount === 1 && table.child(0).childCount < 2) return table.child(0).firstChild?.children ?? []
  const shaped = pipeShaped(table)
  return [shaped.copy(shaped.content.replaceChild(0, withoutBold(shaped.child(0))))]
}

function tidyNode(node: Node): readonly Node[] {
  if (node.isInline || node.isLeaf) return [node]
  if (node.isTextblock) return isProse(node) ? tidyText(node) : [node]
  const content = tidyBlocks(node.content)
  if (!content.size && (isList(node) || is(node, 'blockquote', 'table'))) return []
  const isTasks = is(node, 'bulletList') && content.content.every((item) => is(item, 'taskItem'))
  const filled = (isTasks ? node.type.schema.nodes.taskList : node.type).createAndFill(node.attrs, content)
  if (!filled) return content.content
  return is(filled, 'table') ? tidyTable(filled) : [filled]
}

const tidyBlocks = (content: Fragment): Fragment => Fragment.from(content.content.flatMap(tidyNode))

/** What was read from another program's HTML, without its layout: blank lines, and the looks of a table. */
export function tidySlice(slice: Slice, schema: Schema): Slice {
  const { content } = slice
  if (content.content.every((node) => node.isInline)) return slice
  const wrapped = content.content.map((node) => (node.isInline ? schema.nodes.paragraph.create(null, node) : node))
  const blocks = tidyBlocks(Fragment.from(wrapped))
  // Prose at either end runs on with the sentence that it is pasted into.
  const openness = (node: Node | null): number =>
    Number(blocks.childCount === 1 ? isProse(node) : is(node, 'paragraph'))
  return new Slice(blocks, openness(blocks.firstChild), openness(blocks.lastChild))
}
