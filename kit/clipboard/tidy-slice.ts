import { Fragment, type Node, type Schema, Slice } from '@tiptap/pm/model'
import { isBreak, isProse } from '../../extensions/editing/structure.ts'
import { withoutBold } from '../../extensions/emphasis/without-bold.ts'
import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { is, isList, isTable } from '../../schema/traits.ts'

const isBlank = (node: Node): boolean => isBreak(node) || (node.isText && !node.text!.trim())

function tidyText(block: Node): Node[] {
  const { children } = block
  const first = children.findIndex((node) => !isBlank(node))
  if (first < 0) return []
  const trimmed = block.copy(Fragment.from(children.slice(first, children.findLastIndex((node) => !isBlank(node)) + 1)))
  return [is(block, 'heading') ? withoutBold(trimmed) : trimmed]
}

function tidyNode(node: Node, rules: readonly PastedHtmlRules[]): readonly Node[] {
  if (node.isInline || node.isLeaf) return [node]
  if (node.isTextblock) return isProse(node) ? tidyText(node) : [node]
  const content = node.children.flatMap((child) => tidyNode(child, rules))
  if (!content.length && (isList(node) || isTable(node) || is(node, 'blockquote'))) return []
  const filled = node.type.createAndFill(node.attrs, Fragment.fromArray(content))
  if (!filled) return content
  return rules.findLast(({ tidy }) => tidy?.[node.type.name])?.tidy?.[node.type.name](filled) ?? [filled]
}

/** What was read from another program's HTML, without the blank lines and empty blocks that only laid it out. */
export function tidySlice(slice: Slice, schema: Schema, rules: readonly PastedHtmlRules[]): Slice {
  const { content } = slice
  if (content.content.every((node) => node.isInline)) return slice
  const wrapped = content.content.map((node) => (node.isInline ? schema.nodes.paragraph.create(null, node) : node))
  const blocks = Fragment.fromArray(wrapped.flatMap((node) => tidyNode(node, rules)))
  // Prose at either end runs on with the sentence that it is pasted into.
  const openness = (node: Node | null): number =>
    Number(blocks.childCount === 1 ? isProse(node) : is(node, 'paragraph'))
  return new Slice(blocks, openness(blocks.firstChild), openness(blocks.lastChild))
}
