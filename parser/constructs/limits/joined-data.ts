import type { Construct, Event, TokenizeContext } from 'micromark-util-types'

/** How many events of a paragraph may accumulate between two merges. */
const BATCH = 2000

/**
 * Merges adjacent `data` tokens while a long paragraph is tokenized. micromark would merge them at the end with one
 * splice each, which is quadratic. A resolver runs only when its construct matches, so this one matches the empty
 * string.
 */
export function joinedData(): Construct {
  const joinedTo = new WeakMap<TokenizeContext, number>()

  function join(events: Event[], context: TokenizeContext): Event[] {
    // Resolving a link since the last merge may have shortened the event list.
    let length = Math.min(joinedTo.get(context) ?? 0, events.length)
    for (let index = length; index < events.length; index++) {
      const [kind, token] = events[index]
      const last = events[length - 1]?.[1]
      if (kind === 'enter' && token.type === 'data' && last?.type === 'data') last.end = events[++index][1].end
      else events[length++] = events[index]
    }
    joinedTo.set(context, (events.length = length))
    return events
  }

  return {
    resolveTo: join,
    tokenize(_effects, ok, nok) {
      return this.events.length >= BATCH && this.events.length >= (joinedTo.get(this) ?? 0) + BATCH ? ok : nok
    },
  }
}
