import type { RootContent } from 'mdast'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { finishGroup, startInput } from './blocks.ts'
import type { Grammar } from './grammar.ts'
import type { Input, Labels, Scope } from './input.ts'
import { walk } from './nodes.ts'
import { shift } from './position.ts'
import { without } from './windows/omissions.ts'
import { EarlierParse, type KnownPart } from './windows/earlier-parse.ts'
import { readWindow, WINDOW_SIZE } from './windows/window.ts'

/** The most text that is parsed, in UTF-16 code units. */
const MAX_LENGTH = 5 * 1024 * 1024

/**
 * The unit of incremental parsing: one or a few top-level blocks, with the blank lines after them. The same object is
 * reused after an edit elsewhere.
 */
export interface Section {
  text: string
  /** Positions in these nodes are offsets into `text`. */
  nodes: RootContent[]
  /** The labels that it defines. */
  defines: string[]
  /** Whether an edit anywhere below can change how it is read. */
  looksAhead: boolean
  /**
   * Whether a scan looked beyond its construct, as for an unclosed opener, so that an edit in one block can affect
   * another.
   */
  hasNonLocalScan: boolean
}

/** A text, parsed. */
export interface Parse {
  text: string
  sections: readonly Section[]
  /** The offset of each section. */
  starts: readonly number[]
  labels: Labels
}

/** How to parse a text. */
export interface ParseOptions {
  grammar: Grammar
  scope: Scope
  /** Labels that count as defined in addition to the text's own. */
  labels?: Labels
  /** An earlier parse of a similar text, with the same options. Only what differs is parsed again. */
  previous?: Parse
  windowSize?: number
}

function definedIn(nodes: RootContent[], { kinds }: Grammar): string[] {
  const defines: string[] = []
  for (const tree of nodes) {
    walk(tree, (node) => {
      const kind = kinds[node.type]
      if (kind?.labelPrefix !== undefined && 'identifier' in node) defines.push(kind.labelPrefix + node.identifier)
      return !kind?.holdsInline
    })
  }
  return defines
}

/** Parses one window into sections, reusing the `known` parts. If one no longer fits, parses again without them. */
function readSections(input: Input, from: number, size: number, known: readonly KnownPart[] = []): Section[] {
  const sections: Section[] = []
  for (const group of readWindow(input, from, size, known)) {
    let hasNonLocalScan = false
    const root = { children: finishGroup({ ...input, onNonLocalScan: () => (hasNonLocalScan = true) }, group) }
    shift(root.children, -group.from)
    const parts = known.filter((part) => part.from < group.to && part.to > group.from)
    if (!parts.every((part) => !hasNonLocalScan && part.reinsert(root, group.from)))
      return readSections(input, from, size)
    const nodes = root.children
    const text = input.text.slice(group.from, group.to)
    sections.push({
      text,
      nodes,
      defines: definedIn(nodes, input.grammar),
      looksAhead: group.looksAhead,
      hasNonLocalScan,
    })
  }
  return sections
}

/** Whether a text may refer to one of the labels. False positives are possible. */
export function mentions(text: string, labels: Labels): boolean {
  if (!labels.size) return false
  for (const [, label] of text.matchAll(/\[((?:[^[\]\\]|\\[^]){1,999})\]/g)) {
    if (/[\r\n\\]/.test(label) || labels.has(normalizeIdentifier(label).toLowerCase())) return true
  }
  return false
}

/** The labels that only one of two sets has. */
function changedLabels(a: Labels, b: Labels): Labels {
  return new Set([...[...a].filter((label) => !b.has(label)), ...[...b].filter((label) => !a.has(label))])
}

function readText(input: Input, previous: Parse | undefined, stale: Labels, windowSize: number): Section[] {
  const { text } = input
  const earlier = previous && new EarlierParse(previous, text)
  const known = earlier?.isEdited && !stale.size ? earlier.knownParts(windowSize / 4, input.grammar) : []
  const isAsItWas = (old: Section): boolean => !(old.looksAhead && earlier?.isEdited) && !mentions(old.text, stale)
  const sections: Section[] = []
  let size = previous ? 0 : windowSize

  for (let at = 0; at < text.length;) {
    const old = earlier?.untouchedAt(at)
    if (old && isAsItWas(old)) {
      sections.push(old)
      at += old.text.length
      size = 0
      continue
    }
    // An edit rarely affects much of the text after it, so windows start small there and grow.
    size = Math.min(windowSize, size * 2 + 200)
    const ahead = known.filter((part) => part.from > at)
    const edited = earlier && !old ? without(text, at, earlier.resumesAt, ahead).text.length : 0
    const length =
      edited > 0 && edited < windowSize ? edited : Math.max(size, Math.min(old?.text.length ?? 0, windowSize))
    for (const section of readSections(input, at, length, ahead)) {
      const same = earlier?.sectionAt(at)
      const isKept = same?.text === section.text && !same.looksAhead && !section.looksAhead && isAsItWas(same)
      sections.push(isKept ? same : section)
      at += section.text.length
    }
  }
  return sections
}

function checkLength(text: string): void {
  if (text.length > MAX_LENGTH) throw new RangeError('This page is larger than 5 MB, the most that can be opened.')
}

function startsOf(sections: readonly Section[]): number[] {
  let at = 0
  return sections.map((section) => (at += section.text.length) - section.text.length)
}

/**
 * Continues the partial parse `start` by about `length` characters. Its labels are not updated, so references may be
 * wrong until the whole text has gone through `parseSections`.
 *
 * @throws A `RangeError` if the text is over the size limit.
 */
export function parseMore(start: Parse, text: string, length: number, { grammar, scope }: ParseOptions): Parse {
  checkLength(text)
  const { labels } = start
  const input = startInput(text, { grammar, scope, labels })
  const sections = [...start.sections]
  let at = start.text.length
  for (const end = Math.min(text.length, at + length); at < end;) {
    for (const section of readSections(input, at, Math.min(end - at, WINDOW_SIZE))) {
      sections.push(section)
      at += section.text.length
    }
  }
  return { text: text.slice(0, at), sections, starts: startsOf(sections), labels }
}

/**
 * Parses a text in sections.
 *
 * @throws A `RangeError` if the text is over the size limit.
 */
export function parseSections(text: string, options: ParseOptions): Parse {
  checkLength(text)
  const { grammar, scope, windowSize = WINDOW_SIZE } = options
  let { previous } = options
  let labels: Labels = previous?.labels ?? options.labels ?? new Set()
  let stale: Labels = new Set()

  // References depend on the whole page's definitions, so a second pass reparses the sections that mention an added or
  // removed label.
  for (let pass = 0; pass < 2; pass++) {
    const sections = readText(startInput(text, { grammar, scope, labels }), previous, stale, windowSize)
    const defined = new Set([...(options.labels ?? []), ...sections.flatMap((section) => section.defines)])
    stale = changedLabels(labels, defined)
    if (stale.size) labels = defined
    previous = { text, sections, starts: startsOf(sections), labels }
    if (!stale.size) break
  }
  return previous as Parse
}
