import type { Attrs, Mark, Node } from '@tiptap/pm/model'

/** A prop that is written as `{"words"}`. */
const QUOTED = /^\s*(["'])((?:(?!\1)[^\\])*)\1\s*$/

/** The text of an attribute, or of an entry in one as `props.title`. Any other expression is code, and has none. */
export function textAt(attrs: Attrs, path: string): string {
  const [name, key] = path.split('.')
  const value = key ? attrs[name]?.[key] : attrs[name]
  return typeof value === 'string' ? value : (QUOTED.exec(value?.expression ?? '')?.[2] ?? '')
}

/** The attributes of a node or mark that a reader sees as text, each with that text. */
export function readerTextOf({ type, attrs }: Node | Mark): [path: string, text: string][] {
  const paths: string[] = type.spec.readerText ?? []
  return paths.map((path): [string, string] => [path, textAt(attrs, path)]).filter(([, text]) => text)
}

/** The attributes of a node or mark with another text at a path. One that is emptied goes back to its default. */
export function withTextAt({ type }: Node | Mark, attrs: Attrs, path: string, text: string): Attrs {
  const [name, key] = path.split('.')
  if (key) return { ...attrs, [name]: { ...attrs[name], [key]: text } }
  return { ...attrs, [name]: text || type.spec.attrs?.[name].default }
}
