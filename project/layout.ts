import type { Dialect } from '../schema/language.ts'
import { isCustomBlock, isMarkdown, isOrderFile } from './paths.ts'
import type { Layout, Section } from './types.ts'

/** ReadMe's sections in sidebar order, each with the first part of its addresses, its short scheme and its `next` type. */
export const SECTIONS: Record<Section, { title: string; route: string; scheme?: string; nextType?: string }> = {
  docs: { title: 'Guides', route: 'docs', scheme: 'doc', nextType: 'basic' },
  reference: { title: 'API reference', route: 'reference', scheme: 'ref', nextType: 'endpoint' },
  recipes: { title: 'Recipes', route: 'recipes' },
  custom_pages: { title: 'Custom pages', route: 'page', scheme: 'page', nextType: 'custom_page' },
}

export const SECTION_NAMES = Object.keys(SECTIONS) as Section[]

/** The section that has a certain route, scheme or type. */
export const sectionWith = (key: 'route' | 'scheme' | 'nextType', value: string): Section | undefined =>
  SECTION_NAMES.find((section) => SECTIONS[section][key] === value)

/** The section whose folder holds a path. */
export const sectionOf = (path: string): Section | undefined =>
  SECTION_NAMES.find((section) => path.startsWith(`${section}/`))

/** Tells a ReadMe project from a plain folder. Many plain repositories also have a `docs/`, so that is not enough. */
export function detectLayout(files: Record<string, string>, dialect: Dialect = 'readme'): Layout {
  const paths = Object.keys(files)
  const isReadmes = (path: string) =>
    isCustomBlock(path) || sectionOf(path) === 'custom_pages' || (isOrderFile(path) && !!sectionOf(path))
  if (paths.some(isReadmes)) return 'readme'

  const pages = paths.filter((path) => isMarkdown(path) && path.includes('/'))
  if (dialect !== 'readme' || pages.length === 0 || !pages.every(sectionOf)) return 'plain'
  const count = (pattern: RegExp, among = pages) => among.filter((path) => pattern.test(files[path])).length
  const bySlug = count(/\]\((?:doc:|ref:|page:|\/docs\/[\w-]+[)#])/)
  const byFile = count(/\]\([^\s:)]+\.mdx?[)#]/i, paths.filter(isMarkdown))
  if (bySlug > 0 || byFile > 0) return bySlug >= byFile ? 'readme' : 'plain'
  return count(/^\uFEFF?---/) * 2 >= pages.length ? 'readme' : 'plain'
}
