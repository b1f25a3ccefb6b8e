import type { Literal, Nodes } from 'mdast'

/** Markdown that is already written, in place of the nodes that it stands for. */
export interface Verbatim extends Literal {
  type: 'verbatim'
  /** The name of the block's type. */
  block?: string
  /** Whether no blank line parts it from the block before. */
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
