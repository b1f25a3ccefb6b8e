import type { Node } from '@tiptap/pm/model'
import { columns, dedent } from '../../parser/lines.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import type { Context } from '../context.ts'
import { addPrefixes, stripPrefixes } from '../prefixes.ts'
import type { Match } from '../match.ts'

const MARKER = /^[ \t]*([-*+]|(\d+)[.)])([ \t]*)(?=([^\r\n])?)/

const markerAt = ({ text, from }: Origin): RegExpExecArray | null => MARKER.exec(text.slice(from, from + 24))

/** The bullet, or the character after the number, of the list that a text starts with. */
export function listMarker(text: string): string {
  return MARKER.exec(text.slice(0, 24))?.[1].at(-1) ?? ''
}

/**
 * The marker of each item of a list, with the spaces after it for a new item. Items that were numbered in order are
 * numbered in order again; otherwise each keeps its number.
 */
export function itemMarkers(
  list: Node,
  origins: readonly Origin[],
  matches: readonly Match[],
  context: Context,
): string[] {
  const isOrdered = list.type.name === 'orderedList'
  const opened = origins.map(markerAt)
  const old = !!opened[0]?.[2] === isOrdered ? opened : []
  const { bullet, delimiter } = context.save.style
  const choices = [old[0]?.[1].at(-1) ?? '', ...(isOrdered ? [delimiter, '.', ')'] : [bullet, '-', '*', '+'])]
  const sign = choices.find((choice) => choice && !context.avoid?.includes(choice)) ?? choices[1]

  const numbers = old.map((marker) => Number(marker?.[2]))
  const isInOrder = numbers.every((number, index) => number === numbers[0] + index)
  const step = numbers.length > 1 && numbers.every((number) => number === numbers[0]) ? 0 : 1
  let number = list.attrs.start - step
  return matches.map(({ index }, at) => {
    const own = old[index]?.[2]
    const keepsOwn = own && at > 0 && !isInOrder && step
    number = keepsOwn ? Number(own) : number + step
    const digits = !isOrdered ? '' : Number(own) === number ? own : String(number)
    return digits + sign + (index < 0 && old[0]?.[4] && !matches[at].origin ? old[0][3] : '')
  })
}

/** Replaces the marker of a prefixed list item, and reindents its continuation lines to match. */
export function withMarker(text: string, marker: string, prefix: string, eol: string): string {
  const match = MARKER.exec(text.slice(0, 24))
  if (!match || match[1] === marker) return text
  const [head, old, , spaces, content] = match
  const wanted = /\s$/.test(marker) ? (content ? marker : marker.trimEnd()) : marker + spaces
  const start = head.slice(0, head.indexOf(old)) + wanted
  const change = columns(start) - columns(head)
  if (!change) return start + text.slice(head.length)
  const rest = stripPrefixes(text.slice(head.length), prefix).text
  return (
    start +
    addPrefixes(
      change > 0 ? rest.replace(/\n(?=[^\n])/g, `\n${' '.repeat(change)}`) : dedent(rest, -change),
      prefix,
      eol,
    )
  )
}
