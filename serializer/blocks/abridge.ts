import type { Node } from '@tiptap/pm/model'
import type { Origin } from '../../schema/read-blocks.ts'
import type { Part } from './parts.ts'

/** How many unchanged blocks are processed on each side of the changed ones. The rest is copied in one piece. */
export const MARGIN = 6
/** How many of a container's first and last children are always processed, because its own markup touches them. */
export const EDGE = 3

/** How many blocks at the start and at the end are unchanged since the page was opened. */
export function unchangedEnds(blocks: readonly Node[], origins: readonly Origin[]): [start: number, end: number] {
  const most = Math.min(blocks.length, origins.length)
  let [start, end] = [0, 0]
  while (start < most && blocks[start].eq(origins[start].node)) start++
  while (start + end < most && blocks[blocks.length - 1 - end].eq(origins[origins.length - 1 - end].node)) end++
  return [start, end]
}

/** A container's children, without the long runs of unchanged ones. */
export interface Abridged {
  children: readonly Origin[]
  blocks: readonly Node[]
  /** The source between one of `children` and the sibling that it followed. */
  gapBefore(index: number): string
  /** Adds the source of the omitted children to the parts written for `blocks`. */
  restore(parts: Part[]): Part[]
}

/** Omits the children that are far from an edit, so that the cost of a save does not grow with their number. */
export function abridge(blocks: readonly Node[], { children, text }: Origin, isAllowed: boolean): Abridged {
  const ends = isAllowed ? unchangedEnds(blocks, children) : [0, 0]
  const [early, late] = ends.map((count) => Math.max(0, count - MARGIN - EDGE))
  const shorten = <Item>(all: readonly Item[]): readonly Item[] =>
    all.toSpliced(all.length - EDGE - late, late).toSpliced(EDGE, early)
  const kept = shorten(children)
  const indexInAll = (index: number): number =>
    index + (index >= EDGE ? early : 0) + (index >= kept.length - EDGE ? late : 0)
  const skip = (from: number, count: number): Part['skipped'] => ({
    text: text.slice(children[from - 1].to, children[from + count - 1].to),
    count,
  })
  return {
    children: kept,
    blocks: shorten(blocks),
    gapBefore: (index) => text.slice(children[indexInAll(index) - 1].to, kept[index].from),
    restore(parts) {
      if (early) parts[EDGE].skipped = skip(EDGE, early)
      if (late) parts[parts.length - EDGE].skipped = skip(children.length - EDGE - late, late)
      return parts
    },
  }
}
