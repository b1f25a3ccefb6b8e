// How types, attributes and marks are spelled as properties. Each attribute has a property of its own, and so has each
// entry of one like `props`, so that two writers can change two of them at once.
import type { Attrs, AttributeSpec, Mark, Node, NodeType, Schema } from '@tiptap/pm/model'
import { known } from '../collaboration-error.ts'
import { type Props, valueOf } from './properties.ts'

/** A property and the value that it is to have. */
export type Entry = [key: string, value: string | null]

type Specs = Record<string, AttributeSpec>

const MARK = '*'
const MARK_NAME = /^\*([^ .]+)(?: (\d+))?$/

/** The type of a marker that only keeps a container with no children on the page. */
export const VOID = ''

/** Whether a property belongs to a mark. */
export const isMarkKey = (key: string): boolean => key.startsWith(MARK)

/** The name of a character's node type. */
export const typeNameOf = (props: Props): string => valueOf(props, 'type') ?? 'paragraph'

const toJson = (value: unknown): string => JSON.stringify(value ?? null)

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const hasEntries = (spec: AttributeSpec): boolean => isRecord(spec.default) && !Object.keys(spec.default).length

function entryNames(props: Props, key: string): string[] {
  const keys = Object.keys(props).filter((each) => each.startsWith(`${key}.`) && valueOf(props, each) !== null)
  return keys.map((each) => each.slice(key.length + 1))
}

/** Entries are in the order of the list that the attribute's own property holds. The others follow, sorted. */
function inOrder(names: string[], order: unknown): string[] {
  const listed = Array.isArray(order) ? order.filter((name) => names.includes(name)) : []
  return [...listed, ...names.filter((name) => !listed.includes(name)).sort()]
}

function readAttrs(props: Props, prefix: string, specs: Specs = {}): Attrs {
  const attrs = Object.entries(specs).map(([name, spec]) => {
    const key = `${prefix}.${name}`
    const json = valueOf(props, key)
    const value: unknown = json === null ? (spec.default ?? null) : JSON.parse(json)
    if (!hasEntries(spec) || (json !== null && !Array.isArray(value))) return [name, value]
    const names = inOrder(entryNames(props, key), value)
    return [name, Object.fromEntries(names.map((entry) => [entry, JSON.parse(valueOf(props, `${key}.${entry}`)!)]))]
  })
  return Object.fromEntries(attrs)
}

function attrEntries(attrs: Attrs, props: Props, prefix: string, specs: Specs = {}): Entry[] {
  return Object.entries(specs).flatMap(([name, spec]): Entry[] => {
    const [key, value] = [`${prefix}.${name}`, attrs[name]]
    if (!hasEntries(spec) || !isRecord(value))
      return [[key, toJson(value) === toJson(spec.default) ? null : toJson(value)]]
    const names = Object.keys(value).filter((entry) => value[entry] !== undefined)
    const stored = valueOf(props, key)
    const order: unknown = JSON.parse(stored ?? '[]')
    const isOrderKept = Array.isArray(order) && toJson(inOrder(names, order)) === toJson(names)
    return [
      [key, isOrderKept ? stored : toJson(names)],
      ...names.map((entry): Entry => [`${key}.${entry}`, toJson(value[entry])]),
      ...entryNames(props, key).flatMap((entry): Entry[] => (names.includes(entry) ? [] : [[`${key}.${entry}`, null]])),
    ]
  })
}

/** The properties that give a character, which has `props` now, the type and attributes of a node. */
export function markupEntries({ type, attrs }: Node, props: Props): Entry[] {
  return [['type', type.name === 'paragraph' ? null : type.name], ...attrEntries(attrs, props, '', type.spec.attrs)]
}

/** The properties that give a character, which has `props` now, just these marks. A second of one type is `name 1`. */
export function markEntries(marks: readonly Mark[], props: Props): Entry[] {
  const entries = marks.flatMap(({ type, attrs }, index): Entry[] => {
    const rank = index - marks.findIndex((mark) => mark.type === type)
    const key = MARK + type.name + (rank ? ` ${rank}` : '')
    return [[key, ''], ...attrEntries(attrs, props, key, type.spec.attrs)]
  })
  const others = Object.keys(props).filter((key) => MARK_NAME.test(key) && !entries.some(([each]) => each === key))
  return [...entries, ...others.map((key): Entry => [key, null])]
}

/** Reads properties as the nodes and marks of one schema. Its methods throw a `CollaborationError` for an unknown type. */
export class Markup {
  readonly schema: Schema
  #nodes = new WeakMap<Props, Node>()
  #marks = new WeakMap<Props, readonly Mark[]>()

  constructor(schema: Schema) {
    this.schema = schema
  }

  /** A character's node, without content or marks. */
  nodeOf(props: Props): Node {
    if (!this.#nodes.has(props)) {
      const type: NodeType = known(this.schema.nodes, typeNameOf(props))
      this.#nodes.set(props, type.create(readAttrs(props, '', type.spec.attrs)))
    }
    return this.#nodes.get(props)!
  }

  marksOf(props: Props): readonly Mark[] {
    if (!this.#marks.has(props)) {
      const marks = Object.keys(props)
        .sort()
        .flatMap((key) => (valueOf(props, key) === null ? [] : [MARK_NAME.exec(key)]))
        .filter((match) => match !== null)
        .sort((a, b) => Number(a[2] ?? 0) - Number(b[2] ?? 0))
        .map(([key, name]) => {
          const type = known(this.schema.marks, name)
          return type.create(readAttrs(props, key, type.spec.attrs))
        })
      this.#marks.set(
        props,
        marks.reduce<readonly Mark[]>((set, mark) => mark.addToSet(set), []),
      )
    }
    return this.#marks.get(props)!
  }
}
