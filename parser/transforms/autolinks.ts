import type { Paragraph, RootContent, Text } from 'mdast'
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal'
import { toString } from 'mdast-util-to-string'
import { align } from '../align.ts'
import { walk } from '../nodes.ts'
import { endOf, span, startOf } from '../position.ts'

const [findAddresses] = gfmAutolinkLiteralFromMarkdown().transforms ?? []

/** Links the addresses that GFM finds only after parsing, and gives the new nodes the positions that it leaves out. */
export function linkAddresses(node: Text, source: string): RootContent[] {
  if (!/www\.|:\/\/|@/i.test(node.value)) return [node]
  const paragraph: Paragraph = { type: 'paragraph', children: [node] }
  findAddresses({ type: 'root', children: [paragraph] })
  if (paragraph.children[0] === node) return [node]
  const offsets = align(node.value, source, startOf(node), endOf(node))
  let at = 0
  for (const part of paragraph.children) {
    const from = offsets[at]
    at += toString(part).length
    walk(part, (inner) => void (inner.position = span(from, offsets[at])))
  }
  return paragraph.children
}
