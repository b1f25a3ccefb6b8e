import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, State, Token } from 'micromark-util-types'
import { lineEnd, matchAt } from '../lines.ts'
import { elementEnd } from '../lookahead/element-end.ts'
import type { Lookahead } from '../lookahead/lookahead.ts'
import { tagAt } from '../lookahead/tag.ts'
import { scanAt, type Window } from './scanned.ts'

/** An opener, or what hides one: an escape, a code span, a JSON string. */
const LANDMARK = /\\[\\`<]|(`+)(?!`)[^\r\n]*?(?<!`)\1(?!`)|`+|"(?:[^"\\\r\n]|\\.)*",?$|\{\/\*|<[A-Za-z]|[\r\n]/gm

/** The markers of quotes are blanked out ahead, so a `>` that is left is the end of a tag. */
const BLANK_LINE = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/

/** The end of an element whose opening tag has its `>` at the start of a line, as Prettier lays out a long one. */
function laidOutTagEnd(lookahead: Lookahead, from: number): number | undefined {
  const { text } = lookahead
  const tag = tagAt(lookahead, from)
  const source = text.slice(from, tag?.to ?? from)
  // Without a value it may well be prose above a quote.
  if (!tag || !/[\r\n][ \t]*>$/.test(source) || !source.includes('=') || BLANK_LINE.test(source)) return
  const end = elementEnd(lookahead, tag)?.to
  return end && !BLANK_LINE.test(text.slice(from, end)) ? end : tag.to
}

/** Whether a line has the opener of a comment, or that of a tag which it does not close. */
const mayBeCarried = (line: string): boolean => line.includes('{/*') || line.lastIndexOf('<') > line.lastIndexOf('>')

/** The end of the last comment or tag that carries the line at `from` on past its end, if one does. */
function carriedTo(lookahead: Lookahead, from: number): number | undefined {
  const { text } = lookahead
  const firstEnd = lineEnd(text, from)
  let end = from
  for (let at = from, match; (match = matchAt(LANDMARK, text, at)) && !/^[\r\n]/.test(match[0]);) {
    at = match.index + match[0].length
    if (match[0] === '{/*') at = end = lookahead.after(/\*\/\}/g, at) ?? at
    else if (match[0][0] === '<') at = end = laidOutTagEnd(lookahead, match.index) ?? at
  }
  return end > firstEnd ? end : undefined
}

/**
 * The lines of a paragraph that a JSX comment or a tag spans, although they are blank or start with the marker of a
 * block, which would end an ordinary paragraph. A transform joins these lines to those above and below.
 */
export function carriedLines(window: Window): Construct {
  return {
    name: 'carriedLines',
    concrete: true,
    tokenize(effects, ok, nok) {
      const { text } = window.reading
      const from = window.source.start(this.now().offset)
      if (!mayBeCarried(text.slice(from, lineEnd(text, from)))) return nok
      const end = scanAt(window, 'carriedLines', from, (lookahead) => carriedTo(lookahead, from))
      if (end === undefined) return nok
      if (this.interrupt) return ok
      let previous: Token | undefined

      const lineStart: State = (code) => {
        if (code === null) return after(code)
        const chunk = effects.enter('chunkText', { contentType: 'text', previous })
        if (previous) previous.next = chunk
        previous = chunk
        return inside(code)
      }

      const inside: State = (code) => {
        if (code === null || (markdownLineEnding(code) && window.source.start(this.now().offset) >= end)) {
          effects.exit('chunkText')
          return after(code)
        }
        effects.consume(code)
        if (!markdownLineEnding(code)) return inside
        effects.exit('chunkText')
        return lineStart
      }

      const after: State = (code) => {
        effects.exit('paragraph')
        return ok(code)
      }

      return (code) => {
        effects.enter('paragraph')
        return lineStart(code)
      }
    },
  }
}
