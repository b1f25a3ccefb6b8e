import { addTo, cached } from './cache.ts'
import { SECTION_NAMES, sectionOf } from './layout.ts'
import { orderOf } from './order.ts'
import {
  folderOf,
  inFolder,
  isHtmlPage,
  isIndex,
  isMarkdown,
  isOrderFile,
  nameOf,
  ORDER_FILE,
  slugKey,
  stemOf,
} from './paths.ts'
import type { Site } from './site.ts'
import { frontMatterOf, type SourceFile } from './source-file.ts'
import type { Section, SidebarItem } from './types.ts'

/** A page or folder in the sidebar. */
export interface Entry {
  kind: SidebarItem['kind']
  /** Its name in `_order.yaml`, which for a page is also its slug. */
  name: string
  /** A page's file, or else the folder. */
  path: string
  /** The folder that holds its children, or would. */
  folder: string
  file?: SourceFile
  section?: Section
  parent?: Entry
  children: Entry[]
}

export type PageEntry = Entry & { file: SourceFile }

/** The structure of a project, which comes from its paths and `_order.yaml` files. */
export interface Tree {
  roots: Entry[]
  /** In sidebar order. */
  pages: PageEntry[]
  byPath: Map<string, Entry>
  /** By slug in lower case. */
  bySlug: Map<string, PageEntry[]>
  /** The entries that each folder lists, in order. */
  listed: Map<string, Entry[]>
}

export const isPage = (entry: Entry | undefined): entry is PageEntry => !!entry?.file

/** Whether a path is, or would be, that of a page. */
export const isPagePath = ({ layout }: Site, path: string): boolean =>
  layout === 'plain' ? isMarkdown(path) : (isMarkdown(path) && !!sectionOf(path)) || isHtmlPage(path)

/** The pages above a page, outermost first. */
export function ancestorsOf({ parent }: Entry): PageEntry[] {
  return parent ? [...ancestorsOf(parent), ...(isPage(parent) ? [parent] : [])] : []
}

const byName = new Intl.Collator('en', { numeric: true }).compare

/** In a plain folder a README comes first, and then the pages that Docusaurus's or Starlight's key puts in order. */
function plainRank({ file, name }: Entry): number {
  if (!file) return Number.MAX_SAFE_INTEGER
  if (/^(?:readme|index)$/i.test(name)) return Number.MIN_SAFE_INTEGER
  const yaml = file.text.includes('sidebar') ? frontMatterOf(file) : undefined
  const position = yaml?.get('sidebar_position') ?? yaml?.get('sidebar', 'order')
  return typeof position === 'number' ? position : Number.MAX_SAFE_INTEGER
}

/** What `_order.yaml` leaves out comes last, by name. */
function sorted(site: Site, folder: string, entries: Entry[]): Entry[] {
  const orderFile = site.files.get(inFolder(folder, ORDER_FILE))
  const order = orderFile ? orderOf(orderFile).items : []
  const places = new Map(order.map(({ name }, index) => [slugKey(name), index] as const).reverse())
  return entries
    .map((entry) => ({
      entry,
      place: places.get(slugKey(entry.name)) ?? order.length,
      rank: site.layout === 'plain' ? plainRank(entry) : 0,
    }))
    .sort(
      (a, b) =>
        a.place - b.place ||
        a.rank - b.rank ||
        byName(a.entry.name, b.entry.name) ||
        byName(a.entry.path, b.entry.path),
    )
    .map(({ entry }) => entry)
}

/** The pages and subfolders of each folder that holds a page or an `_order.yaml`, at any depth. */
function indexFolders(site: Site) {
  const pagesIn = new Map<string, SourceFile[]>()
  const subfolders = new Map<string, string[]>()
  const seen = new Set([''])
  for (const file of site.files.values()) {
    if (isPagePath(site, file.path)) addTo(pagesIn, folderOf(file.path), file)
    else if (!isOrderFile(file.path)) continue
    for (let folder = folderOf(file.path); !seen.has(folder); folder = folderOf(folder)) {
      seen.add(folder)
      addTo(subfolders, folderOf(folder), folder)
    }
  }
  return { pagesIn, subfolders }
}

/** Builds the sidebar's structure. */
export const treeOf = cached((site: Site): Tree => {
  const { pagesIn, subfolders } = indexFolders(site)
  const listed: Tree['listed'] = new Map()
  const isReadme = site.layout === 'readme'

  function childrenOf(folder: string, parent?: Entry): Entry[] {
    const section = isReadme ? sectionOf(`${folder}/`) : undefined
    const toEntry = (own: string, file?: SourceFile): Entry => {
      const isCategory = folder === section && (section === 'docs' || section === 'reference')
      const kind = file ? 'page' : isCategory ? 'category' : 'folder'
      return { kind, name: nameOf(own), path: file?.path ?? own, folder: own, file, section, parent, children: [] }
    }
    const files = (pagesIn.get(folder) ?? []).filter((file) => file !== parent?.file)
    const entries = files.map((file) => toEntry(inFolder(folder, stemOf(file.path)), file))
    const byFolder = new Map(entries.map((entry) => [entry.folder, entry]))
    for (const subfolder of subfolders.get(folder) ?? []) {
      const index = pagesIn.get(subfolder)?.find(({ path }) => isIndex(path))
      // With no index page, a folder's pages are the children of the page of the same name beside it.
      let owner = index ? undefined : byFolder.get(subfolder)
      if (!owner) entries.push((owner = toEntry(subfolder, index)))
      owner.children = childrenOf(subfolder, owner)
    }
    listed.set(folder, sorted(site, folder, entries))
    return listed.get(folder)!
  }

  function toSection(section: Section): Entry {
    const entry: Entry = { kind: 'section', name: section, path: section, folder: section, section, children: [] }
    entry.children = childrenOf(section, entry)
    return entry
  }

  const roots = isReadme
    ? SECTION_NAMES.filter((name) => subfolders.get('')?.includes(name)).map(toSection)
    : childrenOf('')
  const all = flatten(roots)
  const pages = all.filter(isPage)
  const bySlug: Tree['bySlug'] = new Map()
  for (const page of pages) addTo(bySlug, slugKey(page.name), page)
  return { roots, pages, byPath: new Map(all.map((entry) => [entry.path, entry])), bySlug, listed }
})

/** Some entries and all below them, in sidebar order. */
export const flatten = (entries: Entry[]): Entry[] => entries.flatMap((entry) => [entry, ...flatten(entry.children)])
