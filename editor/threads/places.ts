import { type Anchor, anchorAt, locate } from '../../review/anchor.ts'
import { singleEdit } from '../../serializer/diff.ts'
import type { Pane, Range } from './marks.ts'
import { fingerprint } from './thread-list.ts'

interface Place {
  anchor: Anchor
  /** The anchors that this one has replaced, newest first. Undo may bring their text back. */
  earlier: Anchor[]
  /** Where the thread's text is in the Markdown, unless it is gone. */
  range?: Range
  /** Whether `range` has to be worked out again. */
  isStale: boolean
  /** Whether it has been looked for at all. */
  isKnown: boolean
}

const MAX_EARLIER = 10

/** What `Places` needs of a pane. */
export type MarkedPane = Pick<Pane, 'marks' | 'markOf' | 'rangeOf'>

/** A range without the whitespace at its ends, or nothing if that leaves it empty. */
export function trimmed(text: string, { from, to }: Range): Range | undefined {
  const part = text.slice(from, to)
  const start = to - part.trimStart().length
  return start < to ? { from: start, to: from + part.trimEnd().length } : undefined
}

const longestWord = (text: string) => text.split(/[^\p{L}\p{N}]+/u).reduce((a, b) => (b.length > a.length ? b : a))

/**
 * Knows where each thread's text is in the Markdown. While the writer types, only the panes' marks are moved. This
 * catches up afterwards, and looks again only at the threads that an edit came near.
 */
export class Places {
  /** The anchors that replace those which the writer's edits have outdated, until `takeAnchors`. */
  #renewed = new Map<string, Anchor>()
  #places = new Map<string, Place>()
  #text = ''

  rangeOf(id: string): Range | undefined {
    return this.#places.get(id)?.range
  }

  /** Whether a thread's text has been looked for, and is not on the page. */
  isGone(id: string): boolean {
    const place = this.#places.get(id)
    return !!place?.isKnown && !place.range
  }

  /** Makes these the threads. One whose anchor is new is looked for afresh. */
  setThreads(threads: { id: string; anchor: Anchor }[], panes: MarkedPane[]): void {
    const old = this.#places
    this.#places = new Map()
    for (const { id, anchor } of threads) {
      const place = old.get(id)
      const isSame = place && (place.anchor === anchor || fingerprint(place.anchor) === fingerprint(anchor))
      this.#places.set(
        id,
        isSame ? Object.assign(place, { anchor }) : { isKnown: false, earlier: [], ...place, anchor, isStale: true },
      )
      if (isSame) old.delete(id)
    }
    for (const id of old.keys()) {
      this.#renewed.delete(id)
      for (const { marks } of panes) marks.delete(id)
    }
  }

  /** Has every thread looked for by its anchor, as in a text that the host has replaced. */
  reset(panes: MarkedPane[]): void {
    for (const place of this.#places.values()) Object.assign(place, { isStale: true, earlier: [] })
    for (const { marks } of panes) marks.clear()
    this.#renewed.clear()
  }

  takeAnchors(): Map<string, Anchor> {
    const renewed = this.#renewed
    this.#renewed = new Map()
    for (const [id, anchor] of renewed) {
      const place = this.#places.get(id)
      if (place) Object.assign(place, { anchor, earlier: [place.anchor, ...place.earlier].slice(0, MAX_EARLIER) })
    }
    return renewed
  }

  /**
   * Catches up with the text, and gives each pane the marks that it lacks. The first pane is the one being written in.
   * Returns `false` if it ran out of time, and has to be called again.
   */
  update(text: string, panes: MarkedPane[], { mayRenew = false, deadline = Infinity } = {}): boolean {
    this.#shift(text)
    for (const [id, place] of this.#places) {
      const needsWork = place.isStale || panes.some(({ marks }) => marks.get(id)?.editedBy)
      if (needsWork) this.#find(id, place, panes, mayRenew)
      const lacking = place.range ? panes.filter(({ marks }) => !marks.has(id)) : []
      for (const pane of lacking) {
        const mark = place.range && pane.markOf(place.range)
        if (mark) pane.marks.set(id, mark)
      }
      const hasWorked = needsWork || lacking.some(({ marks }) => marks.has(id))
      if (hasWorked && performance.now() > deadline) return false
    }
    return true
  }

  /** Moves the ranges that are clear of what has changed, and marks the others as stale. */
  #shift(text: string): void {
    if (text === this.#text) return
    const { from, to, insert } = singleEdit(this.#text, text)
    const shift = text.length - this.#text.length
    this.#text = text
    for (const place of this.#places.values()) {
      if (place.isStale) continue
      const { range, anchor } = place
      const reach = Math.max(anchor.prefix.length, anchor.suffix.length)
      if (!range) {
        // Text that was gone may be back, by undo or a paste.
        const [start, end] = [from - anchor.exact.length, from + insert.length + anchor.exact.length]
        const around = text.slice(Math.max(0, start - reach), end + reach).toLowerCase()
        place.isStale = [anchor, ...place.earlier].some(({ exact }) =>
          around.includes(longestWord(exact).toLowerCase()),
        )
      } else if (insert.includes(anchor.exact) || (from <= range.to + reach && to >= range.from - reach))
        place.isStale = true
      else if (to < range.from) place.range = { from: range.from + shift, to: range.to + shift }
    }
  }

  #find(id: string, place: Place, panes: MarkedPane[], mayRenew: boolean): void {
    const [text, [pane]] = [this.#text, panes]
    const mark = pane.marks.get(id)
    const marked = mark && mark.from < mark.to && !mark.isApproximate ? trimmed(text, pane.rangeOf(mark)) : undefined
    const found = locate(place.anchor, text)
    const quoteAt = ({ from, to }: Range) => text.slice(from, to)
    // The mark knows what was edited. The anchor is more exact about markup, and outlives a block that is replaced whole.
    const agrees =
      found &&
      marked &&
      (mark?.editedBy
        ? quoteAt(found) === place.anchor.exact && found.from <= marked.from && found.to >= marked.to
        : found.from < marked.to && found.to > marked.from)
    let range = agrees || !marked ? found : marked
    for (const anchor of place.earlier) if (!range && text.includes(anchor.exact)) range = locate(anchor, text)
    Object.assign(place, { range, isStale: false, isKnown: true })

    // Of several writers, only the one who edited the text renews the anchor.
    const isOutdated = range && (range !== found || quoteAt(range) !== place.anchor.exact)
    if (range && isOutdated && mayRenew && mark?.editedBy !== 'others') {
      this.#renewed.set(id, anchorAt(text, range.from, range.to))
    }
    // A mark that is right stays, since it may end in a space that the writer has just typed.
    const keepsMark = marked && range?.from === marked.from && range.to === marked.to
    for (const each of panes) if (each !== pane || !keepsMark) each.marks.delete(id)
    if (mark) mark.editedBy = undefined
  }
}
