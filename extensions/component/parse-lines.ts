import type { RootContent } from 'mdast'
import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, State, Token } from 'micromark-util-types'
import { scanAt, type Window } from '../../parser/constructs/scanned.ts'
import { BLANK_LINE, lineEnd, matchAt } from '../../parser/lines.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { tagAt } from '../../parser/lookahead/tag.ts'
import { endOf, span, startOf } from '../../parser/position.ts'
import { elementEnd } from './element-end.ts'

/** Matches a comment or tag opener, a line ending, or a span to skip: an escape, a code span or a JSON string. */
const NEXT_TOKEN = /\\[\\`<]|(`+)(?!`)[^\r\n]*?(?<!`)\1(?!`)|`+|"(?:[^"\\\r\n]|\\.)*",?$|\{\/\*|<[A-Za-z]|[\r\n]/gm

/** Blockquote markers are blanked out in the lookahead text, so any `>` that remains is the end of a tag. */
const EMPTY_LINE = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/

/** The end of an element whose opening tag has its `>` at the start of a line, as Prettier lays out a long one. */
function laidOutTagEnd(lookahead: Lookahead, from: number): number | undefined {
  const { text } = lookahead
  const tag = tagAt(lookahead, from)
  const source = text.slice(from, tag?.to ?? from)
  // With no attribute value, this may be prose followed by a blockquote.
  if (!tag || !/[\r\n][ \t]*>$/.test(source) || !source.includes('=') || EMPTY_LINE.test(source)) return
  const end = elementEnd(lookahead, tag)?.to
  return end && !EMPTY_LINE.test(text.slice(from, end)) ? end : tag.to
}

/** Whether a line has the opener of a comment, or that of a tag which it does not close. */
const mayBeCarried = (line: string): boolean => line.includes('{/*') || line.lastIndexOf('<') > line.lastIndexOf('>')

/** If a comment or tag that starts on the line at `from` continues past that line, returns where the last one ends. */
function carriedTo(lookahead: Lookahead, from: number): number | undefined {
  const { text } = lookahead
  const firstEnd = lineEnd(text, from)
  let end = from
  for (let at = from, match; (match = matchAt(NEXT_TOKEN, text, at)) && !/^[\r\n]/.test(match[0]);) {
    at = match.index + match[0].length
    if (match[0] === '{/*') at = end = lookahead.after(/\*\/\}/g, at) ?? at
    else if (match[0][0] === '<') at = end = laidOutTagEnd(lookahead, match.index) ?? at
  }
  return end > firstEnd ? end : undefined
}

/**
 * Keeps a paragraph going while a JSX comment or a tag spans its lines, even over blank lines and block markers, which
 * would normally end it. `joinParagraphs` then joins the result to the lines above and below.
 */
export function carriedLines(window: Window): Construct {
  return {
    name: 'carriedLines',
    concrete: true,
    tokenize(effects, ok, nok) {
      const { text } = window.input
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

/** Joins paragraphs that have no blank line between them, as `carriedLines` produces for a multi-line comment. */
export function joinParagraphs(nodes: RootContent[], source: string): RootContent[] {
  const result: RootContent[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    const gap = last && source.slice(endOf(last), startOf(node))
    if (
      node.type !== 'paragraph' ||
      last?.type !== 'paragraph' ||
      last.data ||
      !gap ||
      !/[\r\n]/.test(gap) ||
      BLANK_LINE.test(gap)
    ) {
      result.push(node)
      continue
    }
    last.children.push({ type: 'text', value: '\n', position: span(endOf(last), startOf(node)) }, ...node.children)
    last.position = span(startOf(last), endOf(node))
  }
  return result
}
