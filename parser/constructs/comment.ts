import type { RootContent } from 'mdast'
import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, State, Token } from 'micromark-util-types'
import { columns, dedent, endsLine, lineEnd, matchAt, trimmedEnd } from '../lines.ts'
import type { Lookahead } from '../lookahead/lookahead.ts'
import { span } from '../position.ts'
import type { Reading } from '../reading.ts'
import { rawStart } from './raw.ts'
import { scanAt, type Scanned, type Window } from './scanned.ts'

const JSX = {
  opener: '{/*',
  closer: '*/}',
  pattern: /\*\/\}/g,
  block: 'jsxComment',
  inline: 'inlineJsxComment',
} as const
const HTML = {
  opener: '<!--',
  closer: '-->',
  pattern: /-->/g,
  block: 'htmlComment',
  inline: 'inlineHtmlComment',
} as const

type Kind = typeof JSX | typeof HTML

const kindAt = (text: string, from: number): Kind | undefined =>
  [JSX, HTML].find(({ opener }) => text.startsWith(opener, from))

function commentEnd(lookahead: Lookahead, from: number, kind: Kind): number | undefined {
  return lookahead.after(kind.pattern, from + kind.opener.length)
}

/** The text of a comment, less the indentation that puts it in its place on the page. */
export function commentValue(inside: string, indent: number): string {
  const firstIndent = /^[ \t]*[\r\n]\s*/.exec(inside)?.[0].replace(/^[^]*[\r\n]/, '')
  return dedent(inside, firstIndent === undefined ? indent : columns(firstIndent)).trim()
}

function read({ text, lookahead }: Reading, indent: number, level: 'block' | 'inline'): RootContent | undefined {
  const kind = kindAt(text, 0)
  if (!kind || commentEnd(lookahead, 0, kind) !== text.length) return
  const inside = text.slice(kind.opener.length, -kind.closer.length)
  // The lines of a paragraph have no indentation of their own.
  const value = level === 'inline' ? dedent(inside, Infinity).trim() : commentValue(inside, indent)
  return { type: kind[level], value, position: span(0, text.length) }
}

/** A comment that starts a line and ends one. One that is never closed leaves its first line as raw source. */
export const commentFlow: Scanned = {
  name: 'comment',
  starts: '{<',
  scan({ lookahead, from }) {
    const { text } = lookahead
    const kind = kindAt(text, from)
    if (!kind) return
    const end = commentEnd(lookahead, from, kind)
    if (end === undefined) return trimmedEnd(text, from, lineEnd(text, from))
    // An HTML comment that starts a line is a block whatever follows it, as in CommonMark.
    return kind === HTML || endsLine(text, end) ? end : undefined
  },
  read(reading, indent) {
    const comment = read(reading, indent, 'block')
    return comment ? [comment] : rawStart(reading, lineEnd(reading.text, 0), 'unclosed-comment')
  },
}

/** A comment in a sentence. One that is never closed leaves its opener as raw source. */
export const commentText: Scanned = {
  name: 'inlineComment',
  starts: '{<',
  scan({ lookahead, from }) {
    const kind = kindAt(lookahead.text, from)
    return kind && (commentEnd(lookahead, from, kind) ?? from + kind.opener.length)
  },
  read(reading, indent) {
    const { text } = reading
    return [
      read(reading, indent, 'inline') ?? {
        type: 'rawInline',
        reason: 'unclosed-comment',
        value: text,
        position: span(0, text.length),
      },
    ]
  },
}

/** The end of the last JSX comment that carries the line at `from` on past its end, if one does. */
function carriedTo(lookahead: Lookahead, from: number): number | undefined {
  const { text } = lookahead
  const landmark = /\\[\\`]|(`+)(?!`)[^\r\n]*?(?<!`)\1(?!`)|`+|"(?:[^"\\\r\n]|\\.)*",?$|\{\/\*|[\r\n]/gm
  const firstEnd = lineEnd(text, from)
  let end = from
  if (!text.slice(from, firstEnd).includes(JSX.opener)) return
  for (let at = from, match; (match = matchAt(landmark, text, at)) && !/^[\r\n]/.test(match[0]);) {
    at = landmark.lastIndex
    if (match[0] === JSX.opener) at = end = commentEnd(lookahead, match.index, JSX) ?? at
  }
  return end > firstEnd ? end : undefined
}

/**
 * The lines of a paragraph that a JSX comment spans. The comment may hold blank lines and the markers of blocks, which
 * would end an ordinary paragraph. A transform joins these lines to those above and below.
 */
export function commentedLines(window: Window): Construct {
  return {
    name: 'commentedLines',
    concrete: true,
    tokenize(effects, ok, nok) {
      const from = window.base + this.now().offset
      const end = scanAt(window, from, 0, (lookahead) => carriedTo(lookahead, from))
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
        if (code === null || (markdownLineEnding(code) && window.base + this.now().offset >= end)) {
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
