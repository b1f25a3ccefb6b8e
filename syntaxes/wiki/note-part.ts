import type { Node } from '@tiptap/pm/model'
import { slug } from 'github-slugger'

/** The blocks from a heading up to the next that is no deeper. */
function section(blocks: readonly Node[], title: string): readonly Node[] {
  const isHeading = (block: Node): boolean => block.type.name === 'heading'
  const start = blocks.findIndex((block) => isHeading(block) && slug(block.textContent) === slug(title.trim()))
  if (start < 0) return []
  const { level } = blocks[start].attrs
  const end = blocks.findIndex((block, at) => at > start && isHeading(block) && block.attrs.level <= level)
  return blocks.slice(start, end < 0 ? undefined : end)
}

/** The block that has an id. An id on a line of its own names the block before it. */
function identified(doc: Node, id: string): Node[] {
  const found: Node[] = []
  doc.descendants((node, pos) => {
    if (found.length || node.type.name !== 'blockId' || node.attrs.id !== id) return !found.length
    const $id = doc.resolve(pos)
    const before = $id.parent.childCount === 1 && doc.resolve($id.before()).nodeBefore
    found.push(before || ($id.node(1).type.name.endsWith('List') ? $id.parent : $id.node(1)))
  })
  return found
}

/** What an embed shows of a note: all of it, the section of `Heading#Sub`, or the block of `^id`. */
export function partOf(doc: Node, anchor: string | null): Node | undefined {
  if (!anchor) return doc
  const blocks = anchor.startsWith('^')
    ? identified(doc, anchor.slice(1))
    : anchor.split('#').reduce(section, doc.children)
  return blocks.length ? doc.type.create(null, blocks) : undefined
}
