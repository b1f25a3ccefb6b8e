import { matchAt } from '../../parser/lines.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'

/** The types of magic block. A marker with any other is text. */
const MAGIC_TYPES = [
  'code',
  'api-header',
  'image',
  'callout',
  'parameters',
  'table',
  'embed',
  'html',
  'recipe',
  'tutorial-tile',
] as const

/** A type of magic block. A table that is keyed by it must have an entry for each. */
export type MagicType = (typeof MAGIC_TYPES)[number]

/** Whether a name is a type of magic block. */
export function isMagicType(name: string): name is MagicType {
  return (MAGIC_TYPES as readonly string[]).includes(name)
}

/** The markers of a magic block, and the JSON between them. */
export interface MagicFrame {
  type: MagicType
  jsonFrom: number
  jsonTo: number
  to: number
}

const OPENER = /\[block:([a-z-]+)\]\s*(?=\{)/y
const NEXT_TOKEN = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|\[\/block\]|\[block:/g

/** Reads the frame of the magic block that starts at an offset, if one does. Markers inside strings do not count. */
export function magicFrameAt(lookahead: Lookahead, from: number): MagicFrame | undefined {
  const type = matchAt(OPENER, lookahead.text, from)?.[1]
  if (!type || !isMagicType(type)) return
  const jsonFrom = OPENER.lastIndex
  if (!lookahead.find(/\[\/block\]/g, jsonFrom)) return
  let match = matchAt(NEXT_TOKEN, lookahead.text, jsonFrom)
  while (match?.[0].startsWith('"')) match = NEXT_TOKEN.exec(lookahead.text)
  lookahead.reached(match ? NEXT_TOKEN.lastIndex : Infinity)
  if (match?.[0] === '[/block]') return { type, jsonFrom, jsonTo: match.index, to: NEXT_TOKEN.lastIndex }
}
