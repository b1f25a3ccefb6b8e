import { isEmojiName } from '../../emoji-names.ts'
import { endOf, startOf } from '../../position.ts'
import { fix, on, quoted, type Rule } from '../rule.ts'
import { holdsMarkdown, onText } from '../spelling.ts'

/** Two equal runs of markers with a space just inside one of them, or underscores round the end of a word. */
const LOOSE_PAIR =
  /(?<!\*)(\*{1,3})(?=[ \t]|[^*\r\n]*[ \t]\*)([^*\r\n]+)\1(?!\*)|(?<![\p{L}\p{N}_])(_{1,2})(?=[ \t]|[^_\r\n]*[ \t]_)([^_\r\n]+)\3(?![\p{L}\p{N}_])|(?<=[\p{L}\p{N}])(_)([a-z\d]+)_(?![\p{L}\p{N}_])/giu

const SHOW_AS_TEXT = 'Show it as text'

/** Prose in which ReadMe finds markup that was not meant, or misses some that was. */
export const proseRules: Rule[] = [
  onText(LOOSE_PAIR, ({ match, range, isEscaped }, place) => {
    const [markers, inside] = match.slice(1).filter(Boolean)
    const { length } = match[0]
    if (!inside.trim()) return
    if (!place.body) {
      const guard = `<span>${markers.replace(/./g, '\\$&')}</span>`
      const mend = fix(
        SHOW_AS_TEXT,
        place.replace(range(0, markers.length), guard),
        place.replace(range(length - markers.length), guard),
      )
      const message = `ReadMe shows ${quoted(inside.trim())} ${markers.length > 1 ? 'in bold' : 'in italics'} and drops the “${markers}” round it, even when they are escaped.`
      return place.report('accidental-emphasis', range(), message, mend)
    }
    if (markers.length < 2 || isEscaped(0)) return
    const [from, to] = [length - markers.length - inside.trimStart().length, markers.length + inside.trimEnd().length]
    const space = (offset: number): string => (/\S/.test(place.section.text.charAt(offset)) ? ' ' : '')
    const [start, end] = range()
    const opener = from > markers.length ? [place.replace(range(0, from), space(start - 1) + markers)] : []
    const closer = to < length - markers.length ? [place.replace(range(to), markers + space(end))] : []
    const message = `Inside a component, a space just inside the “${markers}” keeps this from being bold.`
    place.report('unread-markdown', range(), message, fix('Move the space out', opener, closer))
  }),

  onText(/:([\w+-]{1,80}):/g, ({ match, range, isEscaped }, place) => {
    const isSpelledOut = place.source(range()).text === match[0]
    if (isEscaped(0) || !isSpelledOut || !isEmojiName(match[1])) return
    const mend = fix(SHOW_AS_TEXT, place.replace(range(0, 1), '\\:'))
    place.report('accidental-emoji', range(), `ReadMe shows ${quoted(match[0])} as an emoji.`, mend)
  }),

  on(['text'], (node, place) => {
    const { text } = place.section
    const [from, to] = [startOf(node), endOf(node)]
    // A reference with no semicolon is a node of its own. Before a space it is most likely meant.
    if (
      text[from] !== '&' ||
      node.value.length > 1 ||
      !/^&[a-z]+$/i.test(text.slice(from, to)) ||
      !/[a-z=_]/i.test(text.charAt(to))
    )
      return
    if (text.slice(from, to) === '&nbsp') return
    const message = `ReadMe shows ${quoted(text.slice(from, to))} as “${node.value}”, even with no semicolon.`
    place.report('accidental-entity', node, message, fix(SHOW_AS_TEXT, place.replace([from, from + 1], '&amp;')))
  }),

  // The asterisks may have been read as emphasis, so they are looked for in the source.
  onText(/\{(?=\/)/g, ({ range }, place) => {
    const { text, lookahead } = place.section
    const [from, to] = range()
    const end = text.startsWith('{/*', to - 1) && lookahead.after(/\*\/\}/g, to + 2)
    if (!end) return
    const mend = fix(SHOW_AS_TEXT, place.replace([from, to], '<span>\\{</span>'))
    place.report('accidental-comment', [from, end], 'ReadMe deletes this as a comment, even after a backslash.', mend)
  }),

  on(['heading'], (node, place) => {
    const from = startOf(node)
    const { section } = place
    if (!/^#\d/.test(section.text.slice(from, from + 2)) || section.lineStart(from) !== from) return
    const message = 'A “#” at the start of a line makes a heading, even with no space after it.'
    place.report('accidental-heading', node, message, fix(SHOW_AS_TEXT, place.insert(from, '\\')))
  }),

  on(['mdxTextExpression'], (node, place) => {
    if (place.parent?.node.type !== 'heading' || place.next || !/^#[\w-]+$/.test(node.value)) return
    place.report(
      'heading-id',
      node,
      `ReadMe shows this as typed. To set an id, write <h2 id="${node.value.slice(1)}">.`,
    )
  }),

  on(['htmlComment'], (node, place) => {
    const { next, section } = place
    if (
      !next ||
      place.table ||
      place.encodings.length ||
      !section.isOneLine(endOf(node), startOf(next)) ||
      !holdsMarkdown([next])
    )
      return
    const mend = fix('Start a new line', place.replace([endOf(node), startOf(next)], place.newline()))
    place.report('unread-markdown', next, 'Markdown is not read on a line that starts with an HTML comment.', mend)
  }),
]
