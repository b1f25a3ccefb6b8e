import type { Scanned } from '../../parser/constructs/scanned.ts'
import { matchAt, trimmedEnd } from '../../parser/lines.ts'
import { bracketEnd } from '../../parser/lookahead/brackets.ts'
import { span } from '../../parser/position.ts'

/**
 * Matches a first line that looks like code. A sentence such as "import duties are extra" does not, and stays a
 * paragraph.
 */
const STATEMENT = /(?:export|import) (?:default\b|.*(?:[={*]|[;("'][ \t]*$|\b(?:function|class) ))/my

/** Whether a text has, at an offset, a word with which MDX takes an unindented line for JavaScript. */
export const hasKeywordAt = (text: string, offset: number): boolean => !!matchAt(/(?:export|import) /y, text, offset)

const NEXT_TOKEN = /[{([`]|"[^"\r\n]*"|'[^'\r\n]*'|(?<!=>?[ \t]*)(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/g

/** `import` and `export` lines, up to a blank line outside any brackets. */
export const esmFlow: Scanned = {
  name: 'esm',
  starts: 'ei',
  scan({ lookahead, from, scope, atMargin, interrupts }) {
    const { text } = lookahead
    const isTop = scope.within === 'start' || scope.within === 'page'
    if (!isTop || !atMargin || interrupts || !matchAt(STATEMENT, text, from)) return
    for (let at = from, match; (match = matchAt(NEXT_TOKEN, text, at));) {
      if (/^[\r\n]/.test(match[0])) return trimmedEnd(text, from, match.index)
      at = (match[0].length === 1 && bracketEnd(lookahead, match.index)) || match.index + match[0].length
    }
    return trimmedEnd(text, from, text.length)
  },
  read: ({ text }) => [{ type: 'mdxjsEsm', value: text, position: span(0, text.length) }],
}
