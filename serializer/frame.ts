import { Excerpt } from '../parser/excerpt.ts'
import { containerPrefix, continuationOf, lineStart } from '../parser/lines.ts'
import type { Origin } from '../schema/read-blocks.ts'
import { applyEdits, diffText } from './diff.ts'

/*
 * Text is "framed" as it stands in the file, with the markers of its containers before each line but the first, and the
 * file's line endings. It is "plain" with neither.
 */

/** What starts each further line of a block: the indentation and quote markers of its first line. */
export function prefixOf({ text, from }: Pick<Origin, 'text' | 'from'>): string {
  const start = lineStart(text, from)
  return continuationOf(containerPrefix(text, start + Number(text[start] === '\uFEFF'), from))
}

/** The source of a block. */
export function sourceOf({ text, from, to }: Pick<Origin, 'text' | 'from' | 'to'>): string {
  return text.slice(from, to)
}

/** Makes a range of framed text plain. A line may have less than the whole prefix. */
export function unframe(text: string, prefix: string, from = 0, to = text.length): Excerpt {
  if (!prefix && !text.slice(from, to).includes('\r')) return Excerpt.slice(text, from, to)
  const quotes = prefix.split('>')
  const indent = quotes.pop() ?? ''
  const pattern = new RegExp(`(?:\\r\\n?|\\n)(?:[ \\t]*>){0,${quotes.length}}[ \\t]{0,${indent.length}}`, 'g')
  return Excerpt.decode(text, from, to, pattern, () => '\n')
}

/** Frames plain text. Blank lines get no trailing spaces. */
export function frame(plain: string, prefix: string, eol: string): string {
  return plain.replace(/\n(?=(\n)?)/g, (_, blank) => eol + (blank ? prefix.trimEnd() : prefix))
}

/**
 * Changes the part of a source that an excerpt was taken from, so that it stands for `plain`. Only what differs is
 * written, with `encode`.
 */
export function spliceExcerpt(
  source: string,
  excerpt: Excerpt,
  plain: string,
  encode: (text: string, next: string) => string,
): string {
  const old = excerpt.text
  const edits = diffText(old, plain).map(({ from, to, insert }) => {
    // A blank line may lack the prefix that it needs once it has text, so the line ending before it is written anew.
    if (old[from - 1] === '\n' && (old[from] ?? '\n') === '\n' && from === to)
      [from, insert] = [from - 1, `\n${insert}`]
    const [start, end] = excerpt.range(from, to)
    return { from: start, to: end, insert: encode(insert, old.charAt(to)) }
  })
  return applyEdits(source, edits, excerpt.start(0), excerpt.end(old.length))
}

/** Framed text for `plain` that keeps all it can of the bytes between two offsets of a block's source. */
export function spliceFramed(origin: Origin, from: number, to: number, plain: string, eol: string): string {
  const prefix = prefixOf(origin)
  const encode = (text: string, next: string): string =>
    next === '\n' && text.endsWith('\n')
      ? frame(text.slice(0, -1), prefix, eol) + eol + prefix.trimEnd()
      : frame(text, prefix, eol)
  return spliceExcerpt(origin.text, unframe(origin.text, prefix, from, to), plain, encode)
}
