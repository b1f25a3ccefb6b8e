// By its own path: a bundler cannot drop the other kinds of diff from the package's root.
import { diffArrays } from 'diff/lib/diff/array.js'
import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { sharedEnds } from '../parser/shared-ends.ts'

/** A range of an old list, and the range of a new list that takes its place. */
export interface Hunk {
  oldFrom: number
  oldTo: number
  from: number
  to: number
}

/** Diffing is slow beyond this many differences, so everything from the first to the last then becomes one hunk. */
const MOST_DIFFERENCES = 400

/** Where two lists differ. */
export function diffLists<Item>(
  before: readonly Item[],
  after: readonly Item[],
  same: (a: Item, b: Item) => boolean = Object.is,
): Hunk[] {
  let start = 0
  let [oldTo, to] = [before.length, after.length]
  while (start < oldTo && start < to && same(before[start], after[start])) start++
  while (start < oldTo && start < to && same(before[oldTo - 1], after[to - 1])) [oldTo, to] = [oldTo - 1, to - 1]
  if (start === oldTo && start === to) return []
  const whole = [{ oldFrom: start, oldTo, from: start, to }]
  if (start === oldTo || start === to) return whole

  const changes = diffArrays(before.slice(start, oldTo), after.slice(start, to), {
    comparator: same,
    maxEditLength: MOST_DIFFERENCES,
  })
  const hunks: Hunk[] = []
  let [oldAt, at] = [start, start]
  for (const { added, removed, count } of changes ?? []) {
    const last = hunks.at(-1)
    if ((added || removed) && (last?.oldTo !== oldAt || last.to !== at))
      hunks.push({ oldFrom: oldAt, oldTo: oldAt, from: at, to: at })
    if (!added) oldAt += count
    if (!removed) at += count
    if (added || removed) Object.assign(hunks[hunks.length - 1], { oldTo: oldAt, to: at })
  }
  return changes ? hunks : whole
}

const WORD = /[\p{L}\p{N}]+|[^]/gu
const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00

/** The one edit that turns a text into another. It does not split a surrogate pair. */
export function singleEdit(before: string, after: string): TextEdit {
  let [start, end] = sharedEnds(before, after)
  if (start && (isLowSurrogate(before, start) || isLowSurrogate(after, start))) start--
  if (end && isLowSurrogate(before, before.length - end)) end--
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) }
}

/** The edits that turn a text into another. Words are compared first, so that stray letters are not matched. */
export function diffText(before: string, after: string): TextEdit[] {
  if (before === after) return []
  const middle = singleEdit(before, after)
  if (middle.from === middle.to || !middle.insert) return [middle]
  const oldWords = before.slice(middle.from, middle.to).match(WORD) ?? []
  const words = middle.insert.match(WORD) ?? []
  let [at, index] = [middle.from, 0]
  return diffLists(oldWords, words).map((hunk) => {
    while (index < hunk.oldFrom) at += oldWords[index++].length
    const edit = singleEdit(oldWords.slice(hunk.oldFrom, hunk.oldTo).join(''), words.slice(hunk.from, hunk.to).join(''))
    return { from: at + edit.from, to: at + edit.to, insert: edit.insert }
  })
}

/** A range of a text with some edits made, which are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[], from = 0, to = text.length): string {
  let result = ''
  for (const edit of edits) {
    result += text.slice(from, edit.from) + edit.insert
    from = edit.to
  }
  return result + text.slice(from, to)
}
