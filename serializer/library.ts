import type { Node } from '@tiptap/pm/model'
import type { Origin } from '../schema/read-blocks.ts'

/** An opened block, with its place among its siblings. */
export interface Loan {
  origin: Origin
  parent?: Origin
  /** The source between the sibling before it and itself, with that sibling. */
  previous?: { origin: Origin; gap: string }
}

const keyOf = (node: Node): string =>
  `${node.type.name} ${node.nodeSize} ${node.firstChild?.text?.slice(0, 24) ?? node.childCount}`

/** Finds the opened block that a node is equal to, wherever it stood. */
export class Library {
  readonly origins: readonly Origin[]
  readonly #gapBefore: (index: number) => string
  #index?: Map<string, Loan[]>

  /** @param gapBefore Gives the source between a top-level block and the one before. */
  constructor(origins: readonly Origin[], gapBefore: (index: number) => string) {
    this.origins = origins
    this.#gapBefore = gapBefore
  }

  /** The equal block, and of several the one that follows `after`. */
  find(node: Node, after?: Origin): Loan | undefined {
    const loans = (this.#index ??= this.#build()).get(keyOf(node)) ?? []
    const isEqual = ({ origin }: Loan): boolean => origin.node.eq(node)
    return (after && loans.find((loan) => loan.previous?.origin === after && isEqual(loan))) ?? loans.find(isEqual)
  }

  #build(): Map<string, Loan[]> {
    const index = new Map<string, Loan[]>()
    const add = (siblings: readonly Origin[], parent?: Origin): void => {
      siblings.forEach((origin, at) => {
        const gap = at && (parent ? origin.text.slice(siblings[at - 1].to, origin.from) : this.#gapBefore(at))
        const loan = { origin, parent, previous: gap === 0 ? undefined : { origin: siblings[at - 1], gap } }
        const key = keyOf(origin.node)
        if (!index.get(key)?.push(loan)) index.set(key, [loan])
        // What stands behind the escapes of JSON is no Markdown as it is.
        if (!origin.source.data?.encoded) add(origin.children, origin)
      })
    }
    add(this.origins)
    return index
  }
}

/** Whether the source of a block says what it is without the syntax round it, as that of a table's cell does not. */
export function standsAlone({ origin, parent }: Loan): boolean {
  const { node, source } = origin
  if (!source.position || (node.type.spec.tableRole && node.type.name !== 'table')) return false
  return !(parent?.source.type === 'callout' && source.type === 'heading' && origin === parent.children[0])
}
