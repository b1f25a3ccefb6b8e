import type { RootContent } from 'mdast'
import { Excerpt } from '../excerpt.ts'
import type { Input } from '../input.ts'
import { span } from '../position.ts'

/** Parses a construct's text from an offset on as ordinary blocks, for when the construct consumed too much. */
export function blocksAfter(input: Input, from: number): RootContent[] {
  const { text } = input
  return text.slice(from).trim() ? input.parse(Excerpt.slice(text, from, text.length), {}) : []
}

/** The start of a construct as raw source, and the blocks after it. */
export function rawStart(input: Input, to: number, reason: string): RootContent[] {
  return [{ type: 'raw', reason, value: input.text.slice(0, to), position: span(0, to) }, ...blocksAfter(input, to)]
}
