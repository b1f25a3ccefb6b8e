import { type ParsedNode, stringify } from 'yaml'
import type { Path, Yaml } from '../extensions/front-matter/yaml/read.ts'
import type { Offsets } from '../parser/diagnostics/rule.ts'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A string as a YAML scalar, quoted only if it has to be. */
export const toScalar = (text: string): string => stringify(text, { lineWidth: 0 }).trimEnd()

/** The library would count a byte order mark as a column of indentation. The offsets stay the same. */
export const withoutBom = (text: string): string => text.replace(/^\uFEFF/, '\n')

/** Some YAML in a file. Offsets are into the file. */
export class FileYaml {
  readonly parsed: Yaml
  readonly #offset: number

  constructor(parsed: Yaml, offset = 0) {
    this.parsed = parsed
    this.#offset = offset
  }

  /** Why it does not parse. It then has no values. */
  get error(): { at: Offsets; message: string } | undefined {
    const { fault } = this.parsed
    return fault && { at: [this.#offset + fault.offset, this.#offset + fault.offset], message: fault.message }
  }

  /** Any value, with aliases resolved. */
  get(...path: Path): unknown {
    return this.parsed.valueAt(path)
  }

  /** A scalar as text, unless it is empty. A number keeps its spelling, since `1.10` and `404` can be slugs. */
  text(...path: Path): string | undefined {
    return this.parsed.textAt(path) || undefined
  }

  /** The indexes of a list. None if the value is not a list. */
  indexes(...path: Path): number[] {
    const list = this.get(...path)
    return Array.isArray(list) ? [...list.keys()] : []
  }

  /** Where a value is written, with its quotes. */
  valueAt(...path: Path): Offsets | undefined {
    return this.#rangeOf(this.parsed.nodeAt(path))
  }

  /** Where the last key of the path is written. */
  keyAt(...path: Path): Offsets | undefined {
    return this.#rangeOf(this.parsed.entryAt(path)?.key)
  }

  #rangeOf(node: ParsedNode | null | undefined): Offsets | undefined {
    return node ? [this.#offset + node.range[0], this.#offset + node.range[1]] : undefined
  }
}
