import { nameToEmoji } from './characters.ts'

/** An emoji in the search results. */
export interface Emoji {
  name: string
  character: string
}

/** The emoji that technical writers use most, which are listed first. */
const COMMON =
  `blue_book +1 construction exclamation warning white_check_mark x bulb information_source memo rocket tada
  star fire lock key`.split(/\s+/)

// JavaScript lists integer keys first, out of Unicode's order, so names such as `100` are moved to the end.
const rest = Object.keys(nameToEmoji).sort((a, b) => Number(/^\d+$/.test(a)) - Number(/^\d+$/.test(b)))
const ALL: Emoji[] = Array.from(new Set([...COMMON, ...rest]), (name) => ({ name, character: nameToEmoji[name] }))

/** Finds emoji by name, without duplicates. Exact matches come first, then prefixes, word prefixes and substrings. */
export function searchEmoji(query: string): Emoji[] {
  const wanted = query.trim().toLowerCase().replaceAll(' ', '_')
  const tests: ((emoji: Emoji) => boolean)[] = [
    ({ name, character }) => name === wanted || character === wanted,
    ({ name }) => name.startsWith(wanted),
    ({ name }) => name.includes(`_${wanted}`),
    ({ name }) => name.includes(wanted),
  ]
  const found = new Map<string, Emoji>()
  for (const emoji of tests.flatMap((test) => ALL.filter(test))) {
    if (!found.has(emoji.character)) found.set(emoji.character, emoji)
  }
  return Array.from(found.values())
}
