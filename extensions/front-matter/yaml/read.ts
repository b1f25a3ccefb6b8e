import { type Document, isAlias, isMap, isScalar, isSeq, type Pair, parseDocument, type ParsedNode, visit } from 'yaml'

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[]

/** A key and its value, with their positions. */
export type Entry = Pair<ParsedNode, ParsedNode | null>

/** Why some YAML does not parse, and where. */
export interface Fault {
  message: string
  offset: number
}

/** The library compares each key with all those before it, so longer YAML is not parsed. */
const LONGEST = 64_000

/** The library does not take a lone CR for a line ending. The offsets stay the same. */
export const withoutLoneCr = (text: string): string => text.replace(/\r(?!\n)/g, '\n')

/** Some YAML, parsed. */
export class Yaml {
  readonly text: string
  readonly fault: Fault | undefined
  #document: Document.Parsed | undefined
  #data: unknown

  constructor(text: string, longest = LONGEST) {
    this.text = text
    if (text.length > longest) return
    const document = (this.#document = parseDocument(withoutLoneCr(text), { prettyErrors: false, logLevel: 'error' }))
    const [error] = document.errors
    if (error) {
      this.fault = { message: error.message, offset: error.pos[0] }
      return
    }
    try {
      this.#data = document.toJS()
    } catch (thrown) {
      // The library resolves aliases only now. The usual cause is text that starts with `*`.
      let offset = 0
      visit(document, {
        Alias(_, alias) {
          if (alias.resolve(document)) return
          offset = alias.range![0]
          return visit.BREAK
        },
      })
      this.fault = { message: (thrown as Error).message, offset }
    }
  }

  /** The outermost node, which is `null` if there are only comments. */
  get root(): ParsedNode | null {
    return this.#document?.contents ?? null
  }

  /** Whether it is keys and values, or empty. Nothing else can be shown as fields. */
  get hasKeys(): boolean {
    return !!this.#document && !this.fault && (!this.root || isMap(this.root))
  }

  /** The data at a path, or `undefined`. */
  valueAt(path: Path): unknown {
    return path.reduce<unknown>(
      (value, key) => (value instanceof Object && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined),
      this.#data,
    )
  }

  /** The node that is written at a path. An alias is not followed. */
  nodeAt(path: Path): ParsedNode | null | undefined {
    if (!path.length) return this.root
    const parent = this.nodeAt(path.slice(0, -1))
    return isSeq(parent) ? parent.items[Number(path.at(-1))] : this.entryAt(path)?.value
  }

  /** The key and value that are written at a path. */
  entryAt(path: Path): Entry | undefined {
    const parent = path.length ? this.nodeAt(path.slice(0, -1)) : undefined
    return isMap(parent) ? parent.items.find(({ key }) => keyOf(key) === path.at(-1)) : undefined
  }

  /** The value at a path as a text field shows it, or `undefined` if it is a list or a map. */
  textAt(path: Path): string | undefined {
    const value = this.valueAt(path) ?? ''
    const node = this.nodeAt(path)
    if (typeof value === 'object') return undefined
    // A title such as `1.10` is shown as it is written.
    if (typeof value !== 'string') return isScalar(node) ? node.source : String(value)
    // The final newline of a `>` or `|` block is not the writer's text.
    return isBlockScalar(node) ? withoutFinalNewlines(value) : value
  }

  /** All that is written beside a path, to check that an edit of that path has changed nothing else. */
  besides(path: Path): string {
    const leaves: unknown[] = []
    const walk = (node: ParsedNode | null, at: Path): void => {
      const isOnPath = at.every((key, depth) => key === path[depth])
      if (isOnPath && at.length === path.length) return
      if (isMap(node)) for (const { key, value } of node.items) walk(value, [...at, keyOf(key)])
      else if (isSeq(node)) node.items.forEach((item, index) => walk(item, [...at, index]))
      else if (!isOnPath) leaves.push(at, isAlias(node) ? [node.source] : node?.toJSON())
    }
    walk(this.root, [])
    return JSON.stringify(leaves)
  }
}

let latest: Yaml | undefined

/** Parses some YAML, unless it is the text that was asked for last. Several checks read one page's front matter in turn. */
export const readYaml = (text: string): Yaml => (latest = latest?.text === text ? latest : new Yaml(text))

const keyOf = (key: ParsedNode): string => String(isScalar(key) ? key.value : key)

/** Whether a node is a `>` or `|` block. */
export const isBlockScalar = (node: unknown): boolean => isScalar(node) && !!node.type?.startsWith('BLOCK')

/** A text without the newlines at its end. */
export const withoutFinalNewlines = (text: string): string => text.replace(/(?<!\n)\n+$/, '')
