import type { RootContent } from 'mdast'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import type { Extension as MicromarkExtension } from 'micromark-util-types'
import type { Excerpt } from './excerpt.ts'
import type { Lookahead } from './lookahead/lookahead.ts'
import type { Dialect } from './nodes.ts'

/** The most levels of nesting that are read. What lies deeper is kept as raw source. */
export const MAX_DEPTH = 100

/** What a syntax adds to the parser. */
export interface GrammarExtension {
  micromark?: MicromarkExtension | MicromarkExtension[]
  fromMarkdown?: FromMarkdownExtension | FromMarkdownExtension[]
}

/** The constructs to read. */
export interface Grammar {
  dialect: Dialect
  syntaxes: readonly GrammarExtension[]
}

/** Where a text stands, which decides what is read in it. */
export interface Scope {
  /** `cell` has no bullet lists, `elements` has paragraphs and tags alone, and `none` paragraphs alone. */
  blocks: 'all' | 'cell' | 'elements' | 'none'
  /** `start` is a page from its first character, and `page` is a later part. `json` is a string of a magic block. */
  within: 'start' | 'page' | 'element' | 'json'
  /** Whether it is in the body of a component, where loose emphasis is not repaired. */
  body: boolean
  depth: number
}

/** The scope of a whole page. */
export const PAGE: Scope = { blocks: 'all', within: 'start', body: false, depth: 0 }

/** The identifiers that a page defines. Those of footnotes start with `^`. */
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

/** One text being read. */
export interface Reading extends Settings {
  text: string
  lookahead: Lookahead
  /** Parses an excerpt of the text as a document of its own. Positions in the result point into the text. */
  parse(excerpt: Excerpt, scope: Partial<Scope>): RootContent[]
}
