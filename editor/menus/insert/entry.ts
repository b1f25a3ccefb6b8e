import type { ChainedCommands, Editor } from '@tiptap/core'
import type { EditorState } from '@tiptap/pm/state'
import type { Option } from '../../../ui/listbox.tsx'

/** Something that an entry must know before it can insert. */
interface Question {
  name: string
  label: string
  placeholder?: string
  optional?: boolean
  /** Gives a message when the answer will not do. */
  check?(answer: string): string | undefined
}

/** A line of the `/` menu or of a picker. */
export interface Entry extends Option {
  /** More words to find it by, with spaces between. */
  keywords?: string
  /** Keeps it out of the list until a query finds it. */
  searchOnly?: boolean
  /** The node that it makes. It is offered only when the schema has that. */
  node?: string
  /** Whether it makes sense at this selection, beyond what the schema says. */
  fits?(state: EditorState): boolean
  questions?: Question[]
  /** Adds its commands to a chain, which is one undo step. */
  edit?(chain: ChainedCommands, answers: Record<string, string>): ChainedCommands
  /** Opens a picker or a form, after the edit if there is one. */
  open?(editor: Editor): void
}

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
const wordsOf = (text: string): string[] => fold(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).split(/[\s_.-]+/)

/** How well an entry answers a query: 0 is best, and -1 not at all. */
function rankOf({ label, keywords = '' }: Entry, query: string): number {
  const name = fold(label)
  if (name === query) return 0
  if (name.startsWith(query)) return 1
  const hasAll = (words: string[]) => wordsOf(query).every((part) => words.some((word) => word.startsWith(part)))
  if (!/^[\p{L}\p{N}]/u.test(query)) return -1
  if (hasAll(wordsOf(label)) || name.replaceAll(' ', '').startsWith(query)) return 2
  if (hasAll([...wordsOf(`${label} ${keywords}`), ...fold(keywords).split(' ')])) return 3
  // Chinese and Japanese have no spaces to start a word.
  return /[^ -\u2E7F]/.test(query) && name.includes(query) ? 4 : -1
}

/** The entries that a query finds, best first. Groups stay together, in the order of their best entry. */
export function searchEntries(entries: Entry[], typed: string): Entry[] {
  const query = fold(typed.trim())
  if (!query) return entries.filter((entry) => !entry.searchOnly)
  const ranked = entries.map((entry) => ({ entry, rank: rankOf(entry, query) })).filter(({ rank }) => rank >= 0)
  const found = ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry)
  const groups = Array.from(new Set(found.map((entry) => entry.group)))
  return groups.flatMap((group) => found.filter((entry) => entry.group === group))
}
