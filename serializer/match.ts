import type { Node } from '@tiptap/pm/model'
import { sharedEnds } from '../parser/shared-ends.ts'
import type { Origin } from '../schema/read-blocks.ts'
import { is, isCell, isItem, isList } from '../schema/traits.ts'
import { type Context, Effort } from './context.ts'
import { diffLists, type Hunk } from './diff.ts'
import { type SourceMatch, standsAlone } from './source-index.ts'

/** A block of the document, and the original block whose source it reuses. */
export interface Match {
  node: Node
  origin?: Origin
  /** The origin's index among the original siblings, or -1 if there is no origin or it comes from elsewhere. */
  index: number
  /** The index of the original sibling that it replaces, which may be of another kind, or -1. */
  slot: number
  /** Whether it is equal to its origin. */
  isSame: boolean
  /** Where the origin was found, if it is not among the original siblings. */
  elsewhere?: SourceMatch
  relatedSources: readonly Origin[]
}

/** The most related sources that are searched for one block, and the most pairs of blocks that are compared. */
const MOST_RELATED_SOURCES = 8
const MOST_PAIRS = 2500

const NO_SOURCES: readonly Origin[] = []

/** Blocks of one kind can be edited into one another, so they can reuse each other's source. */
function kindOf(node: Node): string {
  if (isList(node)) return 'list'
  if (isItem(node)) return 'item'
  if (isCell(node)) return 'cell'
  return is(node, 'heading') ? 'paragraph' : node.type.name
}

/** Collects the textblocks in some origins, up to `MOST_RELATED_SOURCES`. */
export function textblocksIn(origins: readonly Origin[], found: Origin[] = []): Origin[] {
  for (const origin of origins) {
    if (found.length >= MOST_RELATED_SOURCES) break
    if (origin.phrasing?.length) found.push(origin)
    else if (!origin.source.data?.encoded) textblocksIn(origin.children, found)
  }
  return found
}

/** The length of two texts' common prefix and suffix, as a fraction of the longer text. */
function likeness(a: string, b: string): number {
  const [start, end] = sharedEnds(a, b)
  return (start + end + 1) / (Math.max(a.length, b.length) + 1)
}

interface Unmatched {
  hunk: Hunk
  /** Indexes of the opened blocks, and of the new ones, that have no partner yet. */
  gone: number[]
  added: number[]
}

/** Pairs each changed block with the opened one that it was made from. */
function pairEdited(unmatched: Unmatched[], origins: readonly Origin[], matches: Match[]): void {
  const used = new Set<number>()
  const pair = (at: number, index: number): void => {
    Object.assign(matches[at], { origin: origins[index], index, slot: index })
    used.add(index)
  }
  const fits = (at: number, index: number): boolean => kindOf(matches[at].node) === kindOf(origins[index].node)

  for (const { gone, added } of unmatched) {
    if (gone.length === added.length && added.every((at, n) => fits(at, gone[n])))
      added.forEach((at, n) => pair(at, gone[n]))
  }
  const gone = unmatched.flatMap(({ hunk, gone }) =>
    gone.filter((index) => !used.has(index)).map((index) => ({ hunk, index })),
  )
  const added = unmatched.flatMap(({ hunk, added }) =>
    added.filter((at) => !matches[at].origin).map((at) => ({ hunk, at })),
  )
  const candidates =
    gone.length * added.length > MOST_PAIRS
      ? []
      : added.flatMap(({ hunk, at }) =>
          gone.flatMap((old) => {
            const score = fits(at, old.index)
              ? likeness(matches[at].node.textContent, origins[old.index].node.textContent)
              : 0
            // A block that was both moved and edited must share more than half of its text to match.
            return score > (old.hunk === hunk ? 0 : 0.5) ? [{ at, index: old.index, score }] : []
          }),
        )
  for (const { at, index } of candidates.sort((a, b) => b.score - a.score)) {
    if (!matches[at].origin && !used.has(index)) pair(at, index)
  }
}

function reuseFrom(match: Match, elsewhere: SourceMatch | undefined): void {
  if (elsewhere && standsAlone(elsewhere)) Object.assign(match, { origin: elsewhere.origin, isSame: true, elsewhere })
}

/** Matches a block's children with its original children, and the remaining ones with any equal block on the page. */
export function matchChildren(origins: readonly Origin[], nodes: readonly Node[], context: Context): Match[] {
  const { sourceIndex, pasted } = context.save
  const matches = nodes.map((node): Match => ({ node, index: -1, slot: -1, isSame: false, relatedSources: NO_SOURCES }))
  if (context.effort >= Effort.rewrite) return matches
  const keep = (at: number, index: number): void =>
    void Object.assign(matches[at], { origin: origins[index], index, slot: index, isSame: true })

  const hunks = diffLists(
    origins.map((origin) => origin.node),
    nodes,
    (a, b) => a.eq(b),
  )
  let at = 0
  for (const hunk of [
    ...hunks,
    { from: nodes.length, to: nodes.length, oldFrom: origins.length, oldTo: origins.length },
  ]) {
    for (; at < hunk.from; at++) keep(at, at + hunk.oldFrom - hunk.from)
    at = hunk.to
  }

  const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, n) => from + n)
  const gone = new Map<number, number[]>()
  for (const index of hunks.flatMap((hunk) => range(hunk.oldFrom, hunk.oldTo))) {
    const size = origins[index].node.nodeSize
    if (!gone.get(size)?.push(index)) gone.set(size, [index])
  }
  const moved = new Set<number>()
  for (const at of hunks.flatMap((hunk) => range(hunk.from, hunk.to))) {
    reuseFrom(matches[at], pasted?.find(nodes[at], matches[at - 1]?.origin))
    const index = matches[at].origin
      ? undefined
      : gone.get(nodes[at].nodeSize)?.find((n) => !moved.has(n) && origins[n].node.eq(nodes[at]))
    if (index === undefined) continue
    keep(at, index)
    moved.add(index)
  }

  const unmatched = hunks.map((hunk) => ({
    hunk,
    gone: range(hunk.oldFrom, hunk.oldTo).filter((index) => !moved.has(index)),
    added: range(hunk.from, hunk.to).filter((at) => !matches[at].origin),
  }))
  pairEdited(unmatched, origins, matches)

  const paired = new Set(unmatched.flatMap(({ added }) => added.map((at) => matches[at].index)))
  for (const { gone, added } of unmatched) {
    const sourcesFrom = (indexes: number[]): Origin[] =>
      [...textblocksIn(indexes.map((index) => origins[index])), ...context.relatedSources].slice(
        0,
        MOST_RELATED_SOURCES,
      )
    const [ofAll, ofUnpaired] = [sourcesFrom(gone), sourcesFrom(gone.filter((index) => !paired.has(index)))]
    for (const [n, at] of added.entries()) {
      const match = matches[at]
      if (!match.origin && gone.length === added.length && !paired.has(gone[n])) match.slot = gone[n]
      match.relatedSources = match.origin ? ofUnpaired : ofAll
      if (!match.origin) reuseFrom(match, sourceIndex.find(match.node, matches[at - 1]?.origin))
    }
  }
  return matches
}
