/** A number with its noun, such as "1 page" or "2 pages". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

/** The number of the line that holds an offset, from 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}

/** A name to show for a page that has no title of its own: `guides/rate-limits.md` is "Rate limits". */
export function titleOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1).replace(/\.mdx?$/i, '')
  const words = name.replace(/[-_]+/g, ' ').trim() || path
  return words.charAt(0).toUpperCase() + words.slice(1)
}
