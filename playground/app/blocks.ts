import type { Node } from '@tiptap/pm/model'

/** The ranges of a document's top-level blocks, one for each in its Markdown. An empty paragraph has none there. */
export function blocksOf(doc: Node): { from: number; to: number }[] {
  const blocks: { from: number; to: number }[] = []
  doc.forEach((block, from) => {
    if (block.type.name !== 'paragraph' || block.childCount > 0) blocks.push({ from, to: from + block.nodeSize })
  })
  return blocks
}
