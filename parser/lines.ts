const isLineEnding = (character: string): boolean => character === '\n' || character === '\r'

/** The offset of the first character of the line that holds `offset`. */
export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isLineEnding(text[offset - 1])) offset--
  return offset
}

/** The offset of the first line ending from `offset` on, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isLineEnding(text[offset])) offset++
  return offset
}

/** The offset at which the line after the one that holds `offset` starts, or the end of the text. */
export function nextLine(text: string, offset: number): number {
  const end = lineEnd(text, offset)
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1))
}

/** Matches a sticky or global pattern from an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** Whether there are only spaces and tabs between an offset and the end of its line. */
export function endsLine(text: string, offset: number): boolean {
  return !!matchAt(/[ \t]*(?:[\r\n]|$)/y, text, offset)
}

/** The offset after the last character before `to` that is not whitespace. */
export function trimmedEnd(text: string, from: number, to: number): number {
  while (to > from && ' \t\r\n'.includes(text[to - 1])) to--
  return to
}

/** A blank line, with the line endings on both sides. Quote markers do not count as content. */
export const BLANK_LINE = /(?:\r\n|\n|\r(?!\n))[ \t>]*[\r\n]/

/** The next blank line, or the end of the text. */
export const NEXT_BLANK_LINE = new RegExp(`${BLANK_LINE.source}|$`, 'g')

/** The indentation and container markers (`>`, list markers, `[^label]:`) that start a line, up to `limit`. */
export function containerPrefix(text: string, start: number, limit: number): string {
  return /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])(?=[ \t])|\[\^[^\s\]]+\]:)*/.exec(text.slice(start, limit))?.[0] ?? ''
}

/** The width of a line prefix in columns, with tab stops every four. */
export function columns(prefix: string): number {
  let width = 0
  for (const character of prefix) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}

/** Removes up to `width` columns of indentation from each line but the first. */
export function dedent(text: string, width: number): string {
  if (!width) return text
  return text.replace(/(?<=[\r\n])[ \t]+/g, (indent) => {
    let length = 0
    while (length < indent.length && columns(indent.slice(0, length + 1)) <= width) length++
    return indent.slice(length)
  })
}

/** Turns a first line's prefix into that of continuation lines: quote markers stay, and other markers become spaces. */
export function continuationOf(prefix: string): string {
  return prefix.replace(/\[\^[^\]]+\]: ?/g, '    ').replace(/[^ \t>]/g, ' ')
}
