// Finds what the blocks of an edited document were before: first those that hold no blocks, and from them the containers.
import type { Node } from '@tiptap/pm/model'
import { holdsCells, isCell, isItem } from '../../schema/traits.ts'
import type { Block } from '../read/block.ts'
import type { Tree } from '../read/tree.ts'
import type { Container } from '../sequence/sequence.ts'
import { diffAll } from './diff.ts'
import type { Branch, Leaf } from './outline.ts'
import { type Step, stepsBetween } from './pieces.ts'

/** What to do, in the order of the new document: pass over a block that is unchanged, or take a step within changed ones. */
export type Plan = (Leaf | Step)[]

/** ProseMirror keeps the node object of a block that is moved or wrapped. Other blocks are compared by their content. */
function keysOf(olds: readonly Node[], news: readonly Node[]): unknown[][] {
  const [before, after] = [new Set(olds), new Set(news)]
  const keyOf = (node: Node): unknown => {
    if (before.has(node) && after.has(node)) return node
    if (node.isLeaf) return JSON.stringify(node)
    return node.content.size ? JSON.stringify(node.content) : {}
  }
  return [olds.map(keyOf), news.map(keyOf)]
}

/** Pairs old blocks with new leaves, and sets each leaf's `same`, `isMoved` and `marker`. */
export function planLeaves(tree: Tree, olds: readonly Block[], leaves: readonly Leaf[]): Plan {
  const nodeOf = (block: Block): Node => tree.emptyContainerOf(block)?.node ?? block.node
  const [oldKeys, keys] = keysOf(
    olds.map(nodeOf),
    leaves.map(({ node }) => node),
  )
  const hunks = diffAll(oldKeys, keys)
  const pair = (leaf: Leaf, block: Block): Leaf => Object.assign(leaf, { same: block, marker: block.segments![0] })

  const gone = new Map<unknown, Block[]>()
  for (const { oldFrom, oldTo } of hunks.toReversed()) {
    for (let at = oldTo - 1; at >= oldFrom; at--) {
      if (!gone.has(oldKeys[at])) gone.set(oldKeys[at], [])
      gone.get(oldKeys[at])!.push(olds[at])
    }
  }
  const moved = new Set<Block>()
  for (const { from, to } of hunks) {
    for (let at = from; at < to; at++) {
      const block = gone.get(keys[at])?.pop()
      if (!block) continue
      pair(leaves[at], block).isMoved = true
      moved.add(block)
    }
  }

  const plan: Plan = []
  let at = 0
  const last = { oldFrom: olds.length, oldTo: olds.length, from: leaves.length, to: leaves.length }
  for (const { oldFrom, oldTo, from, to } of [...hunks, last]) {
    for (; at < from; at++) plan.push(pair(leaves[at], olds[at + oldFrom - from]))
    const blocks = olds.slice(oldFrom, oldTo).filter((block) => !moved.has(block))
    for (const step of stepsBetween(
      tree,
      blocks,
      leaves.slice(from, to).filter((leaf) => !leaf.isMoved),
    )) {
      if (step.old && step.new?.kind === 'marker') step.new.leaf.marker = step.old.segment
      plan.push(step)
    }
    at = to
  }
  return plan
}

/** How well an old container suits a new one, or 0. Keeping it keeps what others change in it at the same time. */
function likeness(old: Node, node: Node): number {
  if (old.type === node.type) return old.sameMarkup(node) ? 2.5 : 2
  const isAkin = [isItem, isCell, holdsCells].every((test) => test(old) === test(node)) && !holdsCells(node)
  return isAkin && old.type.compatibleContent(node.type) ? 0.5 : 0
}

/** Gives each new container the old one that held most of the same blocks, other than those in `outer`. */
export function matchContainers(
  { sequence, markup }: Tree,
  leaves: readonly Leaf[],
  outer: readonly Container[],
): void {
  const shared = new Map<Branch, Map<Container, number>>()
  const sizes = new Map<Container, number>()
  const depths = new Map<Branch | Container, number>()
  for (const { marker, path } of leaves) {
    if (!marker) continue
    const olds = sequence.pathOf(sequence.segmentAt(marker)).filter((old) => !outer.includes(old))
    for (const list of [olds, path]) list.forEach((each, depth) => depths.set(each, depth))
    for (const old of olds) sizes.set(old, (sizes.get(old) ?? 0) + 1)
    for (const branch of path) {
      const counts = shared.get(branch) ?? new Map<Container, number>()
      shared.set(branch, counts)
      for (const old of olds) counts.set(old, (counts.get(old) ?? 0) + 1)
    }
  }
  const pairs = [...shared].flatMap(([branch, counts]) =>
    [...counts].flatMap(([old, count]) => {
      const props = sequence.properties.of(old)
      const kind = markup.schema.nodes[props.type?.value ?? ''] ? likeness(markup.nodeOf(props), branch.node) : 0
      const overlap = count / (branch.size + sizes.get(old)! - count)
      const score = kind + overlap - Math.abs(depths.get(branch)! - depths.get(old)!) / 1000
      return kind ? { branch, old, score } : []
    }),
  )
  const taken = new Set<Container>()
  for (const { branch, old } of pairs.sort((a, b) => b.score - a.score)) {
    if (branch.container || taken.has(old)) continue
    taken.add(old)
    Object.assign(branch, { container: old, isNew: false })
  }
}
