import type { Literal, Nodes } from 'mdast'

/** An mdast node for Markdown that is already serialized and is output as it is. */
export interface Verbatim extends Literal {
  type: 'verbatim'
  /** The name of the block's type. */
  block?: string
  /** Whether it follows the previous block without a blank line. */
  touches?: boolean
}

/** Makes a node of written Markdown. */
export function verbatim<Node = Nodes>(value: string, fields?: Pick<Verbatim, 'block' | 'touches'>): Node {
  return { type: 'verbatim', value, ...fields } as Node
}

/** The node, if it is written Markdown. */
export function asVerbatim(node: { type: string } | undefined): Verbatim | undefined {
  return node?.type === 'verbatim' ? (node as Verbatim) : undefined
}
