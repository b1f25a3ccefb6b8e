import { matchAt } from '../lines.ts'
import type { Lookahead } from './lookahead.ts'

/** The markers of a magic block, and the JSON between them. */
export interface MagicFrame {
  type: string
  jsonFrom: number
  jsonTo: number
  to: number
}

const OPENER = /\[block:(code|api-header|image|callout|parameters|table|embed|html|recipe|tutorial-tile)\]\s*(?=\{)/y
const LANDMARK = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|\[\/block\]|\[block:/g

/** Reads the frame of the magic block that starts at an offset, if one does. Markers inside strings do not count. */
export function magicFrameAt(lookahead: Lookahead, from: number): MagicFrame | undefined {
  const opener = matchAt(OPENER, lookahead.text, from)
  if (!opener) return
  const jsonFrom = OPENER.lastIndex
  if (!lookahead.find(/\[\/block\]/g, jsonFrom)) return
  let match = matchAt(LANDMARK, lookahead.text, jsonFrom)
  while (match?.[0].startsWith('"')) match = LANDMARK.exec(lookahead.text)
  lookahead.reached(match ? LANDMARK.lastIndex : Infinity)
  if (match?.[0] === '[/block]') return { type: opener[1], jsonFrom, jsonTo: match.index, to: LANDMARK.lastIndex }
}
