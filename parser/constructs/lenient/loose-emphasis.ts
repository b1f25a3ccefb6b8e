import { attention } from 'micromark-core-commonmark'
import { resolveAll } from 'micromark-util-resolve-all'
import type { Construct, Event, Token, TokenizeContext } from 'micromark-util-types'
import type { Window } from '../scanned.ts'

const WORD = /[\p{L}\p{N}]/u

/** Whether two equal runs of markers that CommonMark left as text are emphasis to ReadMe. */
function isLoosePair(text: string, from: number, to: number, size: number): boolean {
  const inside = text.slice(from + size, to - size)
  const before = text[from - 1] ?? ''
  if (!inside.trim()) return false
  // `re_send_ now`, but not `max_weight_kg`.
  if (text[from] === '_' && WORD.test(before)) return /^[a-z\d]+$/i.test(inside) && !WORD.test(text[to] ?? '')
  const isProduct = size === 1 && /^\d \* \d/.test(text.slice(Math.max(0, from - 2), from + 3))
  return /^[ \t]|[ \t]$/.test(inside) && !isProduct
}

function wrap(opener: Token, closer: Token, inside: Event[], context: TokenizeContext): Event[] {
  const size = opener.end.offset - opener.start.offset
  const types =
    size === 1 ? (['emphasis'] as const) : size === 2 ? (['strong'] as const) : (['emphasis', 'strong'] as const)
  const groups = types.map((type): Token => ({ type, start: { ...opener.start }, end: { ...closer.end } }))
  opener.type = closer.type = size === 1 ? 'emphasisSequence' : 'strongSequence'
  const events = (token: Token): Event[] => [
    ['enter', token, context],
    ['exit', token, context],
  ]
  return [
    ...groups.map((group): Event => ['enter', group, context]),
    ...events(opener),
    ...resolveAll(context.parser.constructs.insideSpan.null ?? [], inside, context),
    ...events(closer),
    ...groups.toReversed().map((group): Event => ['exit', group, context]),
  ]
}

/**
 * CommonMark's emphasis, and then `**bold **` and its like among the markers that are left. Only real markers are
 * paired, so an escape always wins.
 */
export function looseEmphasis({ reading: { text }, source }: Window): Construct {
  return { name: 'looseEmphasis', tokenize: attention.tokenize, resolveAll: resolve }

  function resolve(events: Event[], context: TokenizeContext): Event[] {
    const sequences = new Set(events.map(([, token]) => token).filter((token) => token.type === 'attentionSequence'))
    if (!sequences.size) return events
    const result: Event[] = []
    /** The latest opener of each spelling on this line, by its index in the result. */
    const openers = new Map<string, number>()
    let depth = 0

    for (const event of attention.resolveAll?.(events, context) ?? events) {
      const [kind, token] = event
      depth += kind === 'enter' ? 1 : -1
      result.push(event)
      if (token.type === 'lineEnding') openers.clear()
      if (kind === 'enter' || depth > 0 || !sequences.has(token)) continue

      const markers = text.slice(...source.range(token.start.offset, token.end.offset))
      const index = openers.get(markers)
      const opener = index === undefined ? undefined : result[index][1]
      if (
        !opener ||
        index === undefined ||
        !isLoosePair(text, ...source.range(opener.start.offset, token.end.offset), markers.length)
      ) {
        if (markers.length <= 3) openers.set(markers, result.length - 2)
        continue
      }
      for (const wrapped of wrap(opener, token, result.splice(index).slice(2, -2), context)) result.push(wrapped)
      for (const [spelling, at] of openers) if (at >= index) openers.delete(spelling)
    }
    // micromark keeps using the array that it passed in.
    events.length = 0
    for (const event of result) events.push(event)
    return events
  }
}
