import { lineEnd } from '../parser/lines.ts'
import { indexAtOrBefore } from '../parser/position.ts'
import { cached } from './cache.ts'
import { SECTIONS } from './layout.ts'
import { addressOf } from './links/write.ts'
import { outlineOf } from './outline.ts'
import { categoryOf, titleOf } from './pages.ts'
import type { Site } from './site.ts'
import { bodyStart, lineStartsOf, type SourceFile } from './source-file.ts'
import { ancestorsOf, type PageEntry, treeOf } from './tree.ts'
import type { FoundPage, TextResult } from './types.ts'

const MOST_PAGES = 20
const MOST_LINES = 5
/** How many characters of a line are shown on each side of a match. */
const CONTEXT = 60

/** Lower case, without accents. The length does not change, so an offset in the result is one in the text. */
function fold(text: string): string {
  return text.replace(/[A-Z]+|[^\0-\x7F]/gu, (found) => {
    const plain = found
      .toLowerCase()
      .normalize('NFD')
      .replace(/(?<=.)\p{M}/gu, '')
    return plain.length === found.length ? plain : found
  })
}

const foldName = (name: string): string =>
  fold(name.normalize())
    .replace(/[-_\s]+/g, ' ')
    .trim()
const wordsOf = (folded: string): string[] => folded.split(/\s+/).filter(Boolean)
const foldedText = cached(({ text }: SourceFile) => fold(text))

/** The lines that could be headings, so that a search parses only the pages that may match. */
const headingLines = cached(({ text }: SourceFile): string =>
  foldName(text.match(/^.*(?:#|<h[1-6]|"title"|\p{Emoji_Presentation}).*|^.+(?=\s+(?:==|--))/gmu)?.join(' ') ?? ''),
)

/** Lower is better: the whole name, its start, the starts of its words, and then anywhere. */
function rankOf(name: string, query: string): number {
  if (name.startsWith(query)) return name === query ? 0 : 1
  const words = wordsOf(query)
  if (words.every((word) => ` ${name}`.includes(` ${word}`))) return 2
  return words.every((word) => name.includes(word)) ? 3 : Infinity
}

/** Where a page is, to tell two of one title apart. */
function placeOf(site: Site, page: PageEntry): string {
  if (!page.section) return page.path
  const parents = ancestorsOf(page).map(({ file }) => titleOf(site, file))
  return [SECTIONS[page.section].title, categoryOf(page), ...parents].filter(Boolean).join(' › ')
}

/** Pages by title and slug, and after them headings. `page#` lists the headings of the pages that match. */
export function searchPages(site: Site, query: string, from?: string): FoundPage[] {
  const [name, headingName] = query
    .replace(/^(?:doc|ref|page):/, '')
    .split('#')
    .map(foldName) as [string, string?]
  const pages = treeOf(site).pages.map((page) => {
    const title = titleOf(site, page.file)
    const names = [title, page.name].map(foldName)
    const all = `${names.join(' ')} ${page.section ? '' : foldName(page.path)}`
    const rank = name ? Math.min(...names.map((each) => rankOf(each, name)), rankOf(all, name) + 4) : 0
    return { page, title, all, rank }
  })
  const matching = pages.filter(({ rank }) => rank < Infinity).sort((a, b) => a.rank - b.rank)
  const found: FoundPage[] = (headingName === undefined ? matching.slice(0, MOST_PAGES) : []).map(
    ({ page, title }) => ({
      title,
      href: addressOf(page, from),
      description: placeOf(site, page),
      path: page.path,
    }),
  )

  for (const { page, title, all } of headingName === undefined ? pages : matching) {
    if (found.length >= MOST_PAGES) break
    // Words that the page's own name has need not be in the heading, so "rates burst" finds "Burst" on "Rates".
    const words = headingName === undefined ? wordsOf(name).filter((word) => !all.includes(word)) : wordsOf(headingName)
    if (words.length === 0 && headingName === undefined) continue
    if (!words.every((word) => headingLines(page.file).includes(word))) continue
    for (const { text, slug } of outlineOf(page.file).headings) {
      if (!slug || !words.every((word) => foldName(text).includes(word))) continue
      found.push({ title: text, href: `${addressOf(page, from)}#${slug}`, description: title, path: page.path })
    }
  }
  return found.slice(0, MOST_PAGES)
}

/** The first match on each of the first few lines of the body that have one of the terms. */
function matchesIn(file: SourceFile, terms: string[]): TextResult['matches'] {
  const { text } = file
  const matches: TextResult['matches'] = []
  for (let start = bodyStart(file); matches.length < MOST_LINES;) {
    const places = terms.map((term) => ({ from: foldedText(file).indexOf(term, start), length: term.length }))
    const [first] = places.filter(({ from }) => from >= 0).sort((a, b) => a.from - b.from)
    if (!first) break
    const [from, to] = [first.from, first.from + first.length]
    const line = indexAtOrBefore(lineStartsOf(file), from)
    start = lineEnd(text, to)
    const before = text.slice(Math.max(lineStartsOf(file)[line], from - CONTEXT), from).trimStart()
    const after = text.slice(to, Math.min(start, to + CONTEXT)).trimEnd()
    matches.push({ from, to, line: line + 1, before, text: text.slice(from, to), after })
  }
  return matches
}

/** The pages whose title and body have every word: first by title, then those with the words together. */
export function searchText(site: Site, query: string): TextResult[] {
  const words = wordsOf(fold(query.normalize()))
  const phrase = words.join(' ')
  const results = (phrase ? treeOf(site).pages : []).flatMap(({ file, path }) => {
    const title = titleOf(site, file)
    const start = bodyStart(file)
    const isInTitle = (term: string) => fold(title).includes(term)
    const isInBody = (term: string) => foldedText(file).includes(term, start)
    if (!words.every((word) => isInTitle(word) || isInBody(word))) return []
    const rank = words.every(isInTitle) ? 0 : isInBody(phrase) ? 1 : 2
    return { rank, result: { path, title, matches: matchesIn(file, isInBody(phrase) ? [phrase] : words) } }
  })
  return results.sort((a, b) => a.rank - b.rank).map(({ result }) => result)
}
