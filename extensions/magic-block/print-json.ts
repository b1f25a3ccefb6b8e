import { isObject, type Json, stringText } from '../../parser/json.ts'
import { spliceExcerpt } from '../../serializer/prefixes.ts'
import type { JsonNode } from './json-tree.ts'

/** ReadMe expands `<a/>` and deletes comments before it parses, even in a string, unless these are escaped. */
const REWRITTEN = /<(?=(?!(?:br|hr|img|input)[\s/])[a-z][^<>]*\/>)|(?<=\{)\/(?=\*)/g

/** Text as it is written inside a JSON string. */
function encodeString(text: string, isLiteral: boolean): string {
  const encoded = JSON.stringify(text).slice(1, -1)
  return isLiteral ? encoded.replace(REWRITTEN, (character) => `\\u00${character.charCodeAt(0).toString(16)}`) : encoded
}

/** The original JSON, whose formatting is reused. */
interface Printing {
  source: string
  /** The whitespace for one level, or nothing for JSON on one line. */
  unit: string | undefined
}

const LITERAL_KEYS = ['code', 'html']

const endOf = (node: JsonNode): number => node.offset + node.length

/**
 * The text before, between and after the members of an array or object: copied from the original, or else in its style.
 */
function gapsOf(
  old: JsonNode | undefined,
  indent: string,
  { source, unit }: Printing,
): Record<'head' | 'separator' | 'tail', string> {
  const members = old?.children ?? []
  const [first, second] = members
  const newLine = (margin: string): string => (unit === undefined ? '' : `\n${margin}`)
  const head = old && first ? source.slice(old.offset + 1, first.offset) : newLine(indent + unit)
  return {
    head,
    separator: second ? source.slice(endOf(first), second.offset) : `,${head}`,
    tail: old && first ? source.slice(endOf(members[members.length - 1]), endOf(old) - 1) : newLine(indent),
  }
}

function printMembers(
  value: Json[] | Record<string, Json>,
  old: JsonNode | undefined,
  indent: string,
  printing: Printing,
): string {
  const { source, unit } = printing
  const isArray = Array.isArray(value)
  const [open, close] = isArray ? '[]' : '{}'
  const members = old?.children ?? []
  const entries = Object.entries(value)
  if (!entries.length) return old && !members.length ? source.slice(old.offset, endOf(old)) : open + close

  const { head, separator, tail } = gapsOf(old, indent, printing)
  const inner = { source, unit: head.includes('\n') ? unit : undefined }
  const innerIndent = head.slice(head.lastIndexOf('\n') + 1)
  const indexes = new Map(members.map((member, index) => [isArray ? String(index) : member.children?.[0].value, index]))

  const written = entries.map(([key, item], at) => {
    const index = indexes.get(key) ?? -1
    const member: JsonNode | undefined = members[index]
    const node = isArray ? member : member?.children?.[1]
    // Two members that were adjacent in the original keep the text between them.
    const followsAsBefore = at > 0 && indexes.get(entries[at - 1][0]) === index - 1
    const gap = followsAsBefore ? source.slice(endOf(members[index - 1]), member.offset) : separator
    const name = node ? source.slice(member.offset, node.offset) : `${JSON.stringify(key)}: `
    return (at ? gap : head) + (isArray ? '' : name) + print(item, node, key, innerIndent, inner)
  })
  return open + written.join('') + tail + close
}

function print(value: Json, old: JsonNode | undefined, key: string, indent: string, printing: Printing): string {
  const { source } = printing
  if (Array.isArray(value) || isObject(value)) {
    const isSameKind = old?.type === (Array.isArray(value) ? 'array' : 'object')
    return printMembers(value, isSameKind ? old : undefined, indent, printing)
  }
  if (old && !old.children && old.value === value) return source.slice(old.offset, endOf(old))
  if (typeof value !== 'string') return JSON.stringify(value)
  const encode = (text: string): string => encodeString(text, LITERAL_KEYS.includes(key))
  if (old?.type !== 'string') return `"${encode(value)}"`
  return `"${spliceExcerpt(source, stringText(source, old.offset, endOf(old)), value, encode)}"`
}

/** Prints JSON. Whatever is unchanged from `old`, the tree of `source`, keeps its spelling, layout and escapes. */
export function printJson(value: Json, source = '', old?: JsonNode): string {
  return print(value, old, '', '', { source, unit: /\n([ \t]+)/.exec(source)?.[1] ?? '  ' })
}
