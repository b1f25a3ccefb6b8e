// Only the table that the parser has loaded already: gemoji's full list is in the same module, and five times the size.
import { nameToEmoji } from 'gemoji'

export interface Emoji {
  name: string
  character: string
}

/** What technical writers reach for, to come first. */
const COMMON =
  `blue_book +1 construction exclamation warning white_check_mark x bulb information_source memo rocket tada
  star fire lock key`.split(/\s+/)

// Names that are numbers come first among an object's keys, though not in Unicode's order.
const rest = Object.keys(nameToEmoji).sort((a, b) => Number(/^\d+$/.test(a)) - Number(/^\d+$/.test(b)))
const ALL: Emoji[] = Array.from(new Set([...COMMON, ...rest]), (name) => ({ name, character: nameToEmoji[name] }))

/** Each emoji once whose name has the query: the name itself, then at its start, at a word's start, and anywhere. */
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
