import type { Fragment } from '@tiptap/pm/model'

/** A bare address in some text, and where it leads. */
export interface Address {
  from: number
  to: number
  href: string
}

/** Every bare address contains one of these, so nearly all words can skip the parser. */
export const ADDRESS_SIGN = /:\/\/|www\.|@/i

/** Parses text as inline Markdown. */
export type ReadInline = (text: string) => Fragment | undefined

/** The addresses that the parser would link in a word. */
export function addressesIn(word: string, read: ReadInline): Address[] {
  const found: Address[] = []
  if (!ADDRESS_SIGN.test(word)) return found
  read(word)?.forEach(({ text, marks }) => {
    const href: unknown = marks.find((mark) => mark.type.name === 'link')?.attrs.href
    if (!text || typeof href !== 'string' || !href.endsWith(text) || !ADDRESS_SIGN.test(text)) return
    const from = word.indexOf(text, found.at(-1)?.to)
    if (from >= 0) found.push({ from, to: from + text.length, href })
  })
  return found
}
