import type { Node } from '@tiptap/pm/model'
import type { Props, PropValue } from '../../parser/props.ts'

/** A prop of a node. A name such as `constructor` finds nothing unless the page wrote it. */
export function propOf(node: Node, name: string): PropValue | undefined {
  const props: Props = node.attrs.props ?? {}
  return Object.hasOwn(props, name) ? props[name] : undefined
}

/** A prop as it is shown: an expression keeps its braces, unless it is a plain number or string. */
export function propText(node: Node, name: string): string {
  const value = propOf(node, name)
  if (typeof value !== 'object') return typeof value === 'string' ? value : ''
  const literal = /^\s*(?:([\d.]+)|"([^"\\]*)"|'([^'\\]*)')\s*$/.exec(value.expression)
  return literal ? (literal[1] ?? literal[2] ?? literal[3]) : `{${value.expression}}`
}

/** Whether a value is plainly true or false. */
export function flagOf(value: PropValue | undefined): boolean | undefined {
  const text = typeof value === 'object' ? value.expression.trim() : String(value)
  return text === 'true' ? true : text === 'false' ? false : undefined
}

/** The props with one set where it stood, or removed. */
export function withProp(props: Props, name: string, value: PropValue | undefined): Props {
  const entries = new Map(Object.entries(props))
  if (value === undefined) entries.delete(name)
  else entries.set(name, value)
  return Object.fromEntries(entries)
}

/** A size from a page as a CSS length, if it is a plain one. A bare number is pixels. */
export function lengthOf(size: unknown): string | undefined {
  const [, number, unit] = /^\s*(\d+(?:\.\d+)?)\s*(px|%|r?em)?\s*$/.exec(String(size)) ?? []
  return Number(number) > 0 ? number + (unit ?? 'px') : undefined
}
