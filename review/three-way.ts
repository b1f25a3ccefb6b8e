import { diagnosticsOf } from '../kit/diagnostics.ts'
import type { Diagnostic, TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { indexAtOrBefore } from '../parser/position.ts'
import { nodeMapping } from '../schema/mapping.ts'
import { openPage, type Page } from '../schema/page.ts'
import { applyEdits, singleEdit } from '../serializer/diff.ts'
import { hull, type Range } from './blocks.ts'
import {
  collide,
  covers,
  editsOf,
  follow,
  holds,
  inMergedOrder,
  isSameEdit,
  type SideEdit,
  touching,
} from './collisions.ts'
import { gain, neighbourhoodOf, touches } from './independence.ts'
import type { Difference } from './recorder.ts'

/** A place that both sides changed, each in its own way. */
export interface Conflict {
  /** The range of the merged text that holds `ours`. */
  from: number
  to: number
  ours: string
  /** What to put in that range to take their side. */
  theirs: string
}

/** The result of a merge. */
export interface Merged {
  text: string
  /** In the order of the text. They do not overlap. */
  conflicts: Conflict[]
}

/** The label that an edit adds a definition of. Of two with one label, a reader would get only the first. */
const labelOf = ({ block, insert }: SideEdit): string | undefined =>
  block && insert ? nodeMapping(block)?.defines?.(block) : undefined

/** The most changes that are made and parsed to see whether they still work beside the other side's. */
const MOST_CHECKS = 200

/** Decides what becomes of each change of both sides, and writes the merged text. */
export class Merge {
  readonly #base: Page
  readonly #ours: SideEdit[]
  readonly #theirs: SideEdit[]
  /** The ranges of the base that are in conflict, and the changes that are. */
  readonly #spans: Range[] = []
  readonly #conflicted = new Set<Difference>()
  /** Changes of spelling alone that gave way to the other side. */
  readonly #dropped = new Set<Difference>()
  /** Their edits that we made too, each with our change. */
  readonly #repeated = new Map<SideEdit, Difference>()
  /** Edits in text that the other side removed, which are not made there: they went with it, or followed it. */
  readonly #displaced = new Set<SideEdit>()
  /** For text that was moved: the edits that followed it, by offsets into its insertion. */
  readonly #followers = new Map<SideEdit, [SideEdit, TextEdit][]>()
  /** Edits whose changes hold only together: if one is in conflict, all are. */
  readonly #bound: SideEdit[][] = []

  constructor(base: Page, ours: readonly Difference[], theirs: readonly Difference[]) {
    this.#base = base
    this.#ours = editsOf(ours, true, base.text)
    this.#theirs = editsOf(theirs, false, base.text)
    this.#resolveCollisions()
    this.#spreadConflicts()
    this.#checkNeighbours(ours, theirs)
    this.#spreadConflicts()
  }

  #conflict(...changes: Difference[]): void {
    for (const change of changes) this.#conflicted.add(change)
    // The two ends of a move are a conflict each, and the text between them is none.
    const edits = changes.flatMap(({ kind, edits: own }) => (kind === 'move' ? [] : own))
    if (edits.length) this.#spans.push(hull(edits))
  }

  #resolveCollisions(): void {
    const pairs = touching(this.#ours, this.#theirs)
    const twins = new Set<SideEdit>()
    for (const [a, b] of pairs) {
      if (!isSameEdit(a, b) || twins.has(a) || twins.has(b)) continue
      twins.add(a).add(b)
      this.#repeated.set(b, a.change)
      this.#bound.push([a, b])
      for (const each of this.#theirs)
        if (each.from === b.from && each.at < b.at) each.rank = Math.min(each.rank, a.rank - 0.5)
    }
    const lone = (change: Difference, side: SideEdit[]): SideEdit[] =>
      side.filter((edit) => edit.change === change && !twins.has(edit))
    for (const [a, b] of this.#bound) {
      // A block that both sides took away, and put in different places, would stand twice.
      const isMoved = a.to > a.from && [a, b].some(({ change }) => change.kind === 'move')
      const rest = isMoved ? [...lone(a.change, this.#ours), ...lone(b.change, this.#theirs)] : []
      if (rest.some(({ insert }) => insert.trim())) this.#conflict(a.change, b.change)
    }

    const defined = new Map(this.#ours.map((edit) => [labelOf(edit), edit]))
    for (const edit of this.#theirs.filter((each) => labelOf(each) !== undefined && !twins.has(each))) {
      const other = defined.get(labelOf(edit))
      if (other) this.#conflict(other.change, edit.change)
    }

    const collisions = pairs.filter(([a, b]) => !twins.has(a) && !twins.has(b) && collide(a, b))
    for (const [a, b] of collisions) {
      if (this.#dropped.has(a.change) || this.#dropped.has(b.change) || this.#displace(a, b) || this.#displace(b, a))
        continue
      const spelling = [b, a].find(({ change }) => change.kind === 'spelling')
      if (spelling) this.#dropped.add(spelling.change)
      else this.#conflict(a.change, b.change)
    }
  }

  /** Settles an edit in text that the other side removed: it follows that text, or has nothing to add to its removal. */
  #displace(inner: SideEdit, outer: SideEdit): boolean {
    if (!covers(outer, inner) || outer.change.kind === 'spelling') return false
    if (this.#displaced.has(inner)) return true
    const others = (outer.isOurs ? this.#ours : this.#theirs).filter(({ change }) => change.kind !== 'spelling')
    const [target, edit] = follow(inner, others, this.#base.text) ?? []
    const siblings = (target && this.#followers.get(target)) ?? []
    if (target && edit && siblings.every(([, { from, to }]) => to <= edit.from || from >= edit.to))
      this.#followers.set(target, [...siblings, [inner, edit]])
    else if (inner.insert || outer.change.edits.some(({ insert }) => insert.trim())) return false
    this.#displaced.add(inner)
    this.#bound.push([inner, outer, target ?? outer])
    return true
  }

  #spreadConflicts(): void {
    for (let count = 0; count !== this.#conflicted.size;) {
      count = this.#conflicted.size
      for (const edits of this.#bound) {
        const changes = edits.map(({ change }) => change)
        const inConflict = changes.filter((change) => this.#conflicted.has(change)).length
        if (inConflict && inConflict < changes.length) this.#conflict(...changes)
      }
    }
  }

  /** Markup can clash without touching, as a new row does with a new column. Each of theirs must do what it did alone. */
  #checkNeighbours(ours: readonly Difference[], theirs: readonly Difference[]): void {
    const base = this.#base
    const ourEdits = this.#made(this.#ours, true).filter((edit) => !this.#followers.has(edit))
    const settled = new Set([...this.#displaced, ...this.#followers.keys()].map(({ change }) => change))
    const partlyRepeated = new Set([...this.#repeated.keys()].map(({ change }) => change))
    let page: Page | undefined
    let checks = 0
    for (const change of theirs) {
      if (settled.has(change) || this.#conflicted.has(change) || this.#dropped.has(change)) continue
      const areas = change.edits.map((edit) => neighbourhoodOf(base, edit))
      const near = ours.filter((other) => !other.isPlain && areas.some((area) => touches(other, area)))
      if (change.isPlain || !near.length || ++checks > MOST_CHECKS) continue
      const own = this.#theirs.filter((edit) => edit.change === change && !this.#repeated.has(edit))
      if (partlyRepeated.has(change) && change.kind !== 'column' && own.every(({ block }) => block)) continue
      const crossed = near.filter((other) => isCrossing(other, change))
      if (crossed.length) {
        this.#conflict(change, ...crossed)
        continue
      }
      const both = [...ourEdits, ...own].sort(inMergedOrder)
      page ??= openPage(applyEdits(base.text, ourEdits), base.language, { previous: base })
      const gained = gain(page, [singleEdit(page.text, applyEdits(base.text, both))])
      if (gained === gain(base, change.edits) || (partlyRepeated.has(change) && !gained)) continue
      const others = closest(near, change)
      if (change.kind === 'spelling') this.#dropped.add(change)
      else if (others.every(({ kind }) => kind === 'spelling')) for (const other of others) this.#dropped.add(other)
      else this.#conflict(change, ...others)
    }
  }

  /** Which of some edits are made, if conflicts go to one side. */
  #made(edits: readonly SideEdit[], isOurs: boolean): SideEdit[] {
    return edits.flatMap((edit) => {
      if (this.#conflicted.has(edit.change))
        return edit.isOurs === isOurs && !this.#dropped.has(edit.change) ? edit : []
      const twin = this.#repeated.get(edit)
      if (this.#dropped.has(edit.change) || this.#displaced.has(edit) || (twin && !this.#dropped.has(twin))) return []
      const followers = this.#followers.get(edit)?.filter(([{ change }]) => !this.#dropped.has(change))
      if (!followers) return edit
      const inner = followers.map(([, each]) => each).sort((a, b) => a.from - b.from || a.to - b.to)
      return { ...edit, insert: applyEdits(edit.insert, inner) }
    })
  }

  /** The stretches of the base in which edits or conflicts touch, each with its edits. */
  #stretches(): (Range & { edits: SideEdit[] })[] {
    const all = [...this.#ours, ...this.#theirs].sort(inMergedOrder)
    const stretches: (Range & { edits: SideEdit[] })[] = []
    for (const each of [...all, ...this.#spans].sort((a, b) => a.from - b.from)) {
      if (each.from > (stretches.at(-1)?.to ?? -1)) stretches.push({ from: each.from, to: each.to, edits: [] })
      const last = stretches[stretches.length - 1]
      last.to = Math.max(last.to, each.to)
      if ('change' in each) last.edits.push(each as SideEdit)
    }
    return stretches
  }

  /** The merged text, and where in it each stretch of edits stands. */
  #write(): Merged & { written: (Range & { edits: SideEdit[] })[] } {
    const base = this.#base.text
    const conflicts: Conflict[] = []
    let [text, at] = ['', 0]
    const written = this.#stretches().map(({ from, to, edits }) => {
      const [ours, theirs] = [true, false].map((isOurs) => applyEdits(base, this.#made(edits, isOurs), from, to))
      text += base.slice(at, from)
      const range = { from: text.length, to: text.length + ours.length }
      if (ours !== theirs) conflicts.push({ ...range, ours, theirs })
      text += ours
      at = to
      return { ...range, edits }
    })
    return { text: text + base.slice(at), conflicts, written }
  }

  /**
   * The result. Changes that are each right can be wrong together, as two new keys of one name are. So where the merged
   * page has a problem that neither side brought, the changes in that section are a conflict.
   */
  result(ours: Page, theirs: Page): Merged {
    for (;;) {
      const { text, conflicts, written } = this.#write()
      const page = openPage(text, ours.language, { previous: ours })
      const count = this.#conflicted.size
      for (const problem of newProblems(page, this.#base, ours, theirs)) {
        const index = indexAtOrBefore(page.starts, problem.from)
        const [from, to] = [page.starts[index], page.starts[index + 1] ?? text.length]
        const edits = written.filter((each) => each.from <= to && each.to >= from).flatMap((each) => each.edits)
        if (edits.some(({ isOurs }) => isOurs) && edits.some(({ isOurs }) => !isOurs))
          this.#conflict(...new Set(edits.map(({ change }) => change)))
      }
      if (count === this.#conflicted.size) return { text, conflicts }
      this.#spreadConflicts()
    }
  }
}

/** The diagnostics of each code that a merged page has more of than its two sides account for. */
function newProblems(merged: Page, ...pages: [base: Page, ours: Page, theirs: Page]): Diagnostic[] {
  const found = diagnosticsOf(merged)
  const lists = found.length ? pages.map((page) => diagnosticsOf(page)) : []
  const countOf = (list: Diagnostic[], code: string): number => list.filter((each) => each.code === code).length
  const isNew = (code: string): boolean => {
    const [base, ours, theirs] = lists.map((list) => countOf(list, code))
    return countOf(found, code) > Math.max(ours, theirs, ours + theirs - base)
  }
  const codes = new Set([...new Set(found.map(({ code }) => code))].filter(isNew))
  return found.filter(({ code }) => codes.has(code))
}

/** Whether two formats overlap and neither holds the other, which Markdown's markers cannot say. */
function isCrossing(a: Difference, b: Difference): boolean {
  const [first, second] = [a, b].map(({ edits }) => hull(edits))
  const overlap = first.from < second.to && second.from < first.to
  return a.kind === 'format' && b.kind === 'format' && overlap && !holds(first, second) && !holds(second, first)
}

/** The changes whose span overlaps that of another change, or else the nearest one. */
function closest(changes: readonly Difference[], to: Difference): Difference[] {
  const span = hull(to.edits)
  const distances = changes
    .map(({ edits }) => hull(edits))
    .map((each) => Math.max(0, each.from - span.to, span.from - each.to))
  const least = Math.min(...distances)
  return changes.filter((_, index) => distances[index] === least)
}
