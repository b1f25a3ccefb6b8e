import { indexAtOrBefore } from './position.ts'

/**
 * Text taken out of a source, which remembers where each character came from. It is how Markdown is read, with true
 * positions, from behind the markers of a quote or the escapes of a JSON string.
 */
export class Excerpt {
  text = ''
  readonly #offsets: number[] = []
  readonly #from: number[] = []
  readonly #to: number[] = []
  readonly #origin: number

  /** @param origin Where in the source it stands for as long as it is empty. */
  constructor(origin: number) {
    this.#origin = origin
  }

  /** A range of a source in which each match of a global `pattern` stands for what `decode` makes of it. */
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

  /** A range of a source as it stands. */
  static slice(source: string, from: number, to: number): Excerpt {
    return new Excerpt(from).add(source.slice(from, to), from, to)
  }

  /** Appends the text that a range of the source stands for. */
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

  /** Where in the source a range stands. */
  range(from: number, to: number): [from: number, to: number] {
    const start = this.start(from)
    return [start, to > from ? this.end(to) : start]
  }
}
