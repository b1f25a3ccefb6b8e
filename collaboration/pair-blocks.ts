import type { Node } from '@tiptap/pm/model'
import { sharedEnds } from '../parser/shared-ends.ts'
import { diffLists } from '../serializer/diff.ts'

/** With more candidate pairs than this, blocks are paired in order without scoring. */
const MOST_PAIRS = 2500

/** Whether one block can be an edited form of another. */
function canBecome({ type: a }: Node, { type: b }: Node): boolean {
  if (a === b) return true
  if (a.isLeaf || b.isLeaf || a.isTextblock !== b.isTextblock) return false
  return a.isTextblock ? !a.spec.code === !b.spec.code : a.compatibleContent(b)
}

/** A similarity score for two blocks, or 0 if one cannot become the other. */
function likeness(a: Node, b: Node, textOf: (node: Node) => string): number {
  if (!canBecome(a, b)) return 0
  const [start, end] = sharedEnds(textOf(a), textOf(b))
  return 1 + start + end + (a.type === b.type ? 0.25 : 0) + (a.eq(b) ? 0.25 : 0)
}

/** The pairing that keeps the order and the most text. */
function likeliest(before: readonly Node[], after: readonly Node[]): number[] {
  if (before.length * after.length > MOST_PAIRS || (before.length === 1 && after.length === 1))
    return after.map((node, at) => (before[at] && canBecome(before[at], node) ? at : -1))
  if (!before.length || !after.length) return after.map(() => -1)

  const texts = new Map([...before, ...after].map((node) => [node, node.textContent]))
  const best = Array.from({ length: before.length + 1 }, () => new Float64Array(after.length + 1))
  for (let old = before.length - 1; old >= 0; old--) {
    for (let at = after.length - 1; at >= 0; at--) {
      const score = likeness(before[old], after[at], (node) => texts.get(node) ?? '')
      best[old][at] = Math.max(best[old + 1][at], best[old][at + 1], score && score + best[old + 1][at + 1])
    }
  }
  let old = 0
  return after.map((_, at) => {
    while (old < before.length && best[old][at] === best[old + 1][at]) old++
    return best[old][at] === best[old][at + 1] ? -1 : old++
  })
}

/** For each block, the index of the earlier block that it was made from, or -1. The indexes rise. */
export function pairBlocks(before: readonly Node[], after: readonly Node[]): number[] {
  let hunks = diffLists(before, after, (a, b) => a.eq(b))
  // Empty cells are all equal, so a match between two hunks may be accidental. Merge the hunks if that is affordable.
  const all = hunks.length > 1 && { ...hunks[hunks.length - 1], oldFrom: hunks[0].oldFrom, from: hunks[0].from }
  if (all && (all.oldTo - all.oldFrom) * (all.to - all.from) <= MOST_PAIRS) hunks = [all]

  const pairs: number[] = []
  for (const { oldFrom, oldTo, from, to } of hunks) {
    while (pairs.length < from) pairs.push(pairs.length + oldFrom - from)
    for (const old of likeliest(before.slice(oldFrom, oldTo), after.slice(from, to)))
      pairs.push(old < 0 ? old : oldFrom + old)
  }
  while (pairs.length < after.length) pairs.push(pairs.length + before.length - after.length)
  return pairs
}
