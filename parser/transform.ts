import type { RootContent } from 'mdast'
import type { Pending } from './constructs/scanned.ts'
import { type Input, MAX_DEPTH } from './input.ts'
import { childrenOf } from './nodes.ts'
import { endOf, startOf } from './position.ts'

interface Nesting {
  depth: number
  inPhrasing: boolean
  inLink: boolean
}

/**
 * Turns micromark's tree for a window into final mdast, in one walk: reads the scanned constructs, applies the depth
 * limit, and runs the grammar's transforms.
 */
export function transform(
  nodes: RootContent[],
  { text, grammar, scope }: Input,
  read: (pending: Pending, depth: number) => RootContent[],
): RootContent[] {
  return transformChildren(nodes, { depth: scope.depth, inPhrasing: false, inLink: false })

  function transformBlocks(blocks: RootContent[]): RootContent[] {
    return grammar.parts.reduce((all, part) => part.blocks?.(all, text) ?? all, blocks)
  }

  function transformChildren(children: RootContent[], nesting: Nesting): RootContent[] {
    const done = children.flatMap((child) => transformNode(child, nesting))
    if (!nesting.inPhrasing) return transformBlocks(done)
    return grammar.parts.reduce((all, part) => part.inline?.(all, text) ?? all, done)
  }

  function transformNode(node: RootContent | Pending, nesting: Nesting): RootContent | RootContent[] {
    if (node.type === 'pending') return read(node, nesting.depth)
    if ('children' in node) {
      const kind = grammar.kinds[node.type]
      const inPhrasing = nesting.inPhrasing || !!kind?.holdsInline
      const nests = nesting.inPhrasing || !(inPhrasing || kind?.isPart)
      if (nests && nesting.depth >= MAX_DEPTH) {
        const value = text.slice(startOf(node), endOf(node))
        return { type: nesting.inPhrasing ? 'rawInline' : 'raw', reason: 'too-deep', value, position: node.position }
      }
      const inLink = nesting.inLink || node.type === 'link' || node.type === 'linkReference'
      const inner = { depth: nesting.depth + Number(nests), inPhrasing, inLink }
      Object.assign(node, { children: transformChildren(childrenOf(node), inner) })
    }
    for (const change of grammar.transforms.get(node.type) ?? []) {
      const replacement = change(node, { source: text, inLink: nesting.inLink, transformBlocks })
      if (replacement) return replacement
    }
    return node
  }
}
