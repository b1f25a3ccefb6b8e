import type { RootContent } from 'mdast'
import type { Node, Position } from 'unist'
import { childrenOf, walk } from './nodes.ts'

/** A position from two offsets. Lines and columns are filled in only for the public tree. */
export function span(from: number, to: number): Position {
  return { start: { line: 1, column: 1, offset: from }, end: { line: 1, column: 1, offset: to } }
}

/** The offset at which a parsed node starts. */
export function startOf(node: Pick<Node, 'position'>): number {
  return node.position?.start.offset ?? 0
}

/** The offset at which a parsed node ends. */
export function endOf(node: Pick<Node, 'position'>): number {
  return node.position?.end.offset ?? 0
}

/** Replaces each position in some trees, those of attributes too. */
export function mapPositions(nodes: RootContent[], map: (from: number, to: number) => Position): void {
  const move = (part: Pick<Node, 'position'>): void => {
    if (part.position) part.position = map(startOf(part), endOf(part))
  }
  for (const tree of nodes) {
    walk(tree, (node) => {
      move(node)
      if ('attributes' in node && Array.isArray(node.attributes)) node.attributes.forEach(move)
    })
  }
}

/** Moves each position in some trees by the same distance. */
export function shift(nodes: RootContent[], distance: number): void {
  if (distance) mapPositions(nodes, (from, to) => span(from + distance, to + distance))
}

/** Copies trees with each position moved by the same distance. If that is 0, returns the trees themselves. */
export function shifted(nodes: RootContent[], distance: number): RootContent[] {
  const copy = <Part extends Node>(part: Part): Part => ({
    ...part,
    position: part.position && span(startOf(part) + distance, endOf(part) + distance),
    ...('children' in part && { children: childrenOf(part).map(copy) }),
    ...('attributes' in part && Array.isArray(part.attributes) && { attributes: part.attributes.map(copy) }),
  })
  return distance ? nodes.map(copy) : nodes
}

/** The index of the last item of a sorted list that is at most `value`, or 0. */
export function indexAtOrBefore(sorted: readonly number[], value: number): number {
  let low = 0
  let high = sorted.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (sorted[middle] <= value) low = middle
    else high = middle - 1
  }
  return low
}
