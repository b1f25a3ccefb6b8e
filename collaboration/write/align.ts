// Decides which characters an edit keeps. A word that is replaced goes whole: if "forty" kept its "ty" on becoming
// "ninety", and another writer made it "seventy" at the same time, the two would merge as "nineseventy".
import { type Hunk, singleEdit } from '../../serializer/diff.ts'
import { MARKER } from '../sequence/characters.ts'
import { diffAll } from './diff.ts'

/** Scripts that are written without spaces are compared letter by letter. */
const LETTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}]`
const IS_LETTER = new RegExp(`^${LETTER}`, 'u')
const NOT_LETTERS = new RegExp(`(?:(?!${LETTER})[^])+`, 'gu')
const TOKEN = new RegExp(`(?:${LETTER})+|[^]`, 'gu')

const isLetter = (char: string | undefined): boolean => char !== undefined && IS_LETTER.test(char)
const isInWord = (text: string, at: number): boolean => isLetter(text[at - 1]) && isLetter(text[at])
const isInPair = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00
const isReplacement = ({ oldFrom, oldTo, from, to }: Hunk): boolean => oldFrom < oldTo && from < to

const shifted = ({ oldFrom, oldTo, from, to }: Hunk, start: number, end = start): Hunk => ({
  oldFrom: oldFrom + start,
  oldTo: oldTo + end,
  from: from + start,
  to: to + end,
})

/** The words and other characters of a text. */
const tokensOf = (text: string): string[] => text.match(TOKEN) ?? []

class Aligner {
  readonly before: string
  readonly after: string

  constructor(before: string, after: string) {
    this.before = before
    this.after = after
  }

  trim({ oldFrom, oldTo, from, to }: Hunk): Hunk {
    const edit = singleEdit(this.before.slice(oldFrom, oldTo), this.after.slice(from, to))
    const start = from + edit.from
    return { oldFrom: oldFrom + edit.from, oldTo: oldFrom + edit.to, from: start, to: start + edit.insert.length }
  }

  widen(hunk: Hunk): Hunk {
    const { before, after } = this
    while (isInWord(before, hunk.oldFrom) || isInWord(after, hunk.from)) hunk = shifted(hunk, -1, 0)
    while (isInWord(before, hunk.oldTo) || isInWord(after, hunk.to)) hunk = shifted(hunk, 0, 1)
    return hunk
  }

  /**
   * Among repeated characters an insertion or a deletion could be in several places. This picks the one at the caret, or
   * else the first that takes whole blocks or whole words.
   */
  slide(hunk: Hunk, limit: number, caret?: number): Hunk {
    const isInsertion = hunk.from < hunk.to
    const text = isInsertion ? this.after : this.before
    const rangeOf = (each: Hunk): number[] => (isInsertion ? [each.from, each.to] : [each.oldFrom, each.oldTo])
    let [best, bestScore] = [hunk, -1]
    for (let each = hunk; ; each = shifted(each, -1)) {
      const [from, to] = rangeOf(each)
      const isBlocks = text[from] === MARKER && (text[to] ?? MARKER) === MARKER
      const score =
        (isBlocks ? 8 : 0) + (each.to === caret ? 4 : 0) + Number(!isInWord(text, from)) + Number(!isInWord(text, to))
      if (score >= bestScore && !isInPair(text, from)) [best, bestScore] = [each, score]
      if (each.from <= limit || text[from - 1] !== text[to - 1]) return best
    }
  }

  /** The hunks of a range in which only what stands between the letters differs, as when markup becomes text. */
  betweenLetters({ oldFrom, oldTo, from, to }: Hunk): Hunk[] | undefined {
    const { before, after } = this
    const lettersOf = (text: string): string => text.replace(NOT_LETTERS, '')
    if (lettersOf(before.slice(oldFrom, oldTo)) !== lettersOf(after.slice(from, to))) return
    const hunks: Hunk[] = []
    for (let [oldAt, at] = [oldFrom, from]; oldAt < oldTo || at < to; oldAt++, at++) {
      const start = { oldFrom: oldAt, from: at }
      while (oldAt < oldTo && !isLetter(before[oldAt])) oldAt++
      while (at < to && !isLetter(after[at])) at++
      const hunk = this.trim({ ...start, oldTo: oldAt, to: at })
      if (hunk.oldFrom < hunk.oldTo || hunk.from < hunk.to) hunks.push(hunk)
    }
    return hunks
  }

  byWords(range: Hunk): Hunk[] {
    const [old, wanted] = [this.before.slice(range.oldFrom, range.oldTo), this.after.slice(range.from, range.to)].map(
      tokensOf,
    )
    const offsetsOf = (tokens: string[], start: number): number[] => [
      start,
      ...tokens.map(({ length }) => (start += length)),
    ]
    const [oldOffsets, offsets] = [offsetsOf(old, range.oldFrom), offsetsOf(wanted, range.from)]
    const hunks: Hunk[] = []
    for (const { oldFrom, oldTo, from, to } of diffAll(old, wanted)) {
      const hunk = { oldFrom: oldOffsets[oldFrom], oldTo: oldOffsets[oldTo], from: offsets[from], to: offsets[to] }
      const trimmed = this.trim(hunk)
      const finer = isReplacement(trimmed) ? this.betweenLetters(hunk) : [trimmed]
      const last = hunks.at(-1)
      // Two rewritten phrases that kept only their spaces would merge word by word.
      if (!finer && last && isReplacement(last) && this.after.slice(last.to, hunk.from) === ' ')
        Object.assign(last, { oldTo: hunk.oldTo, to: hunk.to })
      else hunks.push(...(finer ?? [hunk]))
    }
    return hunks
  }
}

/** The ranges in which two texts differ. `caret` is the writer's offset in the second, if that is known. */
export function align(before: string, after: string, caret?: number): Hunk[] {
  if (before === after) return []
  const aligner = new Aligner(before, after)
  const hunk = aligner.trim({ oldFrom: 0, oldTo: before.length, from: 0, to: after.length })
  if (isReplacement(hunk)) return aligner.byWords(aligner.widen(hunk))
  const single = aligner.slide(hunk, 0, caret)
  // If one letter is left of a word, the writer has most likely typed it over the word.
  const word = aligner.widen(single)
  const isTypedOver = caret === undefined && word.to - word.from === 1 && single.oldTo - single.oldFrom > 1
  return [
    isTypedOver && isLetter(after[word.from]) && word.oldTo - word.oldFrom > 2 && single.from === single.to
      ? word
      : single,
  ]
}
