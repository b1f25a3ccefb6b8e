import type { Mark } from '@tiptap/pm/model'
import { isBreak, isSpace, needsFlanking } from '../../schema/pieces.ts'
import type { Unit } from './match-source.ts'
import type { Markers } from './units.ts'

/** A mark over a run of units. */
export interface Span {
  mark: Mark
  from: number
  to: number
  /** The spans inside it. */
  inner: Span[]
  /** The source's markers for this mark, or for a mark of the same type that it replaced. */
  old?: Markers
  /** Whether the span differs from the source, or the text next to one of its markers does. */
  isTouched: boolean
}

/** Some spans, and all those inside them. */
export function allSpans(spans: readonly Span[]): Span[] {
  return spans.flatMap((span) => [span, ...allSpans(span.inner)])
}

const markersOf = (unit: Unit | undefined, mark: Mark): Markers | undefined =>
  unit?.old?.markers.find((markers) => markers.mark.eq(mark))

/** Whether two units were adjacent in the source. */
function wereAdjacent(a: Unit | undefined, b: Unit | undefined): boolean {
  if (!a || !b) return a ? a.old?.index === (a.from?.units.length ?? 0) - 1 : b?.old?.index === 0
  return !!a.old && a.from === b.from && a.old.index + 1 === b.old?.index
}

/** Nests the marks of some units into spans, as the source has them where it can. */
export function nestSpans(units: readonly Unit[]): Span[] {
  // A space is outside `**`, unless the source has it inside.
  const isOutside = (unit: Unit, mark: Mark): boolean =>
    needsFlanking(mark) && (isSpace(unit) || isBreak(unit)) && !markersOf(unit, mark)?.open.startsWith('<')

  function runEnd(mark: Mark, from: number, limit: number): number {
    let to = from + 1
    for (; to < limit && mark.isInSet(units[to].marks); to++) {
      const [before, after] = [markersOf(units[to - 1], mark), markersOf(units[to], mark)]
      // `<kbd>a</kbd><kbd>b</kbd>` stays two.
      if (before && after && before !== after && wereAdjacent(units[to - 1], units[to])) break
    }
    return to
  }

  function extent(mark: Mark, from: number, limit: number, active: readonly Mark[]): number {
    let to = runEnd(mark, from, limit)
    const others = (at: number): readonly Mark[] =>
      units[at].marks.filter((other) => !other.eq(mark) && !other.isInSet(active))
    // A code span cannot contain another mark, and splitting a link would make two links.
    if (mark.type.spec.code) for (let at = from + 1; at < to; at++) if (others(at).length) to = at
    const cut =
      to < limit && others(to - 1).find((other) => other.type.name === 'link' && other.isInSet(units[to].marks))
    while (cut && to > from && cut.isInSet(units[to - 1].marks)) to--
    while (to > from && isOutside(units[to - 1], mark)) to--
    return to
  }

  function nest(from: number, limit: number, active: readonly Mark[]): Span[] {
    const spans: Span[] = []
    for (let at = from; at < limit; at++) {
      const unit = units[at]
      if (!unit.marks.length) continue
      // Among marks over the same text, those from the source keep their order. A new link goes innermost, so that a
      // URL can stay an autolink.
      const depth = (mark: Mark): number =>
        (unit.old?.markers.findIndex((markers) => markers.mark.eq(mark)) ?? -1) + 1 ||
        (mark.type.name === 'link' ? Infinity : -1)
      const [best] = unit.marks
        .filter((mark) => !mark.isInSet(active) && !isOutside(unit, mark))
        .map((mark) => ({ mark, to: extent(mark, at, limit, active), isCode: Number(!!mark.type.spec.code) }))
        .filter(({ to }) => to > at)
        .sort((a, b) => a.isCode - b.isCode || b.to - a.to || depth(a.mark) - depth(b.mark))
      if (!best) continue
      spans.push(toSpan(best.mark, at, best.to, nest(at, best.to, [...active, best.mark])))
      at = best.to - 1
    }
    return spans
  }

  function toSpan(mark: Mark, from: number, to: number, inner: Span[]): Span {
    const held = units.slice(from, to)
    const all = held.flatMap((unit) => unit.old?.markers ?? [])
    const old =
      all.find((markers) => markers.mark.eq(mark)) ??
      (mark.type.excludes(mark.type) ? all.find((markers) => markers.mark.type === mark.type) : undefined)
    const isWhole =
      old?.mark.eq(mark) && old.size === held.length && held.every((unit) => unit.old?.markers.includes(old))
    return {
      mark,
      from,
      to,
      inner,
      old,
      isTouched: !isWhole || !wereAdjacent(units[from - 1], units[from]) || !wereAdjacent(units[to - 1], units[to]),
    }
  }

  return nest(0, units.length, [])
}
