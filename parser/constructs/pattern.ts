import type { RootContent } from 'mdast'
import { matchAt } from '../lines.ts'
import { span } from '../position.ts'
import type { Scanned } from './scanned.ts'

/** Makes an inline construct from a sticky pattern. `toNode` can reject a match by returning undefined. */
export function patternConstruct(
  name: string,
  starts: string,
  pattern: RegExp,
  toNode: (match: RegExpExecArray) => RootContent | undefined,
): Scanned {
  return {
    name,
    starts,
    scan({ lookahead, from }) {
      const match = matchAt(pattern, lookahead.text, from)
      return match && toNode(match) ? from + match[0].length : undefined
    },
    read({ text }) {
      const match = matchAt(pattern, text, 0)
      return [{ ...((match && toNode(match)) ?? { type: 'text', value: text }), position: span(0, text.length) }]
    },
  }
}
