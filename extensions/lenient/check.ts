import { fix, on, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { bodyOf } from '../readme-checks.ts'

/** Two equal runs of markers with a space just inside one of them, or underscores around the end of a word. */
const LOOSE_PAIR =
  /(?<!\*)(\*{1,3})(?=[ \t]|[^*\r\n]*[ \t]\*)([^*\r\n]+)\1(?!\*)|(?<![\p{L}\p{N}_])(_{1,2})(?=[ \t]|[^_\r\n]*[ \t]_)([^_\r\n]+)\3(?![\p{L}\p{N}_])|(?<=[\p{L}\p{N}])(_)([a-z\d]+)_(?![\p{L}\p{N}_])/giu

const SHOW_AS_TEXT = 'Show it as text'

/** Prose in which ReadMe finds markup that was not meant, or misses some that was. */
export const proseRules: Rule[] = [
  onText(LOOSE_PAIR, ({ match, range, isEscaped }, context) => {
    const [markers, inside] = match.slice(1).filter(Boolean)
    const { length } = match[0]
    if (!inside.trim()) return
    if (!bodyOf(context)) {
      const guard = `<span>${markers.replace(/./g, '\\$&')}</span>`
      const quickFix = fix(
        SHOW_AS_TEXT,
        context.replace(range(0, markers.length), guard),
        context.replace(range(length - markers.length), guard),
      )
      const message = `ReadMe shows ${quoted(inside.trim())} ${markers.length > 1 ? 'in bold' : 'in italics'} and drops the “${markers}” round it, even when they are escaped.`
      return context.warn('accidental-emphasis', range(), message, quickFix)
    }
    if (markers.length < 2 || isEscaped(0)) return
    const [from, to] = [length - markers.length - inside.trimStart().length, markers.length + inside.trimEnd().length]
    const space = (offset: number): string => (/\S/.test(context.section.text.charAt(offset)) ? ' ' : '')
    const [start, end] = range()
    const opener = from > markers.length ? [context.replace(range(0, from), space(start - 1) + markers)] : []
    const closer = to < length - markers.length ? [context.replace(range(to), markers + space(end))] : []
    const message = `Inside a component, a space just inside the “${markers}” keeps this from being bold.`
    context.warn('unread-markdown', range(), message, fix('Move the space out', opener, closer))
  }),

  on(['text'], (node, context) => {
    const { text } = context.section
    const [from, to] = [startOf(node), endOf(node)]
    // The parser gives a character reference with no semicolon its own text node. Before a space it is probably
    // intended, so it is not reported.
    if (
      text[from] !== '&' ||
      node.value.length > 1 ||
      !/^&[a-z]+$/i.test(text.slice(from, to)) ||
      !/[a-z=_]/i.test(text.charAt(to))
    )
      return
    if (text.slice(from, to) === '&nbsp') return
    const message = `ReadMe shows ${quoted(text.slice(from, to))} as “${node.value}”, even with no semicolon.`
    context.warn('accidental-entity', node, message, fix(SHOW_AS_TEXT, context.replace([from, from + 1], '&amp;')))
  }),

  on(['heading'], (node, context) => {
    const from = startOf(node)
    const { section } = context
    if (!/^#\d/.test(section.text.slice(from, from + 2)) || section.lineStart(from) !== from) return
    const message = 'A “#” at the start of a line makes a heading, even with no space after it.'
    context.warn('accidental-heading', node, message, fix(SHOW_AS_TEXT, context.insert(from, '\\')))
  }),
]
