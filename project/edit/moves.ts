import { sectionOf } from '../layout.ts'
import {
  extensionOf,
  folderOf,
  inFolder,
  isHtmlPage,
  isIndex,
  isInside,
  isMarkdown,
  isOrderFile,
  nameOf,
  resolvePath,
  slugKey,
  withoutExtension,
} from '../paths.ts'
import type { Site } from '../site.ts'
import { type Entry, flatten, isPage, isPagePath, type PageEntry, treeOf } from '../tree.ts'

/** Where a page is to go, and which files move for that. */
export interface Plan {
  /** Absent for a new page. */
  page?: PageEntry
  /** The page's new path. */
  path: string
  /** The new path of each file that moves. */
  moves: Map<string, string>
}

/** @throws If there is no page at the path. */
export function pageAt(site: Site, path: string): PageEntry {
  const page = treeOf(site).byPath.get(path)
  if (!isPage(page)) throw new Error(`There is no page ${path}.`)
  return page
}

/** The files that belong to a page: its own, its children's, and their `_order.yaml`. */
export function filesOf(site: Site, page: PageEntry): string[] {
  const hasFolder = page.children.length > 0 || isInside(page.path, page.folder)
  const orders = hasFolder
    ? [...site.files.keys()].filter((path) => isOrderFile(path) && isInside(path, page.folder))
    : []
  return [
    ...flatten([page])
      .filter(isPage)
      .map(({ path }) => path),
    ...orders,
  ]
}

/** The path that a caller means by a path or a bare slug. */
function destinationOf(site: Site, to: string, page?: PageEntry): string {
  if (!to.trim() || to.endsWith('/')) throw new Error('Give the page a name.')
  // Windows allows none of these, and a project is often checked out there too.
  const known = new Set([...site.files.keys()].flatMap((path) => path.split('/').slice(0, -1)))
  const bad = to
    .split('/')
    .find((name) => !known.has(name) && /[\p{Cc}\\<>:"|?*]|^[.\s]|[.\s]$|^$|^node_modules$/u.test(name))
  if (bad !== undefined) {
    throw new Error(
      `“${bad || to}” cannot be a name in the project. Leave out \\ < > : " | ? * and any dot, space or slash at either end.`,
    )
  }
  if (isMarkdown(to) || isHtmlPage(to)) return to
  if (!page || to.includes('/')) return to + (page ? extensionOf(page.path) : '.md')
  const folder = inFolder(folderOf(page.folder), to)
  return isInside(page.path, page.folder) ? inFolder(folder, nameOf(page.path)) : folder + extensionOf(page.path)
}

function checkSlug(site: Site, path: string, slug: string, moving: Entry[]): void {
  const section = sectionOf(path)
  const page = moving[0] as Entry | undefined
  if (slug !== page?.name && !/^[\p{L}\p{N}\p{M}_-]+$/u.test(slug)) {
    throw new Error(`“${slug}” cannot be a slug. Use letters, digits, “-” and “_”.`)
  }
  const arriving = section === page?.section ? [] : moving.slice(1).filter(isPage)
  const isSame = section === page?.section && slugKey(slug) === slugKey(page?.name ?? '')
  for (const name of [...(isSame ? [] : [slug]), ...arriving.map((child) => child.name)]) {
    const other = treeOf(site)
      .bySlug.get(slugKey(name))
      ?.find((each) => each.section === section && each !== page)
    if (other) throw new Error(`The slug “${name}” is taken by ${other.path}.`)
  }
}

/**
 * Works out which files move when the page at `from`, or a new page, goes to `to`.
 *
 * @throws An error for the writer, if it cannot go there.
 */
export function planMove(site: Site, from: string | undefined, to: string): Plan {
  const page = from === undefined ? undefined : pageAt(site, from)
  const isReadme = site.layout === 'readme'
  let path = resolvePath('', destinationOf(site, to, page))
  if (!isPagePath(site, path)) throw new Error(`${path} is not in docs/, reference/, recipes/ or custom_pages/.`)
  if (page && isHtmlPage(page.path) !== isHtmlPage(path))
    throw new Error('A page cannot change between HTML and Markdown.')
  const folder =
    isIndex(path) && folderOf(path) !== (isReadme ? sectionOf(path) : '') ? folderOf(path) : withoutExtension(path)
  if (isReadme) checkSlug(site, path, nameOf(folder), page ? flatten([page]) : [])

  const moves = new Map<string, string>()
  if (page) {
    const others = filesOf(site, page).slice(1)
    const isInOwnFolder = others.length > 0 && isInside(folder, page.folder)
    // In a plain folder an index page can become an ordinary one beside its former children.
    if (isInOwnFolder && (isReadme || folderOf(path) !== page.folder))
      throw new Error('A page cannot be moved into itself.')
    if (isReadme && others.length > 0 && !isIndex(path) && path !== page.path)
      path = inFolder(folder, `index${extensionOf(path)}`)
    moves.set(page.path, path)
    for (const other of isInOwnFolder ? [] : others) moves.set(other, folder + other.slice(page.folder.length))
  }
  // ReadMe keeps a page that has children as the index of their folder.
  const parent = treeOf(site)
    .listed.get(folderOf(folderOf(folder)))
    ?.find((entry) => entry.folder === folderOf(folder))
  if (isReadme && isPage(parent) && !isInside(parent.path, parent.folder)) {
    if (parent === page) throw new Error('A page cannot be moved into itself.')
    moves.set(parent.path, inFolder(parent.folder, `index${extensionOf(parent.path)}`))
  }
  for (const [old, next] of moves) if (old === next) moves.delete(old)

  // Many file systems ignore case, so two paths that differ only in that are one file.
  const taken = new Map([...site.files.keys()].filter((each) => !moves.has(each)).map((each) => [slugKey(each), each]))
  for (const next of page ? moves.values() : [path, ...moves.values()]) {
    if (taken.has(slugKey(next))) throw new Error(`${taken.get(slugKey(next))} already exists.`)
  }
  for (const old of moves.keys()) {
    const { unreadable } = site.files.get(old)!
    if (unreadable !== undefined) throw new Error(`${old} cannot be moved, because it cannot be read. ${unreadable}`)
  }
  return { page, path, moves }
}
