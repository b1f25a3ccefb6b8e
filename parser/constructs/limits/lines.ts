import type { Construct } from 'micromark-util-types'
import { matchAt, NEXT_BLANK_LINE, trimmedEnd } from '../../lines.ts'
import { span } from '../../position.ts'
import { type Scanned, toConstruct, type Window } from '../scanned.ts'

/**
 * A paragraph cannot be split into windows, and micromark uses a few kilobytes for each line, so its length is limited.
 */
const MOST_LINES = 3000

/**
 * micromark treats consecutive definitions as one paragraph, but they can be split into windows, so they are not
 * counted.
 */
const DEFINITION = /\[[^[\]\r\n]{1,999}\]:/y

const rest: Scanned = {
  name: 'tooManyLines',
  starts: '',
  scan: ({ lookahead, from }) => trimmedEnd(lookahead.text, from, lookahead.find(NEXT_BLANK_LINE, from)?.index ?? from),
  read: ({ text }) => [{ type: 'raw', reason: 'too-many-lines', value: text, position: span(0, text.length) }],
}

/** Counts the lines of a paragraph. Past the limit, everything up to the next blank line becomes raw source. */
export function lineLimit(window: Window): Construct {
  const construct = toConstruct(rest, 'flow', window)
  let last = { line: 0, count: 0 }
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const { line, offset } = this.now()
      // micromark sets `interrupt` when it tests whether a line ends a paragraph, which it does for all but the first.
      if (this.interrupt && line !== last.line) {
        const isDefinition = matchAt(DEFINITION, window.input.text, window.source.start(offset))
        last = { line, count: line === last.line + 1 && !isDefinition ? last.count + 1 : 2 }
      }
      return line === last.line && last.count > MOST_LINES ? construct.tokenize.call(this, effects, ok, nok) : nok
    },
  }
}
