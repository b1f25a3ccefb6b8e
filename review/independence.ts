import type { Node } from '@tiptap/pm/model'
import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import type { Scope } from '../parser/input.ts'
import { indexAtOrBefore } from '../parser/position.ts'
import type { Section } from '../parser/sections.ts'
import { openPage, type Page, type PageOptions, toPage } from '../schema/page.ts'
import { isEmptyParagraph } from '../schema/traits.ts'
import { applyEdits } from '../serializer/diff.ts'
import { hull, type Range } from './blocks.ts'
import { combine, type Difference, type Edit } from './recorder.ts'

const weights = new WeakMap<Node, number>()

const visibleLength = (text: string): number => text.replace(/\s+/g, '').length

/** A checksum that adds up: of a node's characters, inner nodes and attributes. Spaces and marks do not count. */
function weightOf(node: Node): number {
  if (node.isText) return visibleLength(node.text ?? '')
  let weight = weights.get(node)
  if (weight === undefined) {
    const isBlank = isEmptyParagraph(node) || node.type.name === 'softBreak' || node.type.name === 'hardBreak'
    const own = isBlank ? 0 : 1 + visibleLength(JSON.stringify(node.attrs))
    weights.set(node, (weight = node.children.reduce((sum, child) => sum + weightOf(child), own)))
  }
  return weight
}

/** The indexes of the sections that a range touches, with one more on each side: all that its edits can bear on. */
function sectionsNear({ starts }: Page, { from, to }: Range): [number, number] {
  return [Math.max(0, indexAtOrBefore(starts, from) - 1), indexAtOrBefore(starts, to) + 2]
}

/** A range, widened to those sections. */
export function neighbourhoodOf(page: Page, range: Range): Range {
  const [first, end] = sectionsNear(page, range)
  return { from: page.starts[first] ?? 0, to: page.starts[end] ?? page.text.length }
}

/** What some sections gain by becoming a text, kept by the first of them. The editor asks the same after each pause. */
const gains = new WeakMap<Section, Map<string, number>>()
const MOST_KNOWN = 8

/**
 * How much a page gains by some edits. A change that stands alone gives the same gain whatever other changes are made.
 * Half of a bold or a wrap does not: with its other half missing, it shows as text.
 */
export function gain(page: Page, edits: readonly TextEdit[]): number {
  const gainOf = (old: Page, text: string, options?: PageOptions): number =>
    weightOf(openPage(text, page.language, { ...options, previous: old }).doc) - weightOf(old.doc)
  const { from, to } = neighbourhoodOf(page, hull(edits))
  // A definition bears on the whole page.
  if (!page.sections.length || definesIn(page, from, to)) return gainOf(page, applyEdits(page.text, edits))

  const [first, end] = sectionsNear(page, hull(edits))
  const [old, text] = [page.text.slice(from, to), applyEdits(page.text, edits, from, to)]
  const known = gains.get(page.sections[first]) ?? new Map<string, number>()
  const key = `${old}\0${text}`
  if (!known.has(key)) {
    const { language, labels } = page
    const scope: Scope = first ? { ...page.scope, within: 'page' } : page.scope
    const starts = page.starts.slice(first, end).map((start) => start - from)
    const part = toPage({ text: old, sections: page.sections.slice(first, end), starts, labels }, language, scope)
    if (known.size > MOST_KNOWN) known.clear()
    gains.set(page.sections[first], known.set(key, gainOf(part, text, { scope, labels })))
  }
  return known.get(key)!
}

/** The edits of the new text that take some edits of the old text back. */
const inverseOf = (edits: readonly Edit[], before: string): TextEdit[] =>
  edits.map(({ from, to, insert, at }) => ({ from: at, to: at + insert.length, insert: before.slice(from, to) }))

/** Whether a change has an edit in a range or at its edge. */
export const touches = ({ edits }: Difference, range: Range): boolean =>
  edits.some(({ from, to }) => from <= range.to && to >= range.from)

const definesIn = ({ sections, starts }: Page, from: number, to: number): boolean =>
  sections.slice(indexAtOrBefore(starts, from), indexAtOrBefore(starts, to) + 1).some(({ defines }) => defines.length)

/** How much one diff may check, in characters of edits. Past this, changes are grouped by the pages' structure alone. */
const BUDGET = 100_000
/** What an edit costs beside its own length, for the text round it that is parsed with it. */
const COST_OF_EDIT = 200
/** The most changes that are tried one by one as the missing half of another. */
const MOST_PARTNERS = 6

/** Joins the changes that cannot be made, or left out, without each other. It finds out by making them and parsing. */
export function makeIndependent(differences: readonly Difference[], before: Page, after: Page): Difference[] {
  let budget = BUDGET
  function standsAlone({ edits, kind }: Difference): boolean {
    for (const { from, to, insert } of edits) budget -= to - from + insert.length + COST_OF_EDIT
    if (budget < 0) return true
    const gained = gain(before, edits)
    if (kind === 'spelling' && gained) return false
    return gained === -gain(after, inverseOf(edits, before.text))
  }

  /** Whether a change adds or removes a definition, which can bear on a reference anywhere. */
  const defines = ({ edits }: Difference): boolean =>
    before.labels !== after.labels &&
    edits.some(({ from, to, at, insert }) => definesIn(before, from, to) || definesIn(after, at, at + insert.length))

  const all = new Set(differences)
  for (const difference of differences) {
    if (difference.isPlain || all.size === 1 || !all.has(difference) || standsAlone(difference)) continue
    const span = hull(difference.edits)
    const distance = ({ edits }: Difference): number => Math.abs(edits[0].from - span.from)
    const others = [...all].filter((other) => other !== difference)
    const areas = difference.edits.map((edit) => neighbourhoodOf(before, edit))
    const near = others.filter((other) => areas.some((area) => touches(other, area)))
    const markup = near.filter(({ isPlain }) => !isPlain).sort((a, b) => distance(a) - distance(b))
    const definitions = others.filter(defines)
    const tries = [
      ...[...markup.slice(0, MOST_PARTNERS), ...definitions.slice(0, MOST_PARTNERS)].map((other) => [other]),
      markup,
      [...new Set([...markup, ...definitions])],
      near,
    ]
    const partners = tries.find((each) => each.length && standsAlone(combine([difference, ...each])))
    if (!partners) continue
    for (const each of [difference, ...partners]) all.delete(each)
    all.add(combine([difference, ...partners]))
  }
  return [...all].sort((a, b) => a.edits[0].from - b.edits[0].from || a.edits[0].at - b.edits[0].at)
}
