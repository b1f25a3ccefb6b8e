import type { RootContent } from 'mdast'
import type { Excerpt } from './excerpt.ts'
import type { Grammar } from './grammar.ts'
import type { Lookahead } from './lookahead/lookahead.ts'

/** The deepest nesting that is parsed. Anything deeper is kept as raw source. */
export const MAX_DEPTH = 100

/** The context that a text is parsed in, which decides which constructs are enabled. */
export interface Scope {
  /**
   * The blocks allowed: `cell` has no bullet lists, `elements` only paragraphs and tags, and `none` only paragraphs.
   */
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

/** The options for parsing a text. Its excerpts inherit them. */
export interface InputOptions {
  grammar: Grammar
  labels: Labels
  scope: Scope
  /** Called for each token, outer ones first. */
  onToken?(type: string, from: number, to: number): void
  /** Called when a scan has looked beyond the construct that it was for. */
  onNonLocalScan?(): void
}

/** A text that is being parsed: a page, or an excerpt of one. */
export interface Input extends InputOptions {
  text: string
  lookahead: Lookahead
  /** Parses an excerpt of the text as a document of its own. Positions in the result point into the text. */
  parse(excerpt: Excerpt, scope: Partial<Scope>): RootContent[]
}
