import type { Node as JsonNode } from 'jsonc-parser'
import { isObject, stringText } from '../../parser/magic/json.ts'
import type { Json } from '../../parser/nodes.ts'
import { spliceExcerpt } from '../frame.ts'

/** ReadMe expands `<a/>` and deletes comments before it parses, even in a string, unless these are escaped. */
const REWRITTEN = /<(?=(?!br|hr|img|input)[a-z][^<>]*\/>)|(?<=\{)\/(?=\*)/g

/** Text as it is written inside a JSON string. */
function encodeString(text: string, isLiteral: boolean): string {
  const encoded = JSON.stringify(text).slice(1, -1)
  return isLiteral ? encoded.replace(REWRITTEN, (character) => `\\u00${character.charCodeAt(0).toString(16)}`) : encoded
}

/** JSON being written over the JSON that was opened. */
interface Printing {
  source: string
  /** The whitespace for one level, or nothing for JSON on one line. */
  unit: string | undefined
}

const LITERAL_KEYS = ['code', 'html']

function printMembers(
  value: Json[] | Record<string, Json>,
  old: JsonNode | undefined,
  indent: string,
  printing: Printing,
): string {
  const { source, unit } = printing
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  const members = old?.children ?? []
  const end = (node: JsonNode): number => node.offset + node.length
  const [first, last] = [members[0], members[members.length - 1]]
  const head =
    old && first ? source.slice(old.offset + 1, first.offset) : unit === undefined ? '' : `\n${indent}${unit}`
  const tail = old && last ? source.slice(end(last), end(old) - 1) : unit === undefined ? '' : `\n${indent}`
  const separator = members[1] ? source.slice(end(first), members[1].offset) : `,${head}`
  const inner = { ...printing, unit: head.includes('\n') ? unit : undefined }
  const indexes = new Map(
    members.map((member, index) => [Array.isArray(value) ? String(index) : member.children?.[0].value, index]),
  )

  let previous = -2
  const written = Object.entries(value).map(([key, item], at) => {
    const index = indexes.get(key) ?? -2
    const member: JsonNode | undefined = members[index]
    const gap =
      at === 0
        ? head
        : index > 0 && index === previous + 1
          ? source.slice(end(members[previous]), member.offset)
          : separator
    previous = index
    const node = Array.isArray(value) ? member : member?.children?.[1]
    const name = Array.isArray(value)
      ? ''
      : node
        ? source.slice(member.offset, node.offset)
        : `${JSON.stringify(key)}: `
    return gap + name + print(item, node, key, head.replace(/^[^]*\n/, ''), inner)
  })
  return written.length
    ? open + written.join('') + tail + close
    : old && !first
      ? source.slice(old.offset, end(old))
      : open + close
}

function print(value: Json, old: JsonNode | undefined, key: string, indent: string, printing: Printing): string {
  const { source } = printing
  if (Array.isArray(value) || isObject(value)) {
    return printMembers(
      value,
      old?.type === (Array.isArray(value) ? 'array' : 'object') ? old : undefined,
      indent,
      printing,
    )
  }
  if (old && !old.children && old.value === value) return source.slice(old.offset, old.offset + old.length)
  if (typeof value !== 'string') return JSON.stringify(value)
  const encode = (text: string): string => encodeString(text, LITERAL_KEYS.includes(key))
  return `"${old?.type === 'string' ? spliceExcerpt(source, stringText(source, old.offset, old.offset + old.length), value, encode) : encode(value)}"`
}

/** Writes JSON. All that the `old` JSON in `source` has too keeps its spelling, layout and escapes. */
export function printJson(value: Json, source = '', old?: JsonNode): string {
  return print(value, old, '', '', { source, unit: /\n([ \t]+)/.exec(source)?.[1] ?? '  ' })
}
