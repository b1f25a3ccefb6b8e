import { Fragment, type Node } from '@tiptap/pm/model'
import { parseBlocks, refine } from '../parser/blocks.ts'
import { type Labels, PAGE, type Scope } from '../parser/input.ts'
import { type Parse, parseSections, type Section } from '../parser/sections.ts'
import { omissionsAround, without } from '../parser/windows/omissions.ts'
import type { Language } from './language.ts'
import { type Origin, readBlocks } from './read-blocks.ts'
import { lacksBody, markSettled } from './settle.ts'

/** An opened text: its parse, its ProseMirror document, and the source of each block. */
export interface Page extends Parse {
  language: Language
  scope: Scope
  doc: Node
  /** The top-level blocks. */
  origins: readonly Origin[]
  /** For each origin, the offset of its section in the text. */
  bases: readonly number[]
}

/** How to open a text that is not a whole page of its own. */
export interface PageOptions {
  scope?: Scope
  /** Labels that count as defined in addition to the text's own. */
  labels?: Labels
  /** An earlier page with similar text, whose untouched blocks are reused. */
  previous?: Page
}

/** A token of the parser, by offsets into its section. */
export interface Token {
  type: string
  from: number
  to: number
}

const originsBySection = new WeakMap<Section, Origin[]>()

function originsOf(section: Section, { grammar, schema }: Language): Origin[] {
  let origins = originsBySection.get(section)
  if (!origins) {
    const nodes = refine(section.nodes, section.text, grammar)
    originsBySection.set(section, (origins = readBlocks(nodes, section.text, schema)))
  }
  return origins
}

/**
 * Parses a text and builds its document.
 *
 * @throws A `RangeError` if the text is over the size limit.
 */
export function openPage(text: string, language: Language, { scope = PAGE, labels, previous }: PageOptions = {}): Page {
  if (previous?.text === text) return previous
  return toPage(parseSections(text, { grammar: language.grammar, scope, labels, previous }), language, scope)
}

/** Builds the page for a parse. */
export function toPage(parse: Parse, language: Language, scope: Scope): Page {
  const origins: Origin[] = []
  const bases: number[] = []
  parse.sections.forEach((section, index) => {
    for (const origin of originsOf(section, language)) {
      origins.push(origin)
      bases.push(parse.starts[index])
    }
  })
  const { topNodeType, nodes } = language.schema
  const blocks = origins.map((origin) => origin.node)
  if (lacksBody(topNodeType, blocks)) blocks.push(nodes.paragraph.create())
  const doc = topNodeType.create(null, Fragment.fromArray(blocks))
  markSettled(doc)
  return { ...parse, language, scope, doc, origins, bases }
}

/**
 * Tokenizes one section again and returns its tokens, outer ones first. In a long container, only the children near the
 * section offsets `from`–`to` are sure to be included.
 */
export function sectionTokens(page: Page, index: number, from = 0, to = Infinity): Token[] {
  const { text, nodes, hasNonLocalScan } = page.sections[index]
  const { grammar } = page.language
  const source = without(text, 0, text.length, hasNonLocalScan ? [] : omissionsAround(grammar, nodes, text, from, to))
  const tokens: Token[] = []
  const scope: Scope = index === 0 ? page.scope : { ...page.scope, within: 'page' }
  const onToken = (type: string, start: number, end: number): void =>
    void tokens.push({ type, from: source.start(start), to: source.end(end) })
  parseBlocks(source.text, { grammar, labels: page.labels, scope, onToken })
  return tokens
}
