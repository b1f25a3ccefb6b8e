import type { Construct } from 'micromark-util-types'
import { matchAt, NEXT_BLANK_LINE, trimmedEnd } from '../../lines.ts'
import { span } from '../../position.ts'
import { type Scanned, toConstruct, type Window } from '../scanned.ts'

/** A paragraph cannot be read in windows, and micromark holds some kilobytes for each of its lines. */
const MOST_LINES = 3000

/** A row of definitions is a paragraph to micromark, but can be read in windows. */
const DEFINITION = /\[[^[\]\r\n]{1,999}\]:/y

const rest: Scanned = {
  name: 'tooManyLines',
  starts: '',
  scan: ({ lookahead, from }) => trimmedEnd(lookahead.text, from, lookahead.find(NEXT_BLANK_LINE, from)?.index ?? from),
  read: ({ text }) => [{ type: 'raw', reason: 'too-many-lines', value: text, position: span(0, text.length) }],
}

/** Counts the lines of a paragraph, and past the limit takes all up to the next blank line as raw source. */
export function lineLimit(window: Window): Construct {
  const construct = toConstruct(rest, 'flow', window)
  let last = { line: 0, count: 0 }
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const { line, offset } = this.now()
      // Each line of a paragraph but the first is asked whether it ends it.
      if (this.interrupt && line !== last.line) {
        const isDefinition = matchAt(DEFINITION, window.input.text, window.source.start(offset))
        last = { line, count: line === last.line + 1 && !isDefinition ? last.count + 1 : 2 }
      }
      return line === last.line && last.count > MOST_LINES ? construct.tokenize.call(this, effects, ok, nok) : nok
    },
  }
}
