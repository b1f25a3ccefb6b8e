import { addTo, cached } from '../cache.ts'
import { SECTIONS, sectionOf, sectionWith } from '../layout.ts'
import {
  extensionOf,
  folderOf,
  inFolder,
  isMarkdown,
  nameOf,
  needsText,
  resolvePath,
  slugKey,
  withoutExtension,
} from '../paths.ts'
import type { Site } from '../site.ts'
import { frontMatterOf } from '../source-file.ts'
import { ancestorsOf, isPage, type PageEntry, treeOf } from '../tree.ts'
import type { Section } from '../types.ts'
import { type Link, pathLength } from './find.ts'

/** An address, taken apart. */
interface Address {
  /** What stands before the path: `doc:`, the project's own `https://host`, or nothing. */
  origin: string
  /** With percent escapes decoded. */
  path: string
  fragment?: string
}

/** Where an address leads, and how it says so. */
export interface Resolution extends Address {
  status: 'found' | 'missing' | 'unknown'
  /** By slug alone, by published address, or by the path of a file. */
  form: 'slug' | 'route' | 'file'
  /** The page, file or folder. A `missing` address has one if it names a file that is not published there. */
  target?: string
  /** The section in which a slug was looked for. */
  section?: Section
  /** Whether two pages have this address. */
  isAmbiguous?: boolean
}

type Written = Pick<Link, 'url' | 'kind' | 'section' | 'isBareHost'>
type Outcome = Omit<Resolution, keyof Address>

const UNKNOWN: Outcome = { status: 'unknown', form: 'route' }

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function ownOrigin({ hosts }: Site, url: string): string | undefined {
  const scheme = /^(?:https?:)?\/\//i.exec(url)?.[0]
  if (!scheme) return
  const rest = `${url.slice(scheme.length, pathLength(url))}/`.toLowerCase()
  const host = hosts.find((each) => rest.startsWith(`${each.toLowerCase()}/`))
  return host && url.slice(0, scheme.length + host.length)
}

/** All files and folders, by their path in Unicode's composed form. */
const pathsOf = cached((site: Site): Map<string, string> => {
  const paths = new Map([['', '']])
  for (const file of site.files.keys()) {
    for (let path = file; !paths.has(path.normalize()); path = folderOf(path)) paths.set(path.normalize(), path)
  }
  return paths
})

/** Whether the files would show a path if it existed. Hidden folders, packages and linked folders are not listed. */
function isListed(site: Site, path: string): boolean {
  if (/(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path)) return false
  for (let folder = folderOf(path); folder; folder = folderOf(folder)) if (site.files.has(folder)) return false
  return true
}

const hasUnreadFolder = cached(({ files }: Site) =>
  [...files.values()].some(
    ({ path, unreadable }) => unreadable !== undefined && !!sectionOf(`${path}/`) && !needsText(path),
  ),
)

function bySlug(site: Site, section: Section | undefined, slug: string, parents: string[] = []): Outcome {
  const hasParents = (page: PageEntry) => {
    const ancestors = ancestorsOf(page).map(({ name }) => slugKey(name))
    return parents.every((name, index) => slugKey(name) === ancestors.at(index - parents.length))
  }
  const pages = (treeOf(site).bySlug.get(slugKey(slug)) ?? []).filter(
    (page) => (!section || !page.section || page.section === section) && hasParents(page),
  )
  if (pages.length > 0)
    return { status: 'found', form: 'slug', target: pages[0].path, section, isAmbiguous: pages.length > 1 }
  // An API operation has a page without a file, and a plain folder may be only part of what is published.
  const isSure = site.layout === 'readme' && !!section && section !== 'reference' && !hasUnreadFolder(site)
  return { status: isSure ? 'missing' : 'unknown', form: 'slug', section }
}

/** Resolves a path from the root of the published site, given without its first `/`. */
function byRoute(site: Site, route: string): Outcome {
  const [first, ...names] = route.split('/')
  const section = first === 'reference-link' ? 'reference' : sectionWith('route', first)
  if (!section || names.length === 0) return UNKNOWN
  return { ...bySlug(site, section, names.at(-1)!, names.slice(0, -1)), form: 'route' }
}

/** The published address of a page without its first `/`: flat, or `nested` under its parents' slugs. */
export function routeOf(page: PageEntry, nested = false): string {
  const parents = nested ? ancestorsOf(page).map(({ name }) => name) : []
  return [SECTIONS[page.section!].route, ...parents, page.name].join('/')
}

function byFile(site: Site, path: string): Outcome {
  const target = pathsOf(site).get(path.normalize())
  if (target !== undefined) return { status: 'found', form: 'file', target }
  return { status: isListed(site, path) ? 'missing' : 'unknown', form: 'file' }
}

function inReadme(site: Site, from: string, path: string, kind: Link['kind']): Outcome {
  const isAbsolute = path.startsWith('/')
  const page = treeOf(site).byPath.get(from)
  // A relative address in reusable content depends on the page that shows it.
  if (!isAbsolute && !isPage(page)) return UNKNOWN
  const file = byFile(site, resolvePath(isAbsolute ? '' : folderOf(from), path))
  if (kind !== 'link') return isAbsolute && file.status === 'missing' ? UNKNOWN : file
  if (file.target && site.files.has(file.target)) return isMarkdown(file.target) ? { ...file, status: 'missing' } : file

  const bases = isAbsolute || !isPage(page) ? [''] : [routeOf(page), routeOf(page, true)].map(folderOf)
  const outcomes = bases.map((base) => byRoute(site, resolvePath(base, path)))
  const outcome = outcomes.find(({ status }) => status === 'found') ?? outcomes[0]
  return outcome === UNKNOWN && !isAbsolute && isMarkdown(path) ? file : outcome
}

/** The page that a path stands for when it has no extension, or is a folder. */
function pageAt(site: Site, path: string): string | undefined {
  const stems = [path, inFolder(path, 'index'), inFolder(path, 'README'), inFolder(path, 'readme')]
  const paths = stems.flatMap((stem) => ['.md', '.mdx', '.MD', '.MDX', '.markdown'].map((ending) => stem + ending))
  return paths.map((each) => pathsOf(site).get(each.normalize())).find((each) => each && site.files.has(each))
}

/** The last part of each address at which a site generator may publish a page of a plain folder. */
const routeNamesOf = cached((site: Site): Map<string, PageEntry[]> => {
  const names = new Map<string, PageEntry[]>()
  for (const page of treeOf(site).pages) {
    const given = ['slug', 'id', 'permalink'].flatMap((key) => frontMatterOf(page.file).text(key) ?? [])
    for (const name of [page.name, page.name.replace(/^\d+[-_. ]+/, ''), ...given]) {
      addTo(names, slugKey(nameOf(name.replace(/\/$/, ''))), page)
    }
  }
  return names
})

function inPlainFolder(site: Site, from: string, path: string, kind: Link['kind']): Outcome {
  const isAbsolute = path.startsWith('/')
  const full = resolvePath(isAbsolute ? '' : folderOf(from), path)
  const file = byFile(site, full)
  if (file.target && site.files.has(file.target)) return file
  const page = kind === 'link' && pageAt(site, full.replace(/\.html$/, ''))
  if (page) return { status: 'found', form: 'file', target: page }
  if (file.status !== 'missing') return file

  // A bundler completes an import's name. A site's root is not always this folder, and its routes are not always paths.
  const isInFolder = isMarkdown(full) && full.includes('/') && pathsOf(site).has(full.split('/')[0])
  const isRoute =
    kind === 'link' && ['', '.html'].includes(extensionOf(full)) && site.optionsFor(from).dialect === 'mdx'
  const isUnknown =
    (kind === 'import' && !isMarkdown(full)) ||
    (isAbsolute && !isInFolder) ||
    (isRoute && routeNamesOf(site).has(slugKey(withoutExtension(nameOf(full)))))
  return isUnknown ? { ...file, status: 'unknown' } : file
}

/** Works out where an address in the file at `from` leads. It makes no request. */
export function resolve(site: Site, from: string, { url, kind, section, isBareHost }: Written): Resolution {
  if (isBareHost) {
    const found = resolve(site, from, { url: `//${url}`, kind })
    return { ...found, origin: found.origin.slice(2) }
  }
  if (kind === 'slug') return { origin: '', path: url, ...bySlug(site, section, url) }
  const origin = ownOrigin(site, url) ?? /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.exec(url)?.[0] ?? ''
  const hash = url.indexOf('#')
  const address: Address = {
    origin,
    path: decoded(url.slice(origin.length, pathLength(url))),
    fragment: hash < 0 ? undefined : decoded(url.slice(hash + 1)),
  }
  const { path } = address
  const outcome = (): Outcome => {
    // The publisher fills in variables, and a bundler its aliases.
    if (/[{}]|<<|^[@~][\w-]*\//.test(path)) return UNKNOWN
    if (kind === 'import' && !path.startsWith('.')) return UNKNOWN
    if (!origin && !path) return url.startsWith('#') ? { status: 'found', form: 'file', target: from } : UNKNOWN
    if (origin && !/\/\/./.test(origin)) {
      const schemeSection = sectionWith('scheme', origin.slice(0, -1))
      return schemeSection && /^[^/.]+$/.test(path) ? bySlug(site, schemeSection, path) : UNKNOWN
    }
    return (site.layout === 'readme' ? inReadme : inPlainFolder)(site, from, path || '/', kind)
  }
  return { ...address, ...outcome() }
}
