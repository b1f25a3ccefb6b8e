import { matchAt } from '../lines.ts'
import type { Lookahead } from './lookahead.ts'

const NOT_CLOSED = -1
const CLOSERS: Record<string, string> = { '{': '}', '(': ')', '[': ']', '`': '`' }

const BRACES = /[{}]/g
const BRACES_IN_PARAGRAPH = /[{}]|(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/g
// A quote after a letter is an apostrophe in JSX text, and `//` after a colon is part of a URL.
const IN_CODE = /[{}()[\]`]|"(?:[^"\\\r\n]|\\.)*"|(?<!\w)'(?:[^'\\\r\n]|\\.)*'|(?<!\S)\/\/.*|\/\*/g
const IN_TEMPLATE = /\\[^]|`|\$\{/g

/** The offset after the brace that balances the one at `start`, counted without regard to strings. */
export function braceEnd(lookahead: Lookahead, start: number, spansBlankLines: boolean): number | undefined {
  const ends = lookahead.cache(spansBlankLines ? '{' : '{ in paragraph')
  const pattern = spansBlankLines ? BRACES : BRACES_IN_PARAGRAPH
  const open: number[] = []
  for (let at = start; !ends.has(start);) {
    const match = matchAt(pattern, lookahead.text, at)
    at = pattern.lastIndex
    if (match?.[0] === '{') open.push(match.index)
    else if (match?.[0] === '}') ends.set(open.pop() ?? start, at)
    else for (const opener of open) ends.set(opener, NOT_CLOSED)
  }
  return result(lookahead, ends.get(start), spansBlankLines)
}

/** The offset after the bracket or backtick that closes the one at `start`, in JavaScript. */
export function bracketEnd(lookahead: Lookahead, start: number): number | undefined {
  const { text } = lookahead
  const ends = lookahead.cache('javascript')
  // The search for the end of an unclosed comment reaches the end of the text, and a cached result must report that
  // too.
  const reaches = lookahead.cache('reach of javascript')
  let unclosedComment = -1
  const open = [start]
  for (let at = start + 1; !ends.has(start);) {
    const opener = open[open.length - 1]
    const pattern = text[opener] === '`' ? IN_TEMPLATE : IN_CODE
    const token = matchAt(pattern, text, at)?.[0]
    at = pattern.lastIndex
    if (!token) for (const unclosed of open) ends.set(unclosed, NOT_CLOSED)
    else if (token === CLOSERS[text[opener]]) {
      ends.set(open.pop() ?? start, at)
      if (unclosedComment > opener) reaches.set(opener, Infinity)
    } else if (token === '/*') at = lookahead.after(/\*\//g, at) ?? (unclosedComment = at)
    // Brackets of other kinds are not counted, since JSX text may hold `1)`.
    else if (token === text[opener] || ['{', '${', '`'].includes(token)) open.push(at - 1)
  }
  lookahead.reached(reaches.get(start) ?? 0)
  return result(lookahead, ends.get(start), true)
}

function result(lookahead: Lookahead, end: number | undefined, isUnbounded: boolean): number | undefined {
  if (end === NOT_CLOSED) end = undefined
  lookahead.reached(end ?? (isUnbounded ? Infinity : 0))
  return end
}
