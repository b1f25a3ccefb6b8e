import type { RootContent } from 'mdast'
import type { Excerpt } from './excerpt.ts'
import type { Grammar } from './grammar.ts'
import type { Lookahead } from './lookahead/lookahead.ts'

/** The most levels of nesting that are read. What lies deeper is kept as raw source. */
export const MAX_DEPTH = 100

/** Where a text stands, which decides what is read in it. */
export interface Scope {
  /** `cell` has no bullet lists, `elements` has paragraphs and tags alone, and `none` paragraphs alone. */
  blocks: 'all' | 'cell' | 'elements' | 'none'
  /** `start` is a page from its first character, and `page` is a later part. `json` is a string in JSON. */
  within: 'start' | 'page' | 'element' | 'json'
  /** Whether it is in the body of a tag that the publisher parses as a document of its own. */
  body: boolean
  depth: number
}

/** The scope of a whole page. */
export const PAGE: Scope = { blocks: 'all', within: 'start', body: false, depth: 0 }

/** The identifiers that a page defines. Each starts with the `labelPrefix` of the node that defines it. */
export type Labels = ReadonlySet<string>

/** What stays the same while a text, and all the texts inside it, are read. */
export interface Settings {
  grammar: Grammar
  labels: Labels
  scope: Scope
  /** Is told of each token, outer ones first. */
  onToken?(type: string, from: number, to: number): void
  /** Is told when a search goes beyond the construct that it is for. */
  onTangled?(): void
}

/** A text that is being parsed: a page, or an excerpt of one. */
export interface Input extends Settings {
  text: string
  lookahead: Lookahead
  /** Parses an excerpt of the text as a document of its own. Positions in the result point into the text. */
  parse(excerpt: Excerpt, scope: Partial<Scope>): RootContent[]
}
