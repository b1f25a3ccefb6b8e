import type { Node } from '@tiptap/pm/model'
import { isElement } from '../parser/props.ts'
import type { Origin } from '../schema/read-blocks.ts'
import { isCell, traitsOf } from '../schema/traits.ts'

/** An opened block, with its place among its siblings. */
export interface SourceMatch {
  origin: Origin
  parent?: Origin
  /** The previous sibling, and the source between the two. */
  previous?: { origin: Origin; gap: string }
}

const keyOf = (node: Node): string =>
  `${node.type.name} ${node.nodeSize} ${node.firstChild?.text?.slice(0, 24) ?? node.childCount}`

/** Finds the original block that a node is equal to, anywhere on the page. */
export class SourceIndex {
  readonly origins: readonly Origin[]
  readonly #gapBefore: (index: number) => string
  #index?: Map<string, SourceMatch[]>

  /** @param gapBefore Returns the source between a top-level block and the one before. */
  constructor(origins: readonly Origin[], gapBefore: (index: number) => string) {
    this.origins = origins
    this.#gapBefore = gapBefore
  }

  /** Finds an equal block. If there are several, prefers the one that follows `after`. */
  find(node: Node, after?: Origin): SourceMatch | undefined {
    const matches = (this.#index ??= this.#build()).get(keyOf(node)) ?? []
    const isEqual = ({ origin }: SourceMatch): boolean => origin.node.eq(node)
    return (
      (after && matches.find((elsewhere) => elsewhere.previous?.origin === after && isEqual(elsewhere))) ??
      matches.find(isEqual)
    )
  }

  #build(): Map<string, SourceMatch[]> {
    const index = new Map<string, SourceMatch[]>()
    const add = (siblings: readonly Origin[], parent?: Origin): void => {
      siblings.forEach((origin, at) => {
        const gap = at && (parent ? origin.text.slice(siblings[at - 1].to, origin.from) : this.#gapBefore(at))
        const elsewhere = { origin, parent, previous: gap === 0 ? undefined : { origin: siblings[at - 1], gap } }
        const key = keyOf(origin.node)
        if (!index.get(key)?.push(elsewhere)) index.set(key, [elsewhere])
        // Text in JSON or in an attribute is escaped, so it cannot be reused outside it.
        if (!origin.source.data?.encoded) add(origin.children, origin)
      })
    }
    add(this.origins)
    return index
  }
}

/** Whether a container is written with a marker that its title can follow on the same line, rather than with tags. */
export function takesTitleLine({ node, source }: Origin): boolean {
  return !!traitsOf(node).titled && !isElement(source)
}

/** Whether a block's source means the same outside its parent's markup. That of a cell, a row or a title does not. */
export function standsAlone({ origin, parent }: SourceMatch): boolean {
  const { node, source } = origin
  if (!source.position || isCell(node) || node.type.spec.tableRole === 'row') return false
  return !(parent && takesTitleLine(parent) && source.type === 'heading' && origin === parent.children[0])
}
