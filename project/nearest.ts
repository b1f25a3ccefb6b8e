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

const trigramsOf = (letters: string): Set<string> =>
  new Set(Array.from({ length: letters.length - 2 }, (_, index) => letters.slice(index, index + 3)))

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
  #byTrigram?: Map<string, string[]>

  constructor(names: Iterable<string>) {
    for (const name of new Set(names)) addTo(this.#byLetters, lettersOf(name), name)
  }

  nearest(name: string): Nearest | undefined {
    const wanted = lettersOf(name)
    if (!wanted) return
    const same = this.#byLetters.get(wanted)
    if (same) return same.includes(name) ? { name, isGuess: false } : { name: same[0], isGuess: same.length > 1 }
    const [best, second] = this.#candidates(wanted)
      .map((letters) => ({ letters, edits: editsBetween(wanted, letters) }))
      .filter(({ letters, edits }) => edits <= Math.max(1, Math.max(wanted.length, letters.length) / 3))
      .sort((a, b) => a.edits - b.edits)
    if (!best || wanted.length < 3) return
    const names = this.#byLetters.get(best.letters)!
    // `api-v1` is one edit from `api-v2`, and is another page.
    const isTypo = best.edits === 1 && wanted.length > 4 && digitsOf(wanted) === digitsOf(best.letters)
    return { name: names[0], isGuess: !isTypo || second?.edits === 1 || names.length > 1 }
  }

  /** All names, or of many, those that share the most uncommon runs of three letters. */
  #candidates(wanted: string): string[] {
    if (this.#byLetters.size <= MOST_COMPARED) return [...this.#byLetters.keys()]
    if (!this.#byTrigram) {
      this.#byTrigram = new Map()
      for (const letters of this.#byLetters.keys()) {
        for (const trigram of trigramsOf(letters)) addTo(this.#byTrigram, trigram, letters)
      }
    }
    const lists = [...trigramsOf(wanted)].map((trigram) => this.#byTrigram!.get(trigram) ?? [])
    const shared = new Map<string, number>()
    for (const list of lists) {
      for (const letters of list.slice(0, MOST_COMPARED))
        shared.set(letters, (shared.get(letters) ?? 0) + 1 / list.length)
    }
    return [...shared.keys()].sort((a, b) => shared.get(b)! - shared.get(a)!).slice(0, MOST_COMPARED)
  }
}

/** The nearest of a few names. */
export const nearestOf = (name: string, names: Iterable<string>): Nearest | undefined =>
  new NameIndex(names).nearest(name)

/** The end of a message that suggests a name. */
export const didYouMean = (name: string | undefined): string => (name === undefined ? '' : ` Did you mean “${name}”?`)
