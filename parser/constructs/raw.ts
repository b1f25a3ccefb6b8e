import type { RootContent } from 'mdast'
import { Excerpt } from '../excerpt.ts'
import type { Input } from '../input.ts'
import { span } from '../position.ts'

/** The blocks in what a construct took from an offset on, which turned out not to be its own. */
export function blocksAfter(input: Input, from: number): RootContent[] {
  const { text } = input
  return text.slice(from).trim() ? input.parse(Excerpt.slice(text, from, text.length), {}) : []
}

/** The start of a construct as raw source, and the blocks after it. */
export function rawStart(input: Input, to: number, reason: string): RootContent[] {
  return [{ type: 'raw', reason, value: input.text.slice(0, to), position: span(0, to) }, ...blocksAfter(input, to)]
}
