import type { RootContent } from 'mdast'
import { attention } from 'micromark-core-commonmark'
import { resolveAll } from 'micromark-util-resolve-all'
import type { Construct, Event, Token, TokenizeContext } from 'micromark-util-types'
import type { Window } from '../../parser/constructs/scanned.ts'
import { trimPhrasing } from '../../parser/phrasing.ts'
import { endOf, span, startOf } from '../../parser/position.ts'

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
 * Resolves CommonMark's emphasis, then pairs the leftover markers as ReadMe does, such as `**bold **`. Only marker
 * tokens are paired, so an escaped marker never is.
 */
export function looseEmphasis({ input: { text }, source }: Window): Construct {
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
    // micromark keeps using the array that it passed in, so it is updated in place.
    events.length = 0
    for (const event of result) events.push(event)
    return events
  }
}

/** Moves spaces from just inside loose emphasis to outside it, unless there is a space outside already. */
export function moveSpacesOut(nodes: RootContent[], source: string): RootContent[] {
  // The inner node of `***a ***` is handled with the outer one, because only that has the siblings.
  if (
    nodes.length === 1 &&
    nodes[0].type === 'strong' &&
    /^(?:\*{3}|_{3})/.test(source.slice(startOf(nodes[0]), startOf(nodes[0]) + 3))
  )
    return nodes
  const result: RootContent[] = []
  const space = (at: number): RootContent => ({ type: 'text', value: ' ', position: span(at, at) })
  const isWord = (node: RootContent | undefined, edge: RegExp): boolean =>
    !!node && !(node.type === 'text' && edge.test(node.value))

  nodes.forEach((node, index) => {
    if (node.type !== 'strong' && node.type !== 'emphasis') return result.push(node)
    // `***a ***` is two nodes over one range.
    const [only] = node.children
    const inner = only?.type === 'strong' && startOf(only) === startOf(node) ? only : node
    const before = inner.children
    inner.children = trimPhrasing(before, source)
    const hadSpace = (edge: RootContent | undefined, pattern: RegExp): boolean =>
      edge?.type === 'text' && pattern.test(edge.value)
    if (hadSpace(before[0], /^[ \t]/) && isWord(result.at(-1), /\s$/)) result.push(space(startOf(node)))
    result.push(node)
    if (hadSpace(before.at(-1), /[ \t]$/) && isWord(nodes[index + 1], /^\s/)) result.push(space(endOf(node)))
  })
  return result
}
