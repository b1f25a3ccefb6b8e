import type { RootContent } from 'mdast'
import type { MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx'
import { decodeReference, REFERENCE } from './character-reference.ts'
import { Excerpt } from './excerpt.ts'
import type { Element } from './nodes.ts'
import { endOf, startOf } from './position.ts'

/** The value of an attribute: a string, `true` for a bare name, or the text between braces, which is never run. */
export type PropValue = string | true | { expression: string }

/** The attributes of a tag, by name. */
export type Props = Record<string, PropValue>

/** Whether a node is an element, and has one of `names` when any are given. */
export function isElement(node: RootContent | undefined, ...names: string[]): node is Element & { name: string } {
  if (node?.type !== 'mdxJsxFlowElement' && node?.type !== 'mdxJsxTextElement') return false
  return names.length === 0 || names.includes(node.name ?? '')
}

/** The attributes of an element. Of duplicate names the last wins. */
export function propsOf(element: Pick<Element, 'attributes'>): Props {
  // Uses `fromEntries` because assigning to a key named `__proto__` would set the prototype.
  return Object.fromEntries(
    element.attributes.flatMap((attribute): [string, PropValue][] => {
      if (attribute.type !== 'mdxJsxAttribute') return []
      const { name, value } = attribute
      return [[name, typeof value === 'string' ? value : value ? { expression: value.value } : true]]
    }),
  )
}

/** Props to write. Those that are absent or `false` are left out. */
export type PropsToWrite = Record<string, PropValue | number | false | null | undefined>

function toAttributes(props: PropsToWrite): MdxJsxAttribute[] {
  return Object.entries(props).flatMap(([name, value]): MdxJsxAttribute[] => {
    if (value === null || value === undefined || value === false) return []
    if (value === true) return [{ type: 'mdxJsxAttribute', name, value: null }]
    if (typeof value !== 'object') return [{ type: 'mdxJsxAttribute', name, value: String(value) }]
    return [
      { type: 'mdxJsxAttribute', name, value: { type: 'mdxJsxAttributeValueExpression', value: value.expression } },
    ]
  })
}

/** Makes an element that is a block. */
export function flowElement(name: string, props: PropsToWrite, children: RootContent[] = []): MdxJsxFlowElement {
  return { type: 'mdxJsxFlowElement', name, attributes: toAttributes(props), children } as MdxJsxFlowElement
}

/** Makes an inline element. */
export function textElement(name: string, props: PropsToWrite, children: RootContent[] = []): MdxJsxTextElement {
  return { type: 'mdxJsxTextElement', name, attributes: toAttributes(props), children } as MdxJsxTextElement
}

/** Removes a prop and returns it, if it is a string or a plain number. Any other expression stays among the props. */
export function takeText(props: Props, name: string): string | null {
  const value = props[name]
  const text = typeof value === 'object' ? /^\s*(\d+(?:\.\d+)?)\s*$/.exec(value.expression)?.[1] : value
  if (typeof text !== 'string') return null
  delete props[name]
  return text || null
}

/** Removes a prop if it is a literal true or false, and returns whether it was true. */
export function takeFlag(props: Props, name: string): boolean {
  const value = props[name]
  const text = typeof value === 'object' ? value.expression.trim() : String(value)
  if (text === 'true' || text === 'false') delete props[name]
  return text === 'true'
}

/** Decodes the value of a string attribute. `text` is the source that the attribute's position points into. */
export function attributeText(text: string, attribute: MdxJsxAttribute): Excerpt {
  const [head, quote] = /^[^=]*=\s*(["']?)/.exec(text.slice(startOf(attribute), endOf(attribute))) ?? ['', '']
  return Excerpt.decode(
    text,
    startOf(attribute) + head.length,
    endOf(attribute) - quote.length,
    REFERENCE,
    decodeReference,
  )
}
