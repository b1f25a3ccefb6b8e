import { distance } from 'fastest-levenshtein'
import { lettersOf } from '../parser/diagnostics/rule.ts'
import { addTo } from './cache.ts'

/** The most names that one is compared with, so that a search costs the same in a project of any size. */
const MOST_COMPARED = 200

/** A name that is like the one asked for. It is a guess unless the two differ only in case, punctuation or one typo. */
export interface Nearest {
  name: string
  isGuess: boolean
}

/** One typo changes at most four runs of three letters, so of any five it leaves one. */
const ENOUGH_KEYS = 5

/** What a name is indexed by: its runs of three letters. One typo can change all of a short name's, so those share a key. */
function keysOf(letters: string): Set<string> {
  const trigrams = Array.from({ length: letters.length - 2 }, (_, index) => letters.slice(index, index + 3))
  return new Set(trigrams.length <= ENOUGH_KEYS ? ['', ...trigrams] : trigrams)
}

const digitsOf = (letters: string) => letters.replace(/\D/g, '')

/** The edit distance, with two swapped neighbours counted as one edit. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b)
  if (edits !== 2 || a.length !== b.length) return edits
  const at = a.split('').findIndex((letter, index) => letter !== b[index])
  return a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b ? 1 : 2
}

/** Finds the nearest of some names. */
export class NameIndex {
  readonly #byLetters = new Map<string, string[]>()
  #byKey?: Map<string, string[]>

  constructor(names: Iterable<string>) {
    for (const name of new Set(names)) addTo(this.#byLetters, lettersOf(name), name)
  }

  nearest(name: string): Nearest | undefined {
    const wanted = lettersOf(name)
    if (!wanted) return
    const same = this.#byLetters.get(wanted)
    if (same) return same.includes(name) ? { name, isGuess: false } : { name: same[0], isGuess: same.length > 1 }
    const { candidates, isComplete } = this.#candidates(wanted)
    const [best, second] = candidates
      .map((letters) => ({ letters, edits: editsBetween(wanted, letters) }))
      .filter(({ letters, edits }) => edits <= Math.max(1, Math.max(wanted.length, letters.length) / 3))
      .sort((a, b) => a.edits - b.edits)
    if (!best || wanted.length < 3) return
    const names = this.#byLetters.get(best.letters)!
    // `api-v1` is one edit from `api-v2`, and is another page.
    const isTypo = best.edits === 1 && wanted.length > 4 && digitsOf(wanted) === digitsOf(best.letters)
    return { name: names[0], isGuess: !isTypo || !isComplete || second?.edits === 1 || names.length > 1 }
  }

  /** All names, or of many, those that share a rare key. They are complete if they have each name one typo away. */
  #candidates(wanted: string): { candidates: string[]; isComplete: boolean } {
    if (this.#byLetters.size <= MOST_COMPARED) return { candidates: [...this.#byLetters.keys()], isComplete: true }
    if (!this.#byKey) {
      this.#byKey = new Map()
      for (const letters of this.#byLetters.keys()) for (const key of keysOf(letters)) addTo(this.#byKey, key, letters)
    }
    const lists = [...keysOf(wanted)].map((key) => this.#byKey!.get(key) ?? []).filter((list) => list.length > 0)
    const rarest = lists.sort((a, b) => a.length - b.length).slice(0, ENOUGH_KEYS)
    const all = [...new Set(rarest.flatMap((list) => list.slice(0, MOST_COMPARED + 1)))]
    return { candidates: all.slice(0, MOST_COMPARED), isComplete: all.length <= MOST_COMPARED }
  }
}

/** The nearest of a few names. */
export const nearestOf = (name: string, names: Iterable<string>): Nearest | undefined =>
  new NameIndex(names).nearest(name)

/** The end of a message that suggests a name. */
export const didYouMean = (name: string | undefined): string => (name === undefined ? '' : ` Did you mean “${name}”?`)
