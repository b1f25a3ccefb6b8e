import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import { endsLine } from '../../parser/lines.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { holdsMarkdown, tableOf } from '../readme-checks.ts'

/** Comments with no end. */
export const unclosedCommentRule = on(['raw', 'rawInline'], (node, context) => {
  if (node.reason !== 'unclosed-comment') return
  const isHtml = node.value.startsWith('<')
  const message = isHtml
    ? 'This comment is never closed, so it hides the rest of the page. It needs a -->.'
    : 'This comment is never closed, so readers will see it. It needs a */}.'
  // How much of a sentence was meant to be hidden cannot be told.
  const isWholeLine = node.type === 'raw' && endsLine(context.section.text, endOf(node))
  const mend = isWholeLine && fix('End the comment on this line', context.insert(endOf(node), isHtml ? ' -->' : ' */}'))
  context.error('unclosed-comment', node, message, mend)
})

/** Comments, as ReadMe reads them. */
export const commentRules: Rule[] = [
  unclosedCommentRule,

  // The asterisks may have been read as emphasis, so they are looked for in the source.
  onText(/\{(?=\/)/g, ({ range }, context) => {
    const { text, lookahead } = context.section
    const [from, to] = range()
    const end = text.startsWith('{/*', to - 1) && lookahead.after(/\*\/\}/g, to + 2)
    if (!end) return
    const mend = fix('Show it as text', context.replace([from, to], '<span>\\{</span>'))
    context.warn('accidental-comment', [from, end], 'ReadMe deletes this as a comment, even after a backslash.', mend)
  }),

  on(['htmlComment'], (node, context) => {
    const { next, section } = context
    if (
      !next ||
      tableOf(context) ||
      context.encodings.length ||
      !section.isOneLine(endOf(node), startOf(next)) ||
      !holdsMarkdown([next])
    )
      return
    const mend = fix('Start a new line', context.replace([endOf(node), startOf(next)], context.newline()))
    context.warn('unread-markdown', next, 'Markdown is not read on a line that starts with an HTML comment.', mend)
  }),
]
