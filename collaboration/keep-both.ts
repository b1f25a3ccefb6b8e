import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { sharedEnds } from '../parser/shared-ends.ts'
import { mergeMarkdown } from '../review/index.ts'
import type { Options } from '../schema/language.ts'
import { applyEdits, type Hunk } from '../serializer/diff.ts'
import { align } from './write/align.ts'

/** Two additions that start with this many letters in common are taken for one that both sides went on with. */
const SHARED_START = 5

const countLetters = (text: string): number => text.replace(/[^\p{L}\p{N}]+/gu, '').length

/** A text with the words of two others, and what they share once. */
function union(ours: string, theirs: string): string {
  const edits = align(ours, theirs).map(({ oldFrom, oldTo, from, to }) => {
    const [own, other] = [ours.slice(oldFrom, oldTo), theirs.slice(from, to)]
    if (other.includes(own)) return { from: oldFrom, to: oldTo, insert: other }
    const gap = /\S$/.test(own) && /^\S/.test(other) ? ' ' : ''
    return { from: oldTo, to: oldTo, insert: own.includes(other) ? '' : gap + other }
  })
  return applyEdits(ours, edits)
}

/** Whether two additions are the same one at different stages. */
function areAkin(ours: string, theirs: string): boolean {
  const lacking = align(ours, theirs).map(({ oldFrom, oldTo }) => ours.slice(oldFrom, oldTo))
  const shared = countLetters(ours) - countLetters(lacking.join(''))
  const start = ours.slice(0, sharedEnds(ours, theirs)[0])
  return 2 * shared > Math.min(countLetters(ours), countLetters(theirs)) || countLetters(start) >= SHARED_START
}

/**
 * The base may be older than the last text that both sides knew. Then both have added the same words at one place, and
 * one has often typed on. A merge would keep both additions, so they are first made one, in all three texts.
 */
function withSharedAdditions(base: string, ours: string, theirs: string): string[] {
  const sides = [ours, theirs]
  const hunks = sides.flatMap((text, side) => align(base, text).map((hunk) => ({ ...hunk, side })))
  const clusters: (Hunk & { side: number })[][] = []
  let end = -1
  for (const hunk of hunks.sort((a, b) => a.oldFrom - b.oldFrom)) {
    if (end < 0 || countLetters(base.slice(end, hunk.oldFrom))) clusters.push([])
    clusters[clusters.length - 1].push(hunk)
    end = Math.max(end, hunk.oldTo)
  }
  const edits: TextEdit[][] = [[], [], []]
  for (const cluster of clusters) {
    const [from, to] = [cluster[0].oldFrom, Math.max(...cluster.map(({ oldTo }) => oldTo))]
    const ranges = sides.flatMap((_, side) => {
      const own = cluster.filter((hunk) => hunk.side === side)
      const [first, last] = [own[0], own[own.length - 1]]
      return first ? { from: first.from - (first.oldFrom - from), to: last.to + (to - last.oldTo) } : []
    })
    if (ranges.length < 2 || countLetters(base.slice(from, to))) continue
    const [own, other] = ranges.map((range, side) => sides[side].slice(range.from, range.to))
    if (!areAkin(own, other)) continue
    const insert = union(own, other)
    ;[{ from, to }, ...ranges].forEach((range, index) => edits[index].push({ ...range, insert }))
  }
  return [base, ours, theirs].map((text, index) => applyEdits(text, edits[index]))
}

/** Merges two texts. Nobody is there to choose in a conflict, so the words of both sides are kept. */
export function mergeKeepingBoth(base: string, ours: string, theirs: string, options: Options): string {
  if (base === ours) return theirs
  if (base === theirs || ours === theirs) return ours
  ;[base, ours, theirs] = withSharedAdditions(base, ours, theirs)
  const { text, conflicts } = mergeMarkdown(base, ours, theirs, options)
  return applyEdits(
    text,
    conflicts.map((conflict) => ({ ...conflict, insert: union(conflict.ours, conflict.theirs) })),
  )
}
