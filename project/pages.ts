import { headingsOf } from '../kit/headings.ts'
import { nextLine } from '../parser/lines.ts'
import { cached } from './cache.ts'
import { SECTIONS } from './layout.ts'
import { operationOf } from './openapi.ts'
import { isHtmlPage, stemOf } from './paths.ts'
import type { Site } from './site.ts'
import { bodyStart, frontMatterOf, parseFile, type SourceFile } from './source-file.ts'
import { ancestorsOf, type Entry, isPage, type PageEntry, treeOf } from './tree.ts'
import type { ProjectPage, SidebarItem } from './types.ts'

/** How far into a page's body its title is looked for, so that listing does not parse whole pages. */
const TITLE_REACH = 300

const writtenTitle = cached((file: SourceFile): string | undefined => {
  const title = frontMatterOf(file).text('title')?.trim()
  if (title || isHtmlPage(file.path)) return title
  const from = bodyStart(file)
  const text = file.text.slice(from, nextLine(file.text, Math.min(file.text.length, from + TITLE_REACH)))
  const start = /[#=<]/.test(text) ? parseFile({ ...file, path: '', text }) : undefined
  return start && !(start instanceof Error) ? headingsOf(start.doc).find(({ depth }) => depth === 1)?.text : undefined
})

/** The title of a page, or the name of any other file. */
export function titleOf(site: Site, file: SourceFile): string {
  const entry = treeOf(site).byPath.get(file.path)
  if (!entry) return frontMatterOf(file).text('name') ?? stemOf(file.path)
  const words = entry.name.replace(/[-_]+/g, ' ').trim() || entry.name
  return writtenTitle(file) || words[0].toUpperCase() + words.slice(1)
}

/** The category that an entry is in. */
export const categoryOf = ({ parent }: Entry): string | undefined =>
  parent && (parent.kind === 'category' ? parent.name : categoryOf(parent))

function toPage(site: Site, entry: PageEntry): ProjectPage {
  const { file, path, name, section } = entry
  const yaml = frontMatterOf(file)
  const operation = section === 'reference' ? operationOf(site, file) : undefined
  return {
    path,
    slug: name,
    title: titleOf(site, file),
    section,
    category: categoryOf(entry),
    parent: ancestorsOf(entry).at(-1)?.path,
    hidden: (section ? ['hidden'] : ['hidden', 'draft', 'unlisted']).some((key) => yaml.get(key) === true),
    deprecated: yaml.get('deprecated') === true || !!operation?.deprecated,
    excerpt: (yaml.text('excerpt') ?? yaml.text('description'))?.trim() || undefined,
    icon: yaml.text('icon') || undefined,
    redirect: yaml.text('link', 'url') || undefined,
    operation,
    format: isHtmlPage(path) ? 'html' : 'markdown',
  }
}

/** The sidebar, and its pages in order. */
export const listingOf = cached((site: Site): { sidebar: SidebarItem[]; pages: ProjectPage[] } => {
  const pages: ProjectPage[] = []
  function toItem(entry: Entry): SidebarItem {
    const { kind, path, folder, name, section } = entry
    const page = isPage(entry) ? toPage(site, entry) : undefined
    if (page) pages.push(page)
    const title = page?.title ?? (kind === 'section' && section ? SECTIONS[section].title : name)
    return { kind, title, path, folder, page, children: entry.children.map(toItem) }
  }
  return { sidebar: treeOf(site).roots.map(toItem), pages }
})
