import type { Node } from '@tiptap/pm/model'
import type { Surroundings } from '../../schema/write-rules.ts'
import type { Save } from '../context.ts'
import { spellNode, type WriteContent } from './atoms.ts'
import { matchToSource, type Unit } from './match-source.ts'
import { escapeAll, escapeNewFaults, fewestRespellings, type Respelling, respellingsFor } from './respellings.ts'
import { reopensAs, surroundingsAt } from './places.ts'
import { renderer } from './render.ts'
import { allSpans, nestSpans, type Span } from './spans.ts'
import { type InlineSource, inlineSourceOf, unitsOf } from './units.ts'

/** Inline content to write, and the sources whose spelling it may reuse. */
export interface Inline {
  node: Node
  surroundings: Surroundings
  own?: InlineSource
  relatedSources?(): InlineSource[]
  /** Whether to also escape openers that could pair with a closer in another block. */
  isCautious?: boolean
  /** Whether the caller will reparse the result, and call again without this flag if it is wrong. */
  isTrusted?: boolean
}

/** Text that cannot be misparsed in any place. */
const HARMLESS = /^(?!export |import )\p{L}[\p{L}\p{N} ,'"?]*\.?$/u

function isHarmless({ childCount, firstChild }: Node): boolean {
  return childCount === 1 && !firstChild?.marks.length && HARMLESS.test(firstChild?.text ?? '')
}

/** Characters that are rarely misparsed when added to a sentence. */
const PROSE = /^(?:[\p{L}\p{N} ,.;?'"]|[^\0-\x7F]+)$/u

const isLikelyRight = (units: readonly Unit[], spans: readonly Span[]): boolean =>
  units.every(({ old, text }) => old || PROSE.test(text)) && allSpans(spans).every((span) => !span.isTouched)

/** The escapes that the publisher needs, although reparsing with our parser would not show it. */
function requiredSpellings(
  units: readonly Unit[],
  { surroundings, isCautious }: Inline,
  save: Save,
): Map<number, string> {
  // A character takes its first escape, so reverse the list to give later syntaxes precedence.
  const escapes = save.rules.flatMap((rules) => rules.escapes ?? []).reverse()
  const always = escapes
    .flatMap((own) => own.always ?? [])
    .filter(({ applies }) => applies?.({ atMargin: !surroundings.before, scope: save.scope }) ?? true)
  const onRetry = isCautious ? escapes.flatMap((own) => own.onRetry ?? []) : []
  if (!always.length && !onRetry.length) return new Map()
  const spellings = new Map([...escapeAll(units, onRetry), ...escapeNewFaults(units, always)])
  // A literal backslash would pair with the backslash of the next escape. Our lenient parser may not notice, as in
  // `\\{`.
  for (const at of Array.from(spellings.keys())) if (units[at - 1]?.text === '\\') spellings.set(at - 1, '\\\\')
  return spellings
}

/**
 * Writes inline content, unprefixed. It keeps the source's spelling of everything unchanged, and escapes only what
 * reparsing shows to be necessary. If nothing round-trips, as when the writer has edited raw source into another
 * construct, it returns its best attempt.
 */
export function writeInline(inline: Inline, save: Save): string {
  const { node, surroundings, own } = inline
  if (!node.childCount) return ''
  if (!own && isHarmless(node)) return node.textContent

  const units = matchToSource(unitsOf(node), own, inline.relatedSources ?? (() => []))
  const spans = nestSpans(units)
  const writeContent: WriteContent = (inner, old) =>
    writeInline(
      {
        node: inner,
        surroundings: surroundingsAt('sentence', save),
        own: old && inlineSourceOf(old.node, old.unprefixed, save),
      },
      save,
    )
  const nodeText = (at: number, reusesSource: boolean): string =>
    spellNode(units, at, surroundings, reusesSource, save, writeContent)
  const usual = units.map((unit, at) => (unit.node ? nodeText(at, true) : (unit.old?.spelling ?? unit.text)))
  const render = renderer({ units, spans, surroundings, usual, fixed: requiredSpellings(units, inline, save) }, save)
  const roundTrips = (text: string): boolean => reopensAs(text, node, surroundings, save, own?.body ?? false)

  const text = render(new Set())
  if ((inline.isTrusted && isLikelyRight(units, spans)) || roundTrips(text)) return text
  const groups = respellingsFor(units, spans, save, (at) => nodeText(at, false))
  return render(
    fewestRespellings(groups, (respellings) => roundTrips(render(respellings))) ?? new Set<Respelling>(groups[0]),
  )
}
