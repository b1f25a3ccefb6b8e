import { Excerpt } from '../parser/excerpt.ts'
import { containerPrefix, continuationOf, lineStart } from '../parser/lines.ts'
import type { Origin } from '../schema/read-blocks.ts'
import { applyEdits, diffText } from './diff.ts'

/*
 * "Prefixed" text is as it appears in the file: every line but the first starts with its containers' indentation and
 * quote markers, and lines end as the file's do. "Unprefixed" text has no such prefixes, and its lines end in `\n`.
 */

/** The prefix of a block's continuation lines, derived from the indentation and markers on its first line. */
export function prefixOf({ text, from }: Pick<Origin, 'text' | 'from'>): string {
  const start = lineStart(text, from)
  return continuationOf(containerPrefix(text, start + Number(text[start] === '\uFEFF'), from))
}

/** The source of a block. */
export function sourceOf({ text, from, to }: Pick<Origin, 'text' | 'from' | 'to'>): string {
  return text.slice(from, to)
}

/**
 * Removes line prefixes from a range of text and normalizes its line endings. A line may have only part of the prefix.
 */
export function stripPrefixes(text: string, prefix: string, from = 0, to = text.length): Excerpt {
  if (!prefix && !text.slice(from, to).includes('\r')) return Excerpt.slice(text, from, to)
  const quotes = prefix.split('>')
  const indent = quotes.pop() ?? ''
  const pattern = new RegExp(`(?:\\r\\n?|\\n)(?:[ \\t]*>){0,${quotes.length}}[ \\t]{0,${indent.length}}`, 'g')
  return Excerpt.decode(text, from, to, pattern, () => '\n')
}

/** Adds line prefixes and the file's line endings to unprefixed text. Blank lines get no trailing spaces. */
export function addPrefixes(unprefixed: string, prefix: string, eol: string): string {
  return unprefixed.replace(/\n(?=(\n)?)/g, (_, blank) => eol + (blank ? prefix.trimEnd() : prefix))
}

/**
 * Returns an excerpt's source range, edited so that it decodes to `unprefixed`. Only the differences are written,
 * through `encode`.
 */
export function spliceExcerpt(
  source: string,
  excerpt: Excerpt,
  unprefixed: string,
  encode: (text: string, next: string) => string,
): string {
  const old = excerpt.text
  const edits = diffText(old, unprefixed).map(({ from, to, insert }) => {
    // A blank line may lack the prefix that it needs once it has text, so rewrite the line ending before it.
    if (old[from - 1] === '\n' && (old[from] ?? '\n') === '\n' && from === to)
      [from, insert] = [from - 1, `\n${insert}`]
    const [start, end] = excerpt.range(from, to)
    return { from: start, to: end, insert: encode(insert, old.charAt(to)) }
  })
  return applyEdits(source, edits, excerpt.start(0), excerpt.end(old.length))
}

/** Prefixes `unprefixed`, keeping as many bytes as possible from the range `from`–`to` of a block's source. */
export function splicePrefixed(origin: Origin, from: number, to: number, unprefixed: string, eol: string): string {
  const prefix = prefixOf(origin)
  const encode = (text: string, next: string): string =>
    next === '\n' && text.endsWith('\n')
      ? addPrefixes(text.slice(0, -1), prefix, eol) + eol + prefix.trimEnd()
      : addPrefixes(text, prefix, eol)
  return spliceExcerpt(origin.text, stripPrefixes(origin.text, prefix, from, to), unprefixed, encode)
}
