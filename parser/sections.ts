import type { RootContent } from 'mdast'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { finishRun, startReading, WINDOW_SIZE } from './blocks.ts'
import { walk } from './nodes.ts'
import { indexAtOrBefore, shift } from './position.ts'
import type { Grammar, Labels, Reading, Scope } from './reading.ts'
import { readWindow } from './window.ts'

/** The most text that is parsed, in UTF-16 code units. */
export const MAX_LENGTH = 5 * 1024 * 1024

/** One or a few top-level blocks, with the blank lines after them. An edit elsewhere leaves it the same object. */
export interface Section {
  text: string
  /** Offsets in them point into `text`. */
  nodes: RootContent[]
  /** The labels that it defines. */
  defines: string[]
  /** Whether an edit anywhere below can change how it is read. */
  looksAhead: boolean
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
  /** Labels that count as defined beside the text's own. */
  labels?: Labels
  /** A parse with the same options of a text that is much the same. Only what differs is read again. */
  previous?: Parse
  windowSize?: number
}

/** How long the start is that two texts share, and the end that they share after it. */
export function sharedEnds(a: string, b: string): [start: number, end: number] {
  const most = Math.min(a.length, b.length)
  let start = 0
  let end = 0
  // Comparing whole slices is much faster than comparing characters.
  for (let step = 4096; step >= 1; step /= 16) {
    while (start + step <= most && a.slice(start, start + step) === b.slice(start, start + step)) start += step
  }
  const tail = (text: string, step: number): string => text.slice(text.length - end - step, text.length - end)
  for (let step = 4096; step >= 1; step /= 16) {
    while (start + end + step <= most && tail(a, step) === tail(b, step)) end += step
  }
  return [start, end]
}

function readSections(reading: Reading, from: number, size: number): Section[] {
  return readWindow(reading, from, size).map((run) => {
    const nodes = finishRun(reading, run)
    const defines: string[] = []
    shift(nodes, -run.from)
    for (const tree of nodes) {
      walk(tree, (node) => {
        if (node.type === 'definition') defines.push(node.identifier)
        if (node.type === 'footnoteDefinition') defines.push(`^${node.identifier}`)
        return node.type !== 'paragraph'
      })
    }
    return { text: reading.text.slice(run.from, run.to), nodes, defines, looksAhead: run.looksAhead }
  })
}

/** Whether a text may refer to one of some labels. It errs towards yes. */
export function mentions(text: string, labels: Labels): boolean {
  if (!labels.size) return false
  for (const [, label] of text.matchAll(/\[((?:[^[\]\\]|\\[^]){1,999})\]/g)) {
    if (/[\r\n\\]/.test(label) || labels.has(normalizeIdentifier(label).toLowerCase())) return true
  }
  return false
}

/** The labels that only one of two sets has. */
export function changedLabels(a: Labels, b: Labels): Labels {
  return new Set([...[...a].filter((label) => !b.has(label)), ...[...b].filter((label) => !a.has(label))])
}

/** Finds the section of an earlier parse that starts at an offset of the new text, unless the edit touched it. */
function untouchedSections(text: string, previous: Parse | undefined): (offset: number) => Section | undefined {
  if (!previous) return () => undefined
  const { sections, starts } = previous
  const [start, end] = sharedEnds(previous.text, text)
  const isSame = text === previous.text
  let index = 0
  return (offset) => {
    const isAfter = offset >= text.length - end
    const old = isAfter ? offset + previous.text.length - text.length : offset
    index = starts[index + 1] === old ? index + 1 : indexAtOrBefore(starts, old)
    // Front matter is read at the start of a page alone.
    if (starts[index] !== old || (old === 0) !== (offset === 0)) return
    // The section after it decides where it ends.
    return isSame || isAfter || (starts[index + 2] ?? Infinity) <= start ? sections[index] : undefined
  }
}

function readText(reading: Reading, previous: Parse | undefined, stale: Labels, windowSize: number): Section[] {
  const { text } = reading
  const untouchedAt = untouchedSections(text, previous)
  const isEdited = text !== previous?.text
  const sections: Section[] = []
  let size = previous ? 0 : windowSize

  for (let at = 0; at < text.length;) {
    const old = untouchedAt(at)
    if (old && !(old.looksAhead && isEdited) && !mentions(old.text, stale)) {
      sections.push(old)
      at += old.text.length
      size = 0
      continue
    }
    // An edit is small as a rule, so windows start small there and grow.
    size = Math.min(windowSize, size * 2 + 200)
    for (const section of readSections(reading, at, Math.max(size, old?.text.length ?? 0))) {
      const same = untouchedAt(at)
      const isKept =
        same?.text === section.text && !same.looksAhead && !section.looksAhead && !mentions(same.text, stale)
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
 * Parses about `length` more of a text, of which `start` is the parse so far. The labels stay those of `start`, so
 * references are not read right until the whole has gone through `parseSections`.
 *
 * @throws A `RangeError` if the text is over the size limit.
 */
export function parseMore(start: Parse, text: string, length: number, { grammar, scope }: ParseOptions): Parse {
  checkLength(text)
  const { labels } = start
  const reading = startReading(text, { grammar, scope, labels })
  const sections = [...start.sections]
  let at = start.text.length
  for (const end = Math.min(text.length, at + length); at < end;) {
    for (const section of readSections(reading, at, Math.min(length, WINDOW_SIZE))) {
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

  // References need the whole page's definitions, so those that mention a new or lost one are read a second time.
  for (let pass = 0; pass < 2; pass++) {
    const sections = readText(startReading(text, { grammar, scope, labels }), previous, stale, windowSize)
    const defined = new Set([...(options.labels ?? []), ...sections.flatMap((section) => section.defines)])
    stale = changedLabels(labels, defined)
    if (stale.size) labels = defined
    previous = { text, sections, starts: startsOf(sections), labels }
    if (!stale.size) break
  }
  return previous as Parse
}
