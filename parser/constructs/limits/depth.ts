import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, Event, State } from 'micromark-util-types'
import type { Grammar } from '../../grammar.ts'
import { MAX_DEPTH } from '../../input.ts'

/** The characters that can open a container block, such as a quote or a list item. */
export const CONTAINER_MARKERS = '>-*+0123456789['

/** A line has one of these tokens for each container that it opens or continues. */
const PREFIXES = ['blockQuotePrefix', 'listItemPrefix', 'listItemIndent']

function depthOfLine(events: Event[], { parts }: Grammar): number {
  const prefixes = [...PREFIXES, ...parts.flatMap((part) => part.prefixTokens ?? [])]
  let depth = 0
  for (let index = events.length - 1; index >= 0 && events[index][1].type !== 'chunkFlow'; index--) {
    if (events[index][0] === 'exit' && prefixes.includes(events[index][1].type)) depth++
  }
  return depth
}

/**
 * Skips the rest of a line that is nested deeper than the limit, because micromark copies its stack at each level. No
 * text is lost: the enclosing container is kept as raw source.
 */
export const depthLimit = (grammar: Grammar): Construct => ({
  tokenize(effects, ok, nok) {
    if (this.now().column <= MAX_DEPTH || depthOfLine(this.events, grammar) <= MAX_DEPTH) return nok

    const inside: State = (code) => {
      if (code === null || markdownLineEnding(code)) {
        effects.exit('scannedLine')
        return ok(code)
      }
      effects.consume(code)
      return inside
    }

    return (code) => {
      effects.enter('scannedLine')
      return inside(code)
    }
  },
  continuation: { tokenize: (_effects, _ok, nok) => nok },
  exit() {},
})
