import { type Heading, headingsOf } from '../kit/headings.ts'
import { Excerpt } from '../parser/excerpt.ts'
import { cached } from './cache.ts'
import { frontMatterLinks, type Markup, markupOf, scanHtml } from './links/find.ts'
import { isHtmlPage } from './paths.ts'
import { bodyStart, parseFile, type SourceFile } from './source-file.ts'

/** The little that is kept of a page after parsing it. */
export interface Outline extends Markup {
  headings: Heading[]
  /** Why the page could not be read or parsed. */
  failure?: string
}

/** Parses a page for its links and headings. */
export const outlineOf = cached((file: SourceFile): Outline => {
  const outline: Outline = { links: [], ids: [], tags: [], headings: [], failure: file.unreadable }
  if (isHtmlPage(file.path)) scanHtml(Excerpt.slice(file.text, bodyStart(file), file.text.length), outline)
  else {
    const page = parseFile(file)
    if (page instanceof Error) outline.failure = page.message
    else Object.assign(outline, markupOf(page), { headings: headingsOf(page.doc) })
  }
  return { ...outline, links: [...frontMatterLinks(file), ...outline.links] }
})
