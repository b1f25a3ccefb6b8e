import type { Schema } from '@tiptap/pm/model'
import type { Grammar } from '../parser/grammar.ts'
import type { Syntax } from './syntax.ts'

/** Which Markdown a text is written in. */
export interface Options {
  /** @default 'readme' */
  dialect?: Dialect
  /** Syntaxes to read beside the dialect. */
  syntaxes?: readonly Syntax[]
}

/** A dialect and its syntaxes, with the schema of their documents. */
export interface Language extends Required<Options> {
  /** The dialect's own syntaxes, and then the host's. */
  features: readonly Syntax[]
  grammar: Grammar
  schema: Schema
}

/** `gfm` is CommonMark, GFM and front matter. `readme` adds ReadMe's own constructs. */
export type Dialect = 'readme' | 'gfm'
