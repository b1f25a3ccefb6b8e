import { codes } from 'micromark-util-symbol'
import type { Construct, TokenizeContext } from 'micromark-util-types'
import { span } from '../../position.ts'
import { type Scanned, toConstruct, type Window } from '../scanned.ts'

/** For each closer micromark walks back over all that came before, so the time goes with the square of their number. */
const MOST_MARKERS = 3000

/** The characters that open or close something in a sentence. */
export const MARKERS = '*_~[]`<'

const rest: Scanned = {
  name: 'tooManyMarkers',
  starts: MARKERS,
  scan: () => Infinity,
  read: ({ text }) => [{ type: 'rawInline', reason: 'too-many-markers', value: text, position: span(0, text.length) }],
}

/** Counts the markers in a paragraph, heading or cell, and past the limit takes all the rest of it as raw source. */
export function markerLimit(window: Window): Construct {
  const markers = new WeakMap<TokenizeContext, Set<number>>()
  const { tokenize } = toConstruct(rest, 'text', window)
  return {
    name: rest.name,
    // Trying this would have a code span tried too, in the middle of a run of backticks.
    previous: (code) => code !== codes.graveAccent,
    tokenize(effects, ok, nok) {
      // One marker can be tried twice, so they are told apart by their offsets.
      const met = (markers.get(this) ?? new Set<number>()).add(this.now().offset)
      markers.set(this, met)
      return met.size > MOST_MARKERS ? tokenize.call(this, effects, ok, nok) : nok
    },
  }
}
