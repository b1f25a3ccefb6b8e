import type { Construct, Event, TokenizeContext } from 'micromark-util-types'

/** How many events of a paragraph are let pile up. */
const BATCH = 2000

/**
 * Joins the bits of plain text in a long paragraph as it goes. micromark would do it at the end with a splice for each,
 * whose time goes with the square of the length. A resolver runs when its construct matches, so this matches nothing.
 */
export function joinedData(): Construct {
  const joinedTo = new WeakMap<TokenizeContext, number>()

  function join(events: Event[], context: TokenizeContext): Event[] {
    // A link that was resolved since may have made the list shorter.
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
