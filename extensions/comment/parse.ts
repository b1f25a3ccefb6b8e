import type { Literal, RootContent } from 'mdast'
import { rawStart } from '../../parser/constructs/raw.ts'
import type { Scanned } from '../../parser/constructs/scanned.ts'
import type { LiteralSpan } from '../../parser/grammar.ts'
import type { Input } from '../../parser/input.ts'
import { columns, dedent, endsLine, lineEnd, trimmedEnd } from '../../parser/lines.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { span } from '../../parser/position.ts'

/** A JSX or HTML comment. The value leaves out the delimiters and the whitespace next to them. */
interface Comment extends Literal {
  type: 'jsxComment' | 'htmlComment'
}

/** A comment in a sentence. */
interface InlineComment extends Literal {
  type: 'inlineJsxComment' | 'inlineHtmlComment'
}

declare module 'mdast' {
  interface BlockContentMap {
    comment: Comment
  }
  interface PhrasingContentMap {
    inlineComment: InlineComment
  }
  interface RootContentMap {
    comment: Comment
    inlineComment: InlineComment
  }
}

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

/** The text of a comment, without the indentation of its container. */
export function commentValue(inside: string, indent: number): string {
  const firstIndent = /^[ \t]*[\r\n]\s*/.exec(inside)?.[0].replace(/^[^]*[\r\n]/, '')
  return dedent(inside, firstIndent === undefined ? indent : columns(firstIndent)).trim()
}

function read({ text, lookahead }: Input, indent: number, level: 'block' | 'inline'): RootContent | undefined {
  const kind = kindAt(text, 0)
  if (!kind || commentEnd(lookahead, 0, kind) !== text.length) return
  const inside = text.slice(kind.opener.length, -kind.closer.length)
  // Markdown ignores the indentation of a paragraph's lines, so all of it is removed.
  const value = level === 'inline' ? dedent(inside, Infinity).trim() : commentValue(inside, indent)
  return { type: kind[level], value, position: span(0, text.length) }
}

/** A block comment, which starts a line and ends one. If it is never closed, its first line becomes a raw node. */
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
  read(input, indent) {
    const comment = read(input, indent, 'block')
    return comment ? [comment] : rawStart(input, lineEnd(input.text, 0), 'unclosed-comment')
  },
}

/** An inline comment. If a JSX comment is never closed, its opener becomes a raw node. */
export const commentText: Scanned = {
  name: 'inlineComment',
  starts: '{<',
  scan({ lookahead, from }) {
    const kind = kindAt(lookahead.text, from)
    // As in CommonMark, an inline `<!--` that is not closed in its paragraph is text.
    return kind && (commentEnd(lookahead, from, kind) ?? (kind === JSX ? from + kind.opener.length : undefined))
  },
  read(input, indent) {
    const { text } = input
    return [
      read(input, indent, 'inline') ?? {
        type: 'rawInline',
        reason: 'unclosed-comment',
        value: text,
        position: span(0, text.length),
      },
    ]
  },
}

/**
 * Comments as literal spans, which the search for a closing tag skips. Browsers treat `<!-->` as a complete comment.
 */
export const commentSpans: LiteralSpan[] = [
  { opener: /\{\/\*/, end: (lookahead, from) => commentEnd(lookahead, from, JSX) },
  { opener: /<!--/, end: (lookahead, from) => lookahead.after(HTML.pattern, from + 2) },
]
