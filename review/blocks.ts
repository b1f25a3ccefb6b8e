import type { Node } from '@tiptap/pm/model'
import type { Page } from '../schema/page.ts'
import type { Origin } from '../schema/read-blocks.ts'
import { isEmptyParagraph } from '../schema/traits.ts'

/** A range of a text or of a document. */
export interface Range {
  from: number
  to: number
}

/** A block of a page, with its range in the text and its position in the document. */
export interface Block extends Range {
  origin: Origin
  node: Node
  /** The offset of its section, which the offsets of its origin and its mdast count from. */
  base: number
  pos: number
}

/** A block that the parser made up has no position, or a child's, so it spans its children. */
function rangeOf({ source, children, from, to }: Origin): Range {
  const isMadeUp = !source.position || source.position === children[0]?.source.position
  return isMadeUp && children.length ? hull(children.map(rangeOf)) : { from, to }
}

/** The smallest range that holds some ranges. */
export function hull(ranges: readonly Range[]): Range {
  let [from, to] = [Infinity, -Infinity]
  for (const range of ranges) [from, to] = [Math.min(from, range.from), Math.max(to, range.to)]
  return { from, to }
}

function place(origins: readonly Origin[], parent: Node, start: number, baseAt: (index: number) => number): Block[] {
  let [child, pos] = [0, start]
  return origins.map((origin, index) => {
    // An empty paragraph has no origin.
    while (child < parent.childCount - 1 && parent.child(child) !== origin.node) pos += parent.child(child++).nodeSize
    const [{ from, to }, base] = [rangeOf(origin), baseAt(index)]
    return { origin, node: origin.node, base, from: base + from, to: base + to, pos }
  })
}

/** The top-level blocks of a page. */
export const blocksOf = (page: Page): Block[] => place(page.origins, page.doc, 0, (index) => page.bases[index])

/** The blocks directly inside a block. */
export const childBlocks = ({ origin, node, pos, base }: Block): Block[] =>
  place(origin.children, node, pos + 1, () => base)

/** Whether a block holds blocks whose places in the text are known, or could hold some and is empty. */
export function isContainer({ origin, node }: Block): boolean {
  return origin.children.length > 0 || (!node.isLeaf && !node.inlineContent && node.children.every(isEmptyParagraph))
}

/** The innermost blocks, in the order of the text. In JSON that need not be the order of the document. */
export function leavesOf(blocks: readonly Block[]): Block[] {
  const leaves = (block: Block): Block[] =>
    block.origin.children.length ? childBlocks(block).flatMap(leaves) : isContainer(block) ? [] : [block]
  return blocks.flatMap(leaves).sort((a, b) => a.from - b.from)
}

/** The range of the document that some blocks take. */
export const extentOf = (blocks: readonly Block[]): Range =>
  hull(blocks.map(({ pos, node }) => ({ from: pos, to: pos + node.nodeSize })))
