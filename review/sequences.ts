import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { sharedEnds } from '../parser/shared-ends.ts'
import { diffLists, type Hunk } from '../serializer/diff.ts'
import { countWhile } from '../util/count-while.ts'

/** A letter of a script that puts spaces between its words. In the others, each character is compared by itself. */
const LETTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}]`
const TOKEN = new RegExp(String.raw`(?:${LETTER})+|[ \t]+|\r\n|[^]`, 'gu')
const INSIDE_TOKEN = new RegExp(String.raw`(?<=${LETTER})(?=${LETTER})`, 'uy')

/** Splits a text into words, runs of spaces and single other characters. */
export const splitWords = (text: string): string[] => text.match(TOKEN) ?? []

/** Whether an offset is inside a word, a surrogate pair or a line ending. */
export function isInsideWord(text: string, at: number): boolean {
  INSIDE_TOKEN.lastIndex = at
  const isLowSurrogate = (text.charCodeAt(at) & 0xfc00) === 0xdc00
  return isLowSurrogate || (text[at] === '\n' && text[at - 1] === '\r') || INSIDE_TOKEN.test(text)
}

/** The one edit that turns a text into another, and splits no word. */
export function wordEdit(before: string, after: string): TextEdit {
  let [from] = sharedEnds(before, after)
  while (from && (isInsideWord(before, from) || isInsideWord(after, from))) from--
  const most = Math.min(before.length, after.length) - from
  let end = 0
  while (end < most && before[before.length - end - 1] === after[after.length - end - 1]) end++
  while (end && (isInsideWord(before, before.length - end) || isInsideWord(after, after.length - end))) end--
  return { from, to: before.length - end, insert: after.slice(from, after.length - end) }
}

/** The index pairs of the longest run, in order, of keys that stand once in each list. */
export function uniqueMatches(before: readonly string[], after: readonly string[]): [number, number][] {
  const indexes = (keys: readonly string[]): Map<string, number> => {
    const found = new Map<string, number>()
    keys.forEach((key, index) => found.set(key, found.has(key) ? -1 : index))
    return found
  }
  const inAfter = indexes(after)
  type Link = { pair: [number, number]; previous?: Link }
  const ends: Link[] = []
  for (const [key, old] of indexes(before)) {
    const index = inAfter.get(key) ?? -1
    if (old < 0 || index < 0) continue
    const length = countWhile(ends, ({ pair }) => pair[1] < index)
    ends[length] = { pair: [old, index], previous: ends[length - 1] }
  }
  const pairs: [number, number][] = []
  for (let link = ends.at(-1); link; link = link.previous) pairs.push(link.pair)
  return pairs.reverse()
}

/**
 * Where two lists differ. It is a patience diff: keys that stand once in each list are matched first, so its time does
 * not grow with the square of the differences.
 */
export function diffKeys(before: readonly string[], after: readonly string[]): Hunk[] {
  const hunks: Hunk[] = []
  let [oldAt, at] = [0, 0]
  for (const [oldEnd, end] of [...uniqueMatches(before, after), [before.length, after.length]]) {
    if (oldAt < oldEnd || at < end) {
      for (const { oldFrom, oldTo, from, to } of diffLists(before.slice(oldAt, oldEnd), after.slice(at, end)))
        hunks.push({ oldFrom: oldAt + oldFrom, oldTo: oldAt + oldTo, from: at + from, to: at + to })
    }
    ;[oldAt, at] = [oldEnd + 1, end + 1]
  }
  return hunks
}

/** The offset of each part of a text, and of its end. */
export function offsetsOf(parts: readonly { length: number }[]): number[] {
  const offsets = [0]
  for (const part of parts) offsets.push(offsets[offsets.length - 1] + part.length)
  return offsets
}

/** Where two lists of words differ. Lines are compared first, so that a word is not matched with one far away. */
export function diffWords(before: readonly string[], after: readonly string[]): Hunk[] {
  const linesOf = (words: readonly string[]): string[][] => {
    const lines: string[][] = [[]]
    for (const word of words) {
      lines[lines.length - 1].push(word)
      if (word.endsWith('\n')) lines.push([])
    }
    return lines
  }
  const [oldLines, lines] = [before, after].map(linesOf)
  const [oldStarts, starts] = [oldLines, lines].map(offsetsOf)
  const keyOf = (line: string[]): string => line.join('\0')
  return diffKeys(oldLines.map(keyOf), lines.map(keyOf)).flatMap((hunk) => {
    const [oldAt, at] = [oldStarts[hunk.oldFrom], starts[hunk.from]]
    return diffLists(before.slice(oldAt, oldStarts[hunk.oldTo]), after.slice(at, starts[hunk.to])).map(
      ({ oldFrom, oldTo, from, to }) => ({
        oldFrom: oldAt + oldFrom,
        oldTo: oldAt + oldTo,
        from: at + from,
        to: at + to,
      }),
    )
  })
}

/** The edits that turn a text into another, word by word. */
export function wordEdits(before: string, after: string): TextEdit[] {
  const middle = wordEdit(before, after)
  if (middle.from === middle.to || !middle.insert) return [middle]
  const [oldWords, words] = [before.slice(middle.from, middle.to), middle.insert].map(splitWords)
  const offsets = offsetsOf(oldWords)
  return diffWords(oldWords, words).map(({ oldFrom, oldTo, from, to }) => ({
    from: middle.from + offsets[oldFrom],
    to: middle.from + offsets[oldTo],
    insert: words.slice(from, to).join(''),
  }))
}
