import type { MdxJsxAttribute } from 'mdast-util-mdx-jsx'
import { REFERENCE } from '../parser/character-reference.ts'
import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { trimmedEnd } from '../parser/lines.ts'
import { Lookahead } from '../parser/lookahead/lookahead.ts'
import { type Tag, tagAt } from '../parser/lookahead/tag.ts'
import type { Element } from '../parser/nodes.ts'
import { endOf, startOf } from '../parser/position.ts'
import { applyEdits } from './diff.ts'

/**
 * Characters to escape in an attribute value. `{user.x}` is left for the publisher to substitute, and a lone `&` is
 * safe.
 */
const UNSAFE_IN_VALUE = new RegExp(`(?=${REFERENCE.source})&|["<\\\\\\n]|\\{(?!user[.[][^{}]*\\})`, 'g')
const NAMED: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;' }

/** Text as it is written between the quotes of an attribute. */
export function encodeValue(value: string): string {
  return value.replace(UNSAFE_IN_VALUE, (character) => NAMED[character] ?? `&#${character.charCodeAt(0)};`)
}

function writeAttribute({ name, value }: MdxJsxAttribute): string {
  if (value === null || value === undefined) return name
  return typeof value === 'string' ? `${name}="${encodeValue(value)}"` : `${name}={${value.value}}`
}

const attributesOf = (element: Element): MdxJsxAttribute[] =>
  element.attributes.filter((attribute) => attribute.type === 'mdxJsxAttribute')

/** An opening tag without its `>` or `/>`. */
export function tagStart(element: Element): string {
  return [`<${element.name}`, ...attributesOf(element).map(writeAttribute)].join(' ')
}

/** The tag that some unprefixed text starts with. */
export function leadingTag(text: string): Tag | undefined {
  return tagAt(new Lookahead(text), 0)
}

/**
 * Patches the tag that `text` starts with, changing only the attributes in which two elements differ. The other
 * attributes and the rest of the text keep their spelling.
 */
export function patchTag(text: string, before: Element, after: Element): string {
  const tag = leadingTag(text)
  if (!tag) return text
  const [old, wanted] = [before, after].map(
    (element) => new Map(attributesOf(element).map((attribute) => [attribute.name, writeAttribute(attribute)])),
  )
  const isChanged = (name: string): boolean => old.get(name) !== wanted.get(name)
  // The source may use HTML's lowercase name, such as `colspan` for `colSpan`.
  const nameOf = ({ name }: MdxJsxAttribute): string =>
    old.has(name) || wanted.has(name) ? name : ([...old.keys()].find((key) => key.toLowerCase() === name) ?? name)

  const edits = tag.attributes
    .filter((attribute) => isChanged(nameOf(attribute)))
    .map((attribute): TextEdit => {
      const insert = wanted.get(nameOf(attribute)) ?? ''
      return {
        from: insert ? startOf(attribute) : trimmedEnd(text, 0, startOf(attribute)),
        to: endOf(attribute),
        insert,
      }
    })
  const last = tag.attributes.at(-1)
  const end = last ? endOf(last) : 1 + tag.name.length
  const space = last ? text.slice(trimmedEnd(text, 0, startOf(last)), startOf(last)) || ' ' : ' '
  const present = new Set(tag.attributes.map(nameOf))
  for (const [name, written] of wanted)
    if (isChanged(name) && !present.has(name)) edits.push({ from: end, to: end, insert: space + written })
  return applyEdits(text, edits)
}
