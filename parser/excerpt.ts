import { indexAtOrBefore } from './position.ts'

/**
 * Text extracted from a source, with a map from each character back to its source offset. It lets us parse Markdown
 * inside quote markers or an escaped JSON string and still get positions in the original text.
 */
export class Excerpt {
  text = ''
  readonly #offsets: number[] = []
  readonly #from: number[] = []
  readonly #to: number[] = []
  readonly #origin: number

  /** @param origin The source offset to report while the excerpt is empty. */
  constructor(origin: number) {
    this.#origin = origin
  }

  /** A range of a source, with each match of a global `pattern` replaced by the result of `decode`. */
  static decode(source: string, from: number, to: number, pattern: RegExp, decode: (match: string) => string): Excerpt {
    const excerpt = new Excerpt(from)
    let at = from
    for (const match of source.slice(from, to).matchAll(pattern)) {
      const start = from + match.index
      excerpt.add(source.slice(at, start), at, start)
      at = start + match[0].length
      excerpt.add(decode(match[0]), start, at)
    }
    return excerpt.add(source.slice(at, to), at, to)
  }

  /** A range of a source, unchanged. */
  static slice(source: string, from: number, to: number): Excerpt {
    return new Excerpt(from).add(source.slice(from, to), from, to)
  }

  /** Appends text, and records the source range that it came from. */
  add(text: string, from: number, to: number): this {
    if (!text) return this
    this.#offsets.push(this.text.length)
    this.#from.push(from)
    this.#to.push(to)
    this.text += text
    return this
  }

  /** Where in the source the character at `offset` starts. */
  start(offset: number): number {
    if (offset >= this.text.length) return this.#to.at(-1) ?? this.#origin
    const piece = indexAtOrBefore(this.#offsets, offset)
    return this.#from[piece] + offset - this.#offsets[piece]
  }

  /** Where in the source the character before `offset` ends. */
  end(offset: number): number {
    if (offset <= 0) return this.start(0)
    const piece = indexAtOrBefore(this.#offsets, offset - 1)
    const isLast = offset >= (this.#offsets[piece + 1] ?? this.text.length)
    return isLast ? this.#to[piece] : this.#from[piece] + offset - this.#offsets[piece]
  }

  /** Maps a range of the excerpt to the source. */
  range(from: number, to: number): [from: number, to: number] {
    const start = this.start(from)
    return [start, to > from ? this.end(to) : start]
  }
}
