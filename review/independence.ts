import type { Node } from '@tiptap/pm/model'
import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { indexAtOrBefore } from '../parser/position.ts'
import { openPage, type Page } from '../schema/page.ts'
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

/**
 * How much a page gains when it becomes another text. A change that stands alone gives the same gain whatever other
 * changes are made. Half of a bold or a wrap does not: with its other half missing, it shows as text.
 */
export function gain(page: Page, text: string): number {
  const [old, blocks] = [page, openPage(text, page.language, { previous: page })].map(({ doc }) => doc.children)
  let [start, oldEnd, end] = [0, old.length, blocks.length]
  while (start < oldEnd && start < end && old[start] === blocks[start]) start++
  while (start < oldEnd && start < end && old[oldEnd - 1] === blocks[end - 1]) [oldEnd, end] = [oldEnd - 1, end - 1]
  const total = (nodes: readonly Node[]): number => nodes.reduce((sum, node) => sum + weightOf(node), 0)
  return total(blocks.slice(start, end)) - total(old.slice(start, oldEnd))
}

/** The edits of the new text that take some edits of the old text back. */
export const inverseOf = (edits: readonly Edit[], before: string): TextEdit[] =>
  edits.map(({ from, to, insert, at }) => ({ from: at, to: at + insert.length, insert: before.slice(from, to) }))

/** A range, widened to the sections that it touches and one more on each side: all that its edits can bear on. */
export function neighbourhoodOf({ starts, text }: Page, { from, to }: Range): Range {
  return {
    from: starts[indexAtOrBefore(starts, from) - 1] ?? 0,
    to: starts[indexAtOrBefore(starts, to) + 2] ?? text.length,
  }
}

/** Whether a change has an edit in a range or at its edge. */
export const touches = ({ edits }: Difference, range: Range): boolean =>
  edits.some(({ from, to }) => from <= range.to && to >= range.from)

const definesIn = ({ sections, starts }: Page, from: number, to: number): boolean =>
  sections.slice(indexAtOrBefore(starts, from), indexAtOrBefore(starts, to) + 1).some(({ defines }) => defines.length)

/**
 * How much checking one diff may do, in characters parsed. A check also passes over the whole page, at about a
 * five-hundredth of the cost of parsing it. Past this, changes are grouped by the pages' structure alone.
 */
const BUDGET = 300_000
/** The most changes that are tried one by one as the missing half of another. */
const MOST_PARTNERS = 6

/** Joins the changes that cannot be made, or left out, without each other. It finds out by making them and parsing. */
export function makeIndependent(differences: readonly Difference[], before: Page, after: Page): Difference[] {
  let budget = BUDGET
  function standsAlone({ edits, kind }: Difference): boolean {
    budget -= edits.reduce(
      (sum, { from, to, insert }) => sum + to - from + insert.length + 200,
      before.text.length / 250,
    )
    if (budget < 0) return true
    const gained = gain(before, applyEdits(before.text, edits))
    if (kind === 'spelling' && gained) return false
    return gained === -gain(after, applyEdits(after.text, inverseOf(edits, before.text)))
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
