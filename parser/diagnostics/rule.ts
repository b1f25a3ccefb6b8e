import type { Definition, RootContent } from 'mdast'
import type { Node } from 'unist'
import { endOf, startOf } from '../position.ts'
import type { RuleContext } from './context.ts'
import type { Diagnostic, TextEdit } from './diagnostic.ts'

/** Two offsets into a section. */
export type Offsets = [from: number, to: number]

/** Two offsets, or a node whose position supplies them. */
export type Range = Offsets | Pick<Node, 'position'>

/** A change that fixes a problem. */
export type Fix = NonNullable<Diagnostic['fix']>

/** A problem, by offsets into its section. */
export interface Finding {
  code: string
  /** @default 'warning' */
  severity?: Diagnostic['severity']
  at: Range
  message: string
  fix?: Fix | false
}

/** The names that a project defines, by kind. Names of a kind whose list is absent are not checked. */
export type Known = Record<string, readonly string[] | undefined>

/** What the checks of other sections need to know about a section. */
export interface Facts {
  /** The ids that its markup sets. */
  ids: string[]
  /** The names that it defines, in addition to the project's. */
  names: { kind: string; name: string }[]
  definitions: Definition[]
  /** Where its runs of three backticks start. */
  fenceRuns: number[]
}

/** The rest of the page, as a section sees it. */
export interface PageFacts {
  /**
   * Whether the page or the project defines a name; `undefined` when the host has given no list of that kind.
   * @param key Normalizes names for comparison. It must be the same for all names of one kind.
   */
  defines(kind: string, name: string, key?: (name: string) => string): boolean | undefined
  /** Whether a heading or an element has this id. */
  hasId(id: string): boolean
  /** The first id that has the same letters and digits as some text. */
  similarId(text: string): string | undefined
  definition(identifier: string): Definition | undefined
  /** The first block after the section. */
  nextBlock(): RootContent | undefined
  /** How many runs of three backticks there are before the section, and on the whole page. */
  fenceRuns: { before: number; total: number }
}

/** A deferred check that depends on the rest of the page. It runs again whenever the page changes. */
export type Question = (page: PageFacts) => Finding | false | undefined

/** Looks at each node of some types, and reports what is wrong with it. */
export interface Rule {
  types: readonly RootContent['type'][]
  check(node: RootContent, context: RuleContext): void
}

/** The mdast types of JSX and HTML elements. */
export const ELEMENTS = ['mdxJsxFlowElement', 'mdxJsxTextElement'] as const

/** Makes a rule that checks each node of the given types. */
export function on<Type extends RootContent['type']>(
  types: readonly Type[],
  check: (node: RootContent & { type: Type }, context: RuleContext) => void,
): Rule {
  return { types, check }
}

/** Makes a fix. Its edits are in order and do not overlap. */
export function fix(label: string, ...edits: (TextEdit | TextEdit[])[]): Fix {
  return { label, edits: edits.flat() }
}

/** The offsets of a range. */
export function offsetsOf(range: Range): Offsets {
  return Array.isArray(range) ? range : [startOf(range), endOf(range)]
}

/** Quotes some text for a message, truncated if it is long. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 100).replace(/\s+/g, ' ')]
  return `“${characters.length > 40 ? `${characters.slice(0, 39).join('')}…` : characters.join('')}”`
}

/** The letters and digits of a name, in lower case. */
export const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
