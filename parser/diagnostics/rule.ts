import type { Definition, RootContent } from 'mdast'
import type { Node } from 'unist'
import { endOf, startOf } from '../position.ts'
import type { Code } from './codes.ts'
import type { Diagnostic, TextEdit } from './diagnostic.ts'
import type { Place } from './place.ts'

/** Two offsets into a section. */
export type Offsets = [from: number, to: number]

/** Two offsets, or a node that stands between them. */
export type Range = Offsets | Pick<Node, 'position'>

/** A change that mends a problem. */
export type Fix = NonNullable<Diagnostic['fix']>

/** A problem, by offsets into its section. */
export interface Finding {
  code: Code
  at: Range
  message: string
  fix?: Fix | false
}

/** The names that a project defines. Names of a kind whose list is absent are not checked. */
export interface Known {
  components?: readonly string[]
  variables?: readonly string[]
  glossary?: readonly string[]
}

/** What a section gives to the rest of its page. */
export interface Facts {
  /** The ids that its markup sets. */
  ids: string[]
  /** The names that it exports or imports. */
  exports: string[]
  definitions: Definition[]
  /** Where its runs of three backticks start. */
  fenceRuns: number[]
}

/** The rest of the page, as a section sees it. */
export interface Surroundings {
  /** Whether the page or the project defines a name; `undefined` when the host has given no list of that kind. */
  defines(kind: keyof Known, name: string): boolean | undefined
  /** The id that a link's fragment leads to, or else the one that it most likely means. */
  closestId(fragment: string): string | undefined
  definition(identifier: string): Definition | undefined
  /** The first block after the section. */
  nextBlock(): RootContent | undefined
  /** How many runs of three backticks there are before the section, and on the whole page. */
  fenceRuns: { before: number; total: number }
}

/** A problem that depends on the rest of the page. It is asked again whenever that changes. */
export type Question = (page: Surroundings) => Finding | false | undefined

/** Looks at each node of some types, and reports what is wrong with it. */
export interface Rule {
  types: readonly RootContent['type'][]
  check(node: RootContent, place: Place): void
}

/** The node types of components and HTML elements. */
export const ELEMENTS = ['mdxJsxFlowElement', 'mdxJsxTextElement'] as const

/** Makes a rule. */
export function on<Type extends RootContent['type']>(
  types: readonly Type[],
  check: (node: RootContent & { type: Type }, place: Place) => void,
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

/** A piece of the page, short enough to stand in a message. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 100).replace(/\s+/g, ' ')]
  return `“${characters.length > 40 ? `${characters.slice(0, 39).join('')}…` : characters.join('')}”`
}
