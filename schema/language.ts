import type { Schema } from '@tiptap/pm/model'
import type { Grammar } from '../parser/grammar.ts'
import type { Syntax } from './syntax.ts'

/** Which Markdown a text is written in. */
export interface Options {
  /** @default 'readme' */
  dialect?: Dialect
  /** Syntaxes to parse in addition to the dialect's. */
  syntaxes?: readonly Syntax[]
  /** Whether to report as errors what a strict engine (MDX) would reject. It does not affect saving. @default false */
  strict?: boolean
}

/** A dialect and its syntaxes, with the schema of their documents. */
export interface Language extends Required<Omit<Options, 'strict'>> {
  /** The dialect's own syntaxes, and then the host's. */
  features: readonly Syntax[]
  grammar: Grammar
  schema: Schema
}

/** `gfm` is Markdown as GitHub reads it. `readme` adds ReadMe's own constructs, and `mdx` those of MDX 3. */
export type Dialect = 'readme' | 'gfm' | 'mdx'
