import type { Node } from '@tiptap/pm/model'
import { isBreak, isCode } from '../../schema/pieces.ts'
import type { Save } from '../context.ts'
import { spellNode, type WriteContent } from './atoms.ts'
import { borrowUnits, type Unit } from './borrow.ts'
import {
  BRACES,
  type Escape,
  escaped,
  escapeFinder,
  ESM_WORD,
  FOR_README,
  possibleEscapes,
  punctuationEscapes,
  REACHING,
} from './escapes.ts'
import { type Form, type Spelling, spellSpan } from './markers.ts'
import { allowsNewlines, reopensAs, type Setting } from './places.ts'
import { fewestMeasures } from './search.ts'
import { nestSpans, type Span } from './spans.ts'
import { type Spelled, spelledOf, unitsOf } from './units.ts'

/** Inline content to write, and what it may borrow from. */
export interface Inline {
  node: Node
  setting: Setting
  own?: Spelled
  lenders?(): Spelled[]
  /** Whether it is a paragraph at the top level of a page. */
  isTop?: boolean
  /** Whether to escape what could pair with something in another block too. */
  isCautious?: boolean
}

/** Something that can be done to keep text from being misread: other spellings for some units, or for a span. */
interface Measure {
  spellings?: Map<number, string>
  span?: Span
  form?: Form
}

/** Text that nothing could misread, in any setting. */
const HARMLESS = /^\p{L}[\p{L}\p{N} ,'"?]*\.?$/u

const isUnescaped = (unit: Unit): boolean =>
  !unit.old || unit.old.spelling.trim() === unit.text.trim() || !unit.old.spelling

/** The spellings that ReadMe needs. A character that stood in the source with the same fault is left as it was. */
function readmeSpellings(units: readonly Unit[], { isTop, isCautious }: Inline, save: Save): Map<number, string> {
  const spellings = new Map<number, string>()
  if (save.language.dialect !== 'readme') return spellings
  const find = escapeFinder(units)
  for (const escape of [
    ...FOR_README,
    ...(save.scope.within === 'json' ? [] : [BRACES]),
    ...(isTop ? [ESM_WORD] : []),
  ]) {
    const inSource = new Map<Spelled, Set<number>>()
    for (const at of find(escape)) {
      const { old, from, text } = units[at]
      if (from && !inSource.has(from)) inSource.set(from, new Set(escapeFinder(from.units)(escape)))
      if (!spellings.has(at) && !(old && from && inSource.get(from)?.has(old.index)))
        spellings.set(at, escaped(text, escape))
    }
  }
  for (const escape of isCautious ? REACHING : []) {
    for (const at of find(escape))
      if (!spellings.has(at) && isUnescaped(units[at])) spellings.set(at, escaped(units[at].text, escape))
  }
  return spellings
}

function allSpans(spans: readonly Span[]): Span[] {
  return spans.flatMap((span) => [span, ...allSpans(span.inner)])
}

/** The measures to try, the least intrusive group first. */
function measuresFor(
  units: readonly Unit[],
  spans: readonly Span[],
  save: Save,
  respell: (at: number) => string,
): Measure[][] {
  const find = escapeFinder(units)
  const escapes = (list: Escape[], isNew: boolean): Measure[] =>
    list.flatMap((escape) => {
      const found = find(escape).filter((at) => !units[at].old === isNew && isUnescaped(units[at]))
      return found.length ? { spellings: new Map(found.map((at) => [at, escaped(units[at].text, escape)])) } : []
    })
  const forms = (isTouched: boolean, form: Form): Measure[] =>
    allSpans(spans)
      .filter((span) => span.isTouched === isTouched)
      .map((span) => ({ span, form }))
  const each = (wanted: (unit: Unit, at: number) => boolean, spell: (at: number) => string): Measure[] =>
    units.flatMap((unit, at) => (wanted(unit, at) ? { spellings: new Map([[at, spell(at)]]) } : []))

  const possible = possibleEscapes(save.language.dialect === 'readme')
  const punctuation = punctuationEscapes(units.map((unit) => unit.text).join(''))
  // A space that loose emphasis held inside its markers has no spelling of its own.
  const spaces = each(
    (unit) => unit.text === ' ' && unit.old?.spelling === '',
    () => ' ',
  )
  // A tag that starts a line would be a block.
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
 * Writes inline content as plain text. It keeps the spelling of all that the source has, and escapes no more than
 * reparsing shows to be needed. Where nothing works, as for source that the writer has changed into something else, it
 * gives its best try.
 */
export function writeInline(inline: Inline, save: Save): string {
  const { node, setting, own } = inline
  if (!node.childCount) return ''
  const [only] = node.children
  if (
    !own &&
    node.childCount === 1 &&
    !only.marks.length &&
    HARMLESS.test(only.text ?? '') &&
    !/^(?:ex|im)port /.test(node.textContent)
  ) {
    return node.textContent
  }

  const units = borrowUnits(unitsOf(node), own, inline.lenders ?? (() => []))
  const spans = nestSpans(units)
  const writeContent: WriteContent = (inner, old) =>
    writeInline({ node: inner, setting: 'sentence', own: old && spelledOf(old.node, old.plain, save, false) }, save)
  const nodeText = (at: number, borrows: boolean): string => spellNode(units, at, setting, borrows, save, writeContent)
  const usual = units.map((unit, at) => (unit.node ? nodeText(at, true) : (unit.old?.spelling ?? unit.text)))
  const needed = readmeSpellings(units, inline, save)
  const spellings = new Map<Span, Partial<Record<Form, Spelling>>>()

  function render(measures: ReadonlySet<Measure>): string {
    const changed = new Map<number, string>()
    const forms = new Map<Span, Form>()
    for (const { spellings = [], span, form } of measures) {
      for (const [at, text] of spellings) if (units[at].node || !changed.has(at)) changed.set(at, text)
      if (span && form && forms.get(span) !== 'sure') forms.set(span, form)
    }
    const literal = (at: number): string => {
      const { text, old } = units[at]
      if (text === '|') return setting === 'cell' ? '\\|' : text
      const wasLiteral = old && (isCode(old) || old.spelling.length === text.length)
      return wasLiteral && (allowsNewlines(setting) || !old.spelling.includes('\n')) ? old.spelling : text || usual[at]
    }
    const write = (from: number, to: number, inner: readonly Span[], isLiteral: boolean): string => {
      let text = ''
      for (let at = from, next = 0; at < to;) {
        const span = inner[next]
        if (span?.from !== at) {
          text += isLiteral ? literal(at) : (needed.get(at) ?? changed.get(at) ?? usual[at])
          at++
          continue
        }
        const form = forms.get(span) ?? 'usual'
        const known = spellings.get(span) ?? {}
        spellings.set(span, known)
        const spelling = (known[form] ??= spellSpan(span, units, form, save))
        const inCell = (marker: string): string =>
          setting === 'cell' ? marker.replace(/(?<!\\)\|/g, marker.startsWith('<') ? '&#124;' : '\\|') : marker
        text +=
          inCell(spelling.open) + write(span.from, span.to, span.inner, spelling.isLiteral) + inCell(spelling.close)
        at = span.to
        next++
      }
      return text
    }
    return write(0, units.length, spans, false)
  }

  const works = (measures: ReadonlySet<Measure>): boolean =>
    reopensAs(render(measures), node, setting, save, own?.body ?? false)
  if (works(new Set())) return render(new Set())
  const groups = measuresFor(units, spans, save, (at) => nodeText(at, false))
  return render(fewestMeasures(groups, works) ?? new Set(groups[0]))
}
