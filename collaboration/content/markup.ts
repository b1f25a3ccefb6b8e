// Stores a node's type and attributes on a Yjs element, and its marks as the formatting of a Yjs text.
import type { Attrs, Mark, Node, NodeType, Schema } from '@tiptap/pm/model'
import { XmlElement } from 'yjs'
import { CollaborationError } from '../collaboration-error.ts'

/**
 * A Yjs element cannot be renamed, so a changed type is stored in this attribute. Replacing the element would lose what
 * others are typing in it.
 */
const TYPE = '$type'

/** The node's initial attributes, as JSON. An attribute that changes later is stored under its own name. */
export const FIRST_ATTRS = '$attrs'

/** Marks by name, with their attributes as JSON. A second mark of one type is `name 1`. */
export type Formatting = Record<string, string>

function known<Type>(types: Record<string, Type>, name: string): Type {
  if (types[name]) return types[name]
  throw new CollaborationError(`The shared page has a '${name}', which none of the extensions here defines.`)
}

const toJson = (value: unknown): string => JSON.stringify(value ?? null)

/** The current node type of an element. */
export function typeOf(element: XmlElement, schema: Schema): NodeType {
  return known(schema.nodes, element.getAttribute(TYPE) ?? element.nodeName)
}

/** An element's node attributes: the initial ones, overridden by any later changes. */
export function attrsOf(element: XmlElement, type: NodeType): Attrs {
  const attrs = JSON.parse(element.getAttribute(FIRST_ATTRS) ?? '{}')
  for (const name in type.spec.attrs) {
    const changed = element.getAttribute(name)
    if (changed !== undefined) attrs[name] = JSON.parse(changed)
  }
  return attrs
}

/** Writes only the type and attributes that differ, so that a concurrent change to another attribute survives. */
export function writeMarkup(element: XmlElement, { type, attrs }: Node): void {
  if (typeOf(element, type.schema) !== type) element.setAttribute(TYPE, type.name)
  const stored = attrsOf(element, type)
  for (const [name, spec] of Object.entries(type.spec.attrs ?? {})) {
    const value = toJson(attrs[name])
    if (value !== toJson(name in stored ? stored[name] : spec.default)) element.setAttribute(name, value)
  }
}

/** An element for a node, without its content. */
export function elementFor({ type, attrs }: Node): XmlElement {
  const element = new XmlElement(type.name)
  const given = Object.entries(attrs).filter(([name, value]) => value !== type.spec.attrs?.[name].default)
  if (given.length) element.setAttribute(FIRST_ATTRS, toJson(Object.fromEntries(given)))
  return element
}

/** Converts marks to Yjs text formatting. */
export function formattingOf(marks: readonly Mark[]): Formatting {
  return Object.fromEntries(
    marks.map(({ type, attrs }, index) => {
      const rank = index - marks.findIndex((mark) => mark.type === type)
      return [rank ? `${type.name} ${rank}` : type.name, toJson(attrs)]
    }),
  )
}

const rankOf = (key: string): number => Number(key.split(' ')[1] ?? 0)

/** Converts Yjs text formatting to marks. */
export function marksOf(formatting: Formatting, schema: Schema): readonly Mark[] {
  return Object.keys(formatting)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((key) => known(schema.marks, key.split(' ')[0]).create(JSON.parse(formatting[key])))
    .reduce<readonly Mark[]>((set, mark) => mark.addToSet(set), [])
}
