import type { EditorState } from '@tiptap/pm/state'
import { readInline } from './reading.ts'

/** A bare address in some text, and where it leads. */
export interface Address {
  from: number
  to: number
  href: string
}

/** Every bare address has one of these, which spares the parser nearly all words. */
export const ADDRESS_SIGN = /:\/\/|www\.|@/i

/** The addresses that the parser would link in a word. */
export function addressesIn(state: EditorState, word: string): Address[] {
  const found: Address[] = []
  if (!ADDRESS_SIGN.test(word)) return found
  readInline(state, word)?.forEach(({ text, marks }) => {
    const href: unknown = marks.find((mark) => mark.type.name === 'link')?.attrs.href
    if (!text || typeof href !== 'string' || !href.endsWith(text) || !ADDRESS_SIGN.test(text)) return
    const from = word.indexOf(text, found.at(-1)?.to)
    if (from >= 0) found.push({ from, to: from + text.length, href })
  })
  return found
}
