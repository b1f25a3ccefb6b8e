// What the app is told of a project.
import { posix } from 'node:path'
import type { Project, SidebarItem } from 'readme-editor/project'
import type { Entry, Hit, Overview } from '../protocol.ts'
import { titleOf } from '../words.ts'
import type { LiveProject } from './live-project.ts'
import { isPagePath } from './page-folder.ts'

const MOST_HITS = 50
/** How many characters of a line are shown on each side of a link or a match. */
const CONTEXT = 60

/** The sections whose pages are in categories. */
const HAS_CATEGORIES = ['docs', 'reference']
const CUSTOM_BLOCK = /^(?:custom_blocks|reusable_content)\//

/** The text on each side of some words, without the part of a word that a long line was cut in. */
function around(before: string, after: string): Pick<Hit, 'before' | 'after'> {
  return {
    before: before.length < CONTEXT - 1 ? before : before.replace(/^\S*\s+|^/, '…'),
    after: after.length < CONTEXT - 1 ? after : after.replace(/\s+\S*$|$/, '…'),
  }
}

const LEAF = { holdsPages: false, isOrdered: false, children: [] }

/** The Markdown files that a ReadMe project does not publish. They can be edited, and keep their names and places. */
function unpublishedSections({ pages }: Project, paths: string[]): Entry[] {
  const published = new Set(pages.map(({ path }) => path))
  const others = paths.filter((path) => isPagePath(path) && !published.has(path)).toSorted()
  const section = (title: string, isBlock: boolean): Entry => ({
    ...LEAF,
    kind: 'section',
    // No file has a path that starts with a slash.
    path: `/${title}`,
    name: title,
    title,
    children: others
      .filter((path) => CUSTOM_BLOCK.test(path) === isBlock)
      .map((path) => ({
        ...LEAF,
        kind: 'page',
        path,
        name: path,
        title: isBlock ? posix.parse(path).name : path,
        isFixed: true,
      })),
  })
  return [section('Custom blocks', true), section('Other files', false)].filter(({ children }) => children.length > 0)
}

/** The sidebar, the settings and the components. */
export function overviewOf({ project, paths }: LiveProject): Overview {
  const isReadme = project.layout === 'readme'
  const files = new Set(paths)
  const isOrdered = (folder: string) => isReadme || files.has(posix.join(folder, '_order.yaml'))

  function toEntry({ kind, path, folder, title, page, children }: SidebarItem): Entry {
    const holdsCategories = kind === 'section' && HAS_CATEGORIES.includes(path)
    const canBeParent = isReadme ? HAS_CATEGORIES.includes(page?.section ?? '') : children.length > 0
    const name = posix.basename(folder)
    return {
      kind: kind === 'category' ? 'folder' : kind,
      path,
      title,
      name: isReadme || !page ? name : posix.relative(posix.dirname(folder), path),
      hidden: page?.hidden || undefined,
      method: page?.operation?.method,
      holdsPages: page ? canBeParent : !holdsCategories,
      holdsCategories: holdsCategories || undefined,
      isOrdered: isOrdered(folder),
      children: children.map(toEntry),
    }
  }

  const children = [...project.sidebar.map(toEntry), ...(isReadme ? unpublishedSections(project, paths) : [])]
  const { dialect, strict, variables, glossary, components } = project.editorProps('page.md')
  const said = [project.settings.dialect, project.settings.strict, project.settings.syntaxes]
  return {
    root: {
      kind: 'folder',
      path: '',
      name: '',
      title: '',
      holdsPages: !isReadme,
      isOrdered: !isReadme && isOrdered(''),
      children,
    },
    isReadme,
    language: {
      dialect,
      mdxDialect: project.editorProps('page.mdx').dialect,
      strict,
      names: project.settings.syntaxes,
    },
    settings: said.some((value) => value !== undefined) ? JSON.stringify(said) : undefined,
    variables,
    glossary,
    components,
  }
}

/** The pages whose title and text have every word of a query, and then those whose path has. */
export function searchOf(project: Project, paths: string[], query: string): { hits: Hit[]; total: number } {
  const withoutPlace = (path: string, title: string): Hit => ({
    path,
    title,
    offset: 0,
    words: '',
    before: path,
    after: '',
  })
  const hits = project.searchText(query).map(({ path, title, matches: [match] }): Hit => {
    if (!match) return withoutPlace(path, title)
    return { path, title, offset: match.from, words: match.text, ...around(match.before, match.after) }
  })
  const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  const words = fold(query).split(/\s+/)
  const found = new Set(hits.map(({ path }) => path))
  const titles = new Map(project.pages.map(({ path, title }) => [path, title]))
  const byPath = paths
    .filter((path) => isPagePath(path) && !found.has(path) && words.every((word) => fold(path).includes(word)))
    .map((path) => withoutPlace(path, titles.get(path) ?? titleOf(path)))
  return { hits: [...hits, ...byPath].slice(0, MOST_HITS), total: hits.length + byPath.length }
}

/** The links to a page, each with the text round it. */
export function backlinksOf({ project, files }: LiveProject, page: string): Hit[] {
  return project.backlinks(page).map(({ path, title, from, to }) => {
    const text = files.get(path)?.text ?? ''
    const [before] = /[^\r\n]*$/.exec(text.slice(Math.max(0, from - CONTEXT), from))!
    const [after] = /^[^\r\n]*/.exec(text.slice(to, to + CONTEXT))!
    return { path, title, offset: from, words: text.slice(from, to), ...around(before, after) }
  })
}
