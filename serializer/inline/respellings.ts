import { isBreak } from '../../schema/pieces.ts'
import type { Escape } from '../../schema/write-rules.ts'
import type { Save } from '../context.ts'
import type { Unit } from './match-source.ts'
import { escaped, escapeFinder, possibleEscapes, punctuationEscapes } from './escapes.ts'
import type { Form } from './markers.ts'
import { allSpans, type Span } from './spans.ts'
import type { InlineSource } from './units.ts'

/** A change that may stop text from being misparsed: other spellings for some units, or another form for a span. */
export interface Respelling {
  spellings?: Map<number, string>
  span?: Span
  form?: Form
}

const isUnescaped = ({ old, text }: Unit): boolean => !old?.spelling || old.spelling.trim() === text.trim()

/** Applies escapes, except to characters that the same escape already matched in the source, which stay as written. */
export function escapeNewFaults(units: readonly Unit[], escapes: Escape[]): Map<number, string> {
  const spellings = new Map<number, string>()
  const find = escapeFinder(units)
  for (const escape of escapes) {
    const faults = new Map<InlineSource, Set<number>>()
    for (const at of find(escape)) {
      const { old, from, text } = units[at]
      if (from && !faults.has(from)) faults.set(from, new Set(escapeFinder(from.units)(escape)))
      const isOldFault = old && from && faults.get(from)?.has(old.index)
      if (!isOldFault && !spellings.has(at)) spellings.set(at, escaped(text, escape))
    }
  }
  return spellings
}

/** Applies escapes to every matching character that is not escaped yet. */
export function escapeAll(units: readonly Unit[], escapes: Escape[]): [at: number, spelling: string][] {
  const find = escapeFinder(units)
  return escapes.flatMap((escape) =>
    find(escape).flatMap((at): [number, string][] =>
      isUnescaped(units[at]) ? [[at, escaped(units[at].text, escape)]] : [],
    ),
  )
}

/** The respellings to try, the least intrusive group first. `respell` writes a node without reusing its source. */
export function respellingsFor(
  units: readonly Unit[],
  spans: readonly Span[],
  save: Save,
  respell: (at: number) => string,
): Respelling[][] {
  const find = escapeFinder(units)
  const escapes = (list: Escape[], isNew: boolean): Respelling[] =>
    list.flatMap((escape) => {
      const found = find(escape).filter((at) => !units[at].old === isNew && isUnescaped(units[at]))
      return found.length ? { spellings: new Map(found.map((at) => [at, escaped(units[at].text, escape)])) } : []
    })
  const forms = (isTouched: boolean, form: Form): Respelling[] =>
    allSpans(spans)
      .filter((span) => span.isTouched === isTouched)
      .map((span) => ({ span, form }))
  const each = (wanted: (unit: Unit, at: number) => boolean, spell: (at: number) => string): Respelling[] =>
    units.flatMap((unit, at) => (wanted(unit, at) ? { spellings: new Map([[at, spell(at)]]) } : []))

  const possible = possibleEscapes(save.rules)
  const punctuation = punctuationEscapes(units.map((unit) => unit.text).join(''))
  // A space just inside the markers of loose emphasis was stored with the marker, so its own spelling is empty.
  const spaces = each(
    (unit) => unit.text === ' ' && unit.old?.spelling === '',
    () => ' ',
  )
  // A tag that starts a line would be parsed as a block.
  const startsLine = (unit: Unit, at: number): boolean =>
    !!unit.node && (at === 0 || isBreak(units[at - 1])) && /^[<{]/.test(respell(at))
  const guard = (at: number): string => `<span>${respell(at)}</span>`
  const guards = each(startsLine, guard)
  return [
    escapes(possible, true),
    escapes(possible, false),
    [...forms(true, 'plain'), ...spaces],
    each((unit) => !!unit.node && !!unit.old, respell),
    forms(true, 'sure'),
    [...forms(false, 'plain'), ...forms(false, 'sure')],
    guards,
    each((unit) => !!unit.node && !isBreak(unit), guard),
    [...escapes(punctuation, false), ...escapes(punctuation, true)],
  ]
}

/**
 * Finds a small set of respellings for which `works` is true, given that it is false for none. Groups are added in
 * order until it is true, and then the unneeded respellings are dropped, the latest group first.
 */
export function fewestRespellings(
  groups: Respelling[][],
  works: (respellings: ReadonlySet<Respelling>) => boolean,
): Set<Respelling> | undefined {
  const chosen = new Set<Respelling>()

  function drop(respellings: Respelling[]): void {
    for (const respelling of respellings) chosen.delete(respelling)
    if (chosen.size && works(chosen)) return
    for (const respelling of respellings) chosen.add(respelling)
    if (respellings.length < 2) return
    drop(respellings.slice(0, respellings.length >> 1))
    drop(respellings.slice(respellings.length >> 1))
  }

  for (const [index, group] of groups.entries()) {
    for (const respelling of group) chosen.add(respelling)
    if (!group.length || !works(chosen)) continue
    for (const tried of groups.slice(0, index + 1).reverse()) if (tried.length) drop(tried)
    return chosen
  }
}
