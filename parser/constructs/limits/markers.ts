import { codes } from 'micromark-util-symbol'
import type { Construct, TokenizeContext } from 'micromark-util-types'
import { span } from '../../position.ts'
import { type Scanned, toConstruct, type Window } from '../scanned.ts'

/** For each closing marker micromark walks back over all earlier events, which is quadratic, so markers are limited. */
const MOST_MARKERS = 3000

/** The characters that open or close an inline construct. */
export const MARKERS = '*_~[]`<'

const rest: Scanned = {
  name: 'tooManyMarkers',
  starts: MARKERS,
  scan: () => Infinity,
  read: ({ text }) => [{ type: 'rawInline', reason: 'too-many-markers', value: text, position: span(0, text.length) }],
}

/** Counts the inline markers in a block. Past the limit, the rest of the block becomes raw source. */
export function markerLimit(window: Window): Construct {
  const markers = new WeakMap<TokenizeContext, Set<number>>()
  const { tokenize } = toConstruct(rest, 'text', window)
  return {
    name: rest.name,
    // If this were tried in the middle of a run of backticks, micromark would try to start a code span there too.
    previous: (code) => code !== codes.graveAccent,
    tokenize(effects, ok, nok) {
      // micromark can try the same marker twice, so count distinct offsets.
      const met = (markers.get(this) ?? new Set<number>()).add(this.now().offset)
      markers.set(this, met)
      return met.size > MOST_MARKERS ? tokenize.call(this, effects, ok, nok) : nok
    },
  }
}
