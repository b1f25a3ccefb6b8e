import { Fragment, type MarkType, type Node, NodeType, type Schema } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { childrenOf } from '../parser/nodes.ts'
import { endOf, startOf } from '../parser/position.ts'
import { nodeMapping, type ReadResult } from './mapping.ts'
import { literalText, rawNode, readInline } from './read-inline.ts'
import { readNode } from './readers.ts'
import { keepsEmptyParagraph, markSettled } from './settle.ts'
import { isEmptyParagraph } from './traits.ts'

/** A block as it was when the page was opened: its ProseMirror node, its mdast node and its range in the source. */
export interface Origin {
  node: Node
  source: RootContent
  /** The text of its section, which the offsets point into. */
  text: string
  from: number
  to: number
  /** The mdast of a textblock's content. */
  phrasing?: RootContent[]
  /** The origins of its child blocks, without the empty paragraphs added to satisfy the schema. */
  children: Origin[]
}

/** Normalizes a node on opening as a save would, so that the first edit causes no unrelated change. */
function settled(node: Node): Node {
  const result = nodeMapping(node)?.settle?.(node) ?? node
  return Array.isArray(result) ? result[0] : result
}

function readChildren(nodes: RootContent[], parent: NodeType, text: string): Origin[] {
  let match = parent.contentMatch
  return nodes.map((source) => {
    const accepts = (type: MarkType | NodeType): type is NodeType => type instanceof NodeType && !!match.matchType(type)
    const found = readNode(parent.schema, source, accepts)
    const origin = found
      ? readBlock(source, ...found, text)
      : {
          node: rawNode(parent.schema, source, text, false),
          source,
          text,
          from: startOf(source),
          to: endOf(source),
          children: [],
        }
    match = match.matchType(origin.node.type) ?? match
    markSettled(origin.node)
    return origin
  })
}

function readBlock(source: RootContent, type: NodeType, result: ReadResult, text: string): Origin {
  const { schema } = type
  // micromark includes the last line ending in an unclosed fence, so exclude it from the block's range.
  const ending = /\r?\n$|\r$/.exec(text.slice(Math.max(startOf(source), endOf(source) - 2), endOf(source)))?.[0] ?? ''
  const place = { source, text, from: startOf(source), to: endOf(source) - ending.length, children: [] }
  if (type.isLeaf) return { ...place, node: type.create(result.attrs) }
  if (result.text !== undefined) {
    return { ...place, node: settled(type.create(result.attrs, literalText(result.text, schema))) }
  }

  const content = result.children ?? childrenOf(source)
  if (type.inlineContent) {
    const node = type.create(result.attrs, readInline(content, text, schema, true))
    // A paragraph's range is only its content: a marker before it, such as `[x]`, belongs to its parent.
    const range =
      source.type === 'paragraph' && content.length
        ? { from: startOf(content[0]), to: endOf(content[content.length - 1]) }
        : {}
    return { ...place, ...range, node, phrasing: content }
  }

  const all = readChildren(content, type, text)
  const children = all.filter((child) => !isEmptyParagraph(child.node))
  const kept = children.length
    ? all.filter((child, index) => !isEmptyParagraph(child.node) || keepsEmptyParagraph(type, index))
    : all.slice(0, 1)
  const blocks = Fragment.fromArray(kept.map((child) => child.node))
  const node = type.create(
    result.attrs,
    blocks.append(type.contentMatch.matchFragment(blocks)?.fillBefore(Fragment.empty, true) ?? Fragment.empty),
  )
  const final = settled(node)
  return { ...place, node: final, children: final === node ? children : [] }
}

/** Reads the top-level blocks of a section. */
export function readBlocks(nodes: RootContent[], text: string, schema: Schema): Origin[] {
  return readChildren(nodes, schema.topNodeType, text).filter((origin) => !isEmptyParagraph(origin.node))
}
