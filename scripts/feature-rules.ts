// The check that the core knows no feature by name.
import { posix } from 'node:path'
import type { Syntax } from '../schema/syntax.ts'

const CORE = /^(parser|schema|serializer|kit|ui|editor)\//

/** How many files of the core may name one feature, such as a list of exports. */
const LIMIT = 3

/** CommonMark's own nodes and marks, which the core may name. */
const COMMONMARK = new Set(
  `doc text paragraph heading blockquote horizontalRule codeBlock bulletList orderedList listItem definition html
  inlineHtml image link bold italic code hardBreak softBreak`.split(/\s+/),
)

/**
 * Names that are also everyday words of the field, as in a React component or a regular expression. They count only
 * where they stand for the node: as a whole string, after `nodes.` or `marks.`, or as one of our CSS classes.
 */
const EVERYDAY = new Set(
  `caption component embed emoji expression figure highlight htmlElement math references table tableCell tableRow
  tag tags variable`.split(/\s+/),
)

/**
 * Names of features that also mean something else: CommonMark's `<address>`, a colour of source text or a reviewer's note,
 * a result of `searchPages`, and a mode. Their nodes and folders still count.
 */
const HOMONYMS = new Set(['autolink', 'comment', 'pageLink', 'raw'])

/** A feature, and what counts as naming it. */
export interface Feature {
  name: string
  /** Its own name, and those of its nodes and marks. */
  terms: string[]
  /** The folder that only it has. */
  folder?: string
}

/** `magicBlock`, `magic-block` and `MAGIC_BLOCK` all as ` magic block `. */
const wordsOf = (text: string): string =>
  ` ${text
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .replace(/[^A-Za-z\d]+/g, ' ')
    .toLowerCase()} `

const kebab = (name: string): string => wordsOf(name).trim().replaceAll(' ', '-')

/** The features of some syntaxes. Of one that has CommonMark's nodes, only its other nodes count, such as tasks. */
export function featuresOf(syntaxes: readonly Syntax[]): Feature[] {
  // A node belongs to the first syntax that has it, and not to one that replaces it.
  const taken = new Set([...COMMONMARK, ...HOMONYMS])
  return [...new Set(syntaxes.map(({ name }) => name))].map((name) => {
    const extensions = syntaxes.filter((each) => each.name === name).flatMap((each) => each.extensions ?? [])
    const nodes = extensions.filter(({ type }) => type !== 'extension').map((node) => node.name)
    const isCommonMark = nodes.some((node) => COMMONMARK.has(node))
    const terms = [...(isCommonMark ? [] : [name]), ...nodes].filter((term) => !taken.has(term) && taken.add(term))
    return { name, terms, folder: isCommonMark ? undefined : `extensions/${kebab(name)}/` }
  })
}

function names(feature: Feature, { file, text, words }: { file: string; text: string; words: string }): boolean {
  const paths = Array.from(text.matchAll(/['"](\.\.?\/[^'"]+)['"]/g), ([, path]) => posix.join(file, '..', path))
  if (paths.some((path) => feature.folder && path.startsWith(feature.folder))) return true
  return feature.terms.some((term) => {
    if (EVERYDAY.has(term))
      return new RegExp(`['"]${term}['"]|(?:nodes\\.|marks\\.|\\.rme-)${term}(?![\\w-])`).test(text)
    const singular = wordsOf(term).trimEnd().replace(/s$/, '')
    return words.includes(`${singular} `) || words.includes(`${singular}s `)
  })
}

/**
 * A message for each feature that too many files of the core name, in code, strings, styles or comments.
 *
 * @param files Text by path.
 */
export function checkFeatures(files: Map<string, string>, features: Feature[]): string[] {
  const core = [...files]
    .filter(([file]) => CORE.test(file))
    .map(([file, text]) => ({ file, text, words: wordsOf(text) }))
  return features.flatMap((feature) => {
    const found = core.filter((each) => names(feature, each)).map(({ file }) => file)
    return found.length > LIMIT
      ? `${found.length} files of the core name ${feature.name}, and ${LIMIT} may: ${found.join(', ')}`
      : []
  })
}
