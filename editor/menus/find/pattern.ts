/** What the writer has asked Find for. */
export interface Query {
  text: string
  matchCase?: boolean
  wholeWord?: boolean
  /** Whether `text` is a regular expression, and `$1` in a replacement is one of its groups. */
  regExp?: boolean
}

/** Scripts that have no spaces between words. In these, a word can end after any character. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'].map((name) => `\\p{scx=${name}}`)
const WORD_CHARACTER = `(?![${UNSPACED.join('')}])[\\p{L}\\p{M}\\p{N}_]`
/** Any place but one between two characters of a word. JavaScript's `\b` knows only ASCII. */
const WORD_EDGE = `(?!(?<=${WORD_CHARACTER})${WORD_CHARACTER})`

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '[ \u00A0]')

/** The `u` flag refuses needless escapes such as `\-` and `\_`, which most other tools take. */
const withPlainEscapes = (source: string): string =>
  source.replace(/\\([^\p{L}\p{N}])/gu, (_, sign: string) => `\\u{${sign.codePointAt(0)?.toString(16)}}`)

/**
 * The global expression that finds a query.
 *
 * @throws A `SyntaxError` if the query is a bad regular expression.
 */
export function patternOf({ text, matchCase, wholeWord, regExp }: Query): RegExp {
  const flags = matchCase ? 'gmu' : 'gimu'
  // It is compiled alone first, because `a)(b` would be valid inside the group that we add.
  const pattern = new RegExp(regExp ? withPlainEscapes(text) : literally(text), flags)
  return wholeWord ? new RegExp(`${WORD_EDGE}(?:${pattern.source})${WORD_EDGE}`, flags) : pattern
}

/** What is wrong with a query, in the browser's words, or nothing. */
export function problemWith(query: Query): string | undefined {
  try {
    patternOf(query)
  } catch (error) {
    // The reason comes last. Chromium puts the whole expression before it.
    return (error as Error).message.split(': ').at(-1)
  }
}

/** A replacement with `$1`, `$<name>`, `$&` and `$$` filled in from a match. One that names no group stays as it is. */
export function expand(replacement: string, found: RegExpExecArray): string {
  return replacement.replace(/\$(?:([$&])|(\d)(\d?)|<([^>]*)>)/g, (written, sign, first, second, name) => {
    if (sign) return sign === '$' ? '$' : found[0]
    if (name !== undefined) return found.groups && name in found.groups ? (found.groups[name] ?? '') : written
    const isGroup = (digits: string) => Number(digits) > 0 && Number(digits) < found.length
    if (isGroup(first + second)) return found[Number(first + second)] ?? ''
    return isGroup(first) ? (found[Number(first)] ?? '') + second : written
  })
}
