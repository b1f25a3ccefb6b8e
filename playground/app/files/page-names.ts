import type { PageLink } from 'readme-editor'

const MAX_RESULTS = 20

/** A file's name without its folder or ending. ReadMe uses it as the page's slug. */
const slugOf = (path: string) => path.slice(path.lastIndexOf('/') + 1).replace(/\.mdx?$/i, '')

/** Lowercase words with no accents, so that `cafe menu` finds `Café-menu.md`. */
const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').replace(/[-_]/g, ' ').toLowerCase()

/** A name to show: `guides/rate-limits.md` is "Rate limits". */
export function titleOf(path: string): string {
  const words = slugOf(path).replace(/[-_]+/g, ' ').trim() || path
  return words[0].toUpperCase() + words.slice(1)
}

/** The paths that hold every word of the query. */
export function filterPages(paths: string[], query: string): string[] {
  const words = fold(query).split(/\s+/)
  return paths.filter((path) => words.every((word) => fold(path).includes(word)))
}

/** Pages to link to from the page at `from`: by ReadMe's short address where the slug allows one, else by path. */
export function searchPages(paths: string[], from: string, query: string): PageLink[] {
  const toRoot = '../'.repeat(from.split('/').length - 1)
  return filterPages(paths, query)
    .slice(0, MAX_RESULTS)
    .map((path) => ({
      title: titleOf(path),
      description: path,
      href: /^[\w-]+$/.test(slugOf(path))
        ? `doc:${slugOf(path)}`
        : toRoot + path.split('/').map(encodeURIComponent).join('/'),
    }))
}
