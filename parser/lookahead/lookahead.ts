import type { Grammar } from '../grammar.ts'
import { matchAt } from '../lines.ts'

/**
 * Finds where constructs end in a text, ahead of the tokenizer.
 *
 * micromark feeds a block one line at a time, and cannot backtrack over lines that a block has consumed. So a construct
 * that may span blank lines looks for its closer first. Results are cached, which keeps the time linear for a text full
 * of unclosed openers.
 */
export class Lookahead {
  readonly text: string
  /** Needed only to find the end of an element. */
  readonly grammar?: Grammar
  /** The furthest offset that a search depended on, which is infinite once one has failed. */
  reach = 0
  readonly #searches = new Map<string, { from: number; match: RegExpExecArray | null }>()
  readonly #caches = new Map<string, Map<number, number>>()
  readonly #unquoted = new Map<number, Lookahead>()

  constructor(text: string, grammar?: Grammar) {
    this.text = text
    this.grammar = grammar
  }

  /** The first match of a global pattern from an offset on. */
  find(pattern: RegExp, from: number): RegExpExecArray | undefined {
    let search = this.#searches.get(pattern.source)
    if (!search || from < search.from || from > (search.match?.index ?? Infinity)) {
      search = { from, match: matchAt(pattern, this.text, from) }
      this.#searches.set(pattern.source, search)
    }
    this.reached(search.match ? search.match.index + search.match[0].length : Infinity)
    return search.match ?? undefined
  }

  /** The offset after the first match of a global pattern from an offset on. */
  after(pattern: RegExp, from: number): number | undefined {
    const match = this.find(pattern, from)
    return match && match.index + match[0].length
  }

  /** Notes that a result depends on the text up to an offset. */
  reached(offset: number): void {
    this.reach = Math.max(this.reach, offset)
  }

  /** The cache for one kind of search, keyed by the offset of the opener. */
  cache(kind: string): Map<number, number> {
    let cache = this.#caches.get(kind)
    if (!cache) this.#caches.set(kind, (cache = new Map()))
    return cache
  }

  /**
   * A lookahead over the same text with `depth` levels of quote markers blanked, so that their `>` cannot end a tag.
   */
  unquoted(depth: number): Lookahead {
    if (!depth) return this
    let unquoted = this.#unquoted.get(depth)
    if (!unquoted) {
      const markers = new RegExp(`^(?:[ \\t]*>){1,${depth}}`, 'gm')
      unquoted = new Lookahead(
        this.text.replace(markers, (prefix) => prefix.replaceAll('>', ' ')),
        this.grammar,
      )
      this.#unquoted.set(depth, unquoted)
    }
    return unquoted
  }
}
