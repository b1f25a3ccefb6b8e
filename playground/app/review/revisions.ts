/** Git's way to name the commit at which the current branch left a revision, as in `main...`. */
export const SINCE_FORK = '...'

/** A revision without that ending. */
export function nameOfRevision(revision: string): string {
  return revision.endsWith(SINCE_FORK) ? revision.slice(0, -SINCE_FORK.length) : revision
}
