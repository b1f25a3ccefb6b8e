import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { is, traitsOf } from '../schema/traits.ts'
import type { Range } from './blocks.ts'
import { likeness, termsOfText } from './likeness.ts'
import { type Difference, type Edit, inOrder } from './recorder.ts'
import { isInsideWord } from './sequences.ts'

/** An edit that one side of a merge made to the base. */
export interface SideEdit extends Edit {
  isOurs: boolean
  change: Difference
  /** Orders the blocks that both sides inserted at one place. */
  rank: number
  /** Whether it is in a run of inserted or removed blocks, at or after a heading. */
  isInSection: boolean
  /** Its range, or for a part of an address, a number or a version, the range of all of that. */
  reach: Range
}

/** The characters that an address, a number or a version is made of. */
const JOINED = /^[\w./:?=&#%~+-]+$/

function reachOf({ from, to, insert, within }: Edit, base: string): Range {
  if (!JOINED.test(base.slice(from, to)) || !JOINED.test(insert)) return { from, to }
  while (from > within.from && JOINED.test(base[from - 1])) from--
  while (to < within.to && JOINED.test(base[to])) to++
  return { from, to }
}

/** The edits of one side's changes, in order. */
export function editsOf(changes: readonly Difference[], isOurs: boolean, base: string): SideEdit[] {
  const edits = changes
    .flatMap((change) =>
      change.edits.map((edit) => ({
        ...edit,
        change,
        isOurs,
        rank: Infinity,
        isInSection: false,
        reach: reachOf(edit, base),
      })),
    )
    .sort(inOrder)
  edits.forEach((edit, index) => {
    const previous = edits[index - 1]
    const isInRun = previous?.to === edit.from && !previous.insert === !edit.insert
    edit.isInSection = !!edit.block && (is(edit.block, 'heading') || (isInRun && previous.isInSection))
    if (isOurs) edit.rank = index
  })
  return edits
}

/** Whether two edits do the same. */
export const isSameEdit = (a: TextEdit, b: TextEdit): boolean =>
  a.from === b.from && a.to === b.to && a.insert === b.insert

/** Whether one range holds all of another. */
export const holds = (outer: Range, inner: Range): boolean => outer.from <= inner.from && inner.to <= outer.to

/** Whether an edit removes the text or the whole block that another is made in. */
export const covers = (outer: Edit, inner: Edit): boolean =>
  outer.from < outer.to &&
  (holds(outer, inner.within) || (holds(outer, inner) && inner.from < outer.to && inner.to > outer.from))

/**
 * Orders insertions at one offset. At the end of a block, what goes into it comes before what goes round it or after it,
 * and at its start the reverse. Elsewhere a marker comes before a word.
 */
function sideOf({ from, within, block, change }: SideEdit): number {
  const isMarkup = change.kind !== 'text'
  if (from !== within.from && from !== within.to) return isMarkup && !block ? -Number.MIN_VALUE : 0
  // The smaller of two blocks that share an edge is the inner one.
  return (from === within.from ? 1 : -1) / (within.to - within.from + 1 + Number(isMarkup) + Number(!!block))
}

/** Compares the edits of both sides by their order in the merged text. */
export function inMergedOrder(a: SideEdit, b: SideEdit): number {
  if (a.from !== b.from || a.to !== b.to) return a.from - b.from || a.to - b.to
  if (a.isOurs === b.isOurs) return a.at - b.at
  // What continues the section above comes before a new section.
  return sideOf(a) - sideOf(b) || Number(a.isInSection) - Number(b.isInSection) || a.rank - b.rank
}

/** From this likeness on, two blocks that were added at one place are two versions of one, and not two blocks. */
const ALIKE = 0.6

/** Whether an edit adds a block to the end of a section that another takes away, which would leave it under another heading. */
const isOrphaned = (added: SideEdit, removed: SideEdit): boolean =>
  !!added.block &&
  !!added.insert &&
  !added.isInSection &&
  removed.isInSection &&
  !removed.insert &&
  removed.to === added.from

/** Whether two edits that are close, one from each side, cannot both be made. */
export function collide(a: SideEdit, b: SideEdit): boolean {
  const isJoined = [a, b].every(({ from, to, reach }) => reach.to - reach.from > to - from)
  if (isJoined || (a.from < b.to && b.from < a.to) || covers(a, b) || covers(b, a)) return true
  if (isOrphaned(a, b) || isOrphaned(b, a)) return true
  if (a.from === b.to && b.from === a.to) {
    if (a.block && b.block) return likeness(termsOfText(a.insert), termsOfText(b.insert)) >= ALIKE
    const areNewKeys = traitsOf(a.within.node).metadata && [a, b].every(({ insert }) => /^\r?\n|\n$/.test(insert))
    return sideOf(a) === sideOf(b) && !areNewKeys
  }
  const [first, second] = a.from < b.from ? [a, b] : [b, a]
  const areGlued = first.to === second.from && !!first.insert && !!second.insert
  return areGlued && isInsideWord(first.insert + second.insert, first.insert.length)
}

/** Each pair of an edit of ours and an edit of theirs that is in its reach or at its edge. Both lists are in order. */
export function touching(ours: readonly SideEdit[], theirs: readonly SideEdit[]): [SideEdit, SideEdit][] {
  const pairs: [SideEdit, SideEdit][] = []
  let first = 0
  for (const edit of ours) {
    const { from, to } = edit.reach
    while (first < theirs.length && theirs[first].to < from) first++
    for (let at = first; at < theirs.length && theirs[at].from <= to; at++) pairs.push([edit, theirs[at]])
  }
  return pairs
}

/** How many words on each side of an edit are looked for, in turn, to find its place in text that was moved or rewritten. */
const CONTEXTS = [
  [6, 6],
  [2, 2],
]

/**
 * Finds where the text round an edit stands in what the other side inserted. The edit can then follow a block that was
 * moved. Markup is only safe to carry over if its whole block came along unchanged.
 */
export function follow(edit: SideEdit, others: readonly SideEdit[], base: string): [SideEdit, TextEdit] | undefined {
  const [before, after] = [base.slice(edit.within.from, edit.from), base.slice(edit.to, edit.within.to)]
  const words = (text: string): string[] => text.split(/(?<=\S)(?=\s)/)
  const contexts = [
    [before, after],
    ...(edit.change.isPlain ? CONTEXTS : []).map(([left, right]) => [
      words(before.slice(-200)).slice(-left).join(''),
      words(after.slice(0, 200)).slice(0, right).join(''),
    ]),
  ]
  for (const [left, right] of contexts) {
    const quote = left + base.slice(edit.from, edit.to) + right
    const [target, second] = others.filter(({ insert }) => insert.includes(quote))
    const start = target?.insert.indexOf(quote)
    if (!target || second || target.insert.includes(quote, start + 1)) continue
    const isWhole = [start, start + quote.length].every((at) => !isInsideWord(target.insert, at))
    // With no text round it, the edit would be put wherever the other side has used its words.
    if (!isWhole || !(target.change.kind === 'move' || (left + right).trim())) continue
    const from = start + left.length
    return [target, { from, to: from + edit.to - edit.from, insert: edit.insert }]
  }
}
