/** What a search reads of an option. */
interface Searchable {
  label: string
  group?: string
  /** More words to find it by, with spaces between. */
  keywords?: string
  /** Keeps it out of the list until a query finds it. */
  searchOnly?: boolean
}

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
const wordsOf = (text: string): string[] => fold(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).split(/[\s_.-]+/)

/** How well an option answers a query: 0 is best, and -1 not at all. */
function rankOf({ label, keywords = '' }: Searchable, query: string): number {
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

/** The options that a query finds, best first. Groups stay together, in the order of their best option. */
export function searchOptions<T extends Searchable>(options: T[], typed: string): T[] {
  const query = fold(typed.trim())
  if (!query) return options.filter((option) => !option.searchOnly)
  const ranked = options.map((option) => ({ option, rank: rankOf(option, query) })).filter(({ rank }) => rank >= 0)
  const found = ranked.sort((a, b) => a.rank - b.rank).map(({ option }) => option)
  const groups = Array.from(new Set(found.map((option) => option.group)))
  return groups.flatMap((group) => found.filter((option) => option.group === group))
}

/** Joins the results of several searches. Of those that have a heading, the one with the best first option leads. */
export function joinResults<T extends Searchable>(results: T[][], typed: string): T[] {
  const rank = ([first]: T[]) => (first?.group ? rankOf(first, fold(typed.trim())) : -1)
  return results.toSorted((a, b) => rank(a) - rank(b)).flat()
}

/** Whether some text starts a word of a name. A capital has to match, so that `<<END` does not mean `endpoint`. */
export function isStartOf(typed: string, name: string): boolean {
  const text = /\p{Lu}/u.test(typed) ? name : name.toLowerCase()
  const at = text.indexOf(typed)
  return typed !== '' && at >= 0 && !/[\p{L}\p{N}]/u.test(text.charAt(at - 1))
}
