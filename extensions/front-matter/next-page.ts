import type { PageLink } from '../link/pages.ts'

/** An item of ReadMe's `next.pages`: a page of the project by its slug, or a link. */
export type NextPage = { type?: string; slug?: string; title?: string | null; url?: string }

/** ReadMe's type for the pages of each link scheme and each section of a site. */
const TYPES = new Map([
  ['doc', 'basic'],
  ['docs', 'basic'],
  ['ref', 'endpoint'],
  ['reference', 'endpoint'],
  ['page', 'custom_page'],
  ['changelog', 'changelog'],
])

/** The item that leads to an address. */
export function nextPageOf({ href, title }: PageLink): NextPage {
  const [, scheme, section, slug] = /^(?:(\w+):|\/(\w+)\/(?:[^#?]*\/)?)([^/#?]+)$/.exec(href) ?? []
  const type = TYPES.get(scheme ?? section)
  return type ? { type, slug, title } : { type: 'link', title, url: href }
}
