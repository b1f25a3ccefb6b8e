import type { RootContent } from 'mdast'
import { Excerpt } from '../excerpt.ts'
import type { RawReason } from '../nodes.ts'
import { span } from '../position.ts'
import type { Reading } from '../reading.ts'

/** The blocks in what a construct took from an offset on, which turned out not to be its own. */
export function blocksAfter(reading: Reading, from: number): RootContent[] {
  const { text } = reading
  return text.slice(from).trim() ? reading.parse(Excerpt.slice(text, from, text.length), {}) : []
}

/** The start of a construct as raw source, and the blocks after it. */
export function rawStart(reading: Reading, to: number, reason: RawReason): RootContent[] {
  return [{ type: 'raw', reason, value: reading.text.slice(0, to), position: span(0, to) }, ...blocksAfter(reading, to)]
}
