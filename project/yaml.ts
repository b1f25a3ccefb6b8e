import { type Document, isMap, isNode, isScalar, parseDocument, stringify } from 'yaml'
import type { Offsets } from '../parser/diagnostics/rule.ts'

/** The keys and indexes that lead to a value. */
export type Keys = readonly (string | number)[]

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A string as a YAML scalar, quoted only if it has to be. */
export const toScalar = (text: string): string => stringify(text, { lineWidth: 0 }).trimEnd()

/** Some YAML in a file. Offsets are into the file. */
export class Yaml {
  readonly document: Document
  /** Undefined if there is an error. */
  readonly value: unknown
  readonly error?: { at: Offsets; message: string }
  readonly offset: number

  constructor(text: string, from = 0, to = text.length) {
    this.offset = from + Number(text[from] === '\uFEFF')
    // The library does not take a lone CR for a line ending.
    const source = text.slice(this.offset, to).replace(/\r(?!\n)/g, '\n')
    this.document = parseDocument(source, { prettyErrors: false, logLevel: 'error', merge: true })
    const [error] = this.document.errors
    try {
      if (error) throw error
      this.value = this.document.toJS()
    } catch (cause) {
      const [start, end] = (error?.pos ?? [0, 0]).map((offset) => Math.min(to, this.offset + offset))
      this.error = { at: [start, end], message: (cause as Error).message }
    }
  }

  /** A scalar as text. A number or boolean keeps its spelling, since `1.10` and `404` can be slugs. */
  text(...keys: Keys): string | undefined {
    const node = this.error ? undefined : this.document.getIn(keys, true)
    return isScalar(node) && node.value !== null ? (node.source ?? String(node.value)) : undefined
  }

  /** Any value, with aliases resolved. */
  get(...keys: Keys): unknown {
    return keys.reduce((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), this.value)
  }

  /** The indexes of a list. None if the value is not a list. */
  indexes(...keys: Keys): number[] {
    const list = this.get(...keys)
    return Array.isArray(list) ? [...list.keys()] : []
  }

  /** Where a value is written, with its quotes. */
  valueAt(...keys: Keys): Offsets | undefined {
    return this.#rangeOf(this.document.getIn(keys, true))
  }

  /** Where the last of the keys is written. */
  keyAt(...keys: Keys): Offsets | undefined {
    const map = this.document.getIn(keys.slice(0, -1), true)
    const pair = isMap(map) && map.items.find(({ key }) => isScalar(key) && String(key.value) === keys.at(-1))
    return pair ? this.#rangeOf(pair.key) : undefined
  }

  #rangeOf(node: unknown): Offsets | undefined {
    return isNode(node) && node.range ? [this.offset + node.range[0], this.offset + node.range[1]] : undefined
  }
}
