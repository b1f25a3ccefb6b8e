import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import { endsLine } from '../../parser/lines.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { holdsMarkdown, tableOf } from '../readme-checks.ts'

/** Reports comments that are never closed. */
export const unclosedCommentRule = on(['raw', 'rawInline'], (node, context) => {
  if (node.reason !== 'unclosed-comment') return
  const isHtml = node.value.startsWith('<')
  const message = isHtml
    ? 'This comment is never closed, so it hides the rest of the page. It needs a -->.'
    : 'This comment is never closed, so readers will see it. It needs a */}.'
  // Inside a sentence we cannot tell where the comment was meant to end, so there is no fix.
  const isWholeLine = node.type === 'raw' && endsLine(context.section.text, endOf(node))
  const quickFix =
    isWholeLine && fix('End the comment on this line', context.insert(endOf(node), isHtml ? ' -->' : ' */}'))
  context.error('unclosed-comment', node, message, quickFix)
})

/** Comments, as ReadMe reads them. */
export const commentRules: Rule[] = [
  unclosedCommentRule,

  // The asterisks may have been parsed as emphasis, so search the source and not the text node.
  onText(/\{(?=\/)/g, ({ range }, context) => {
    const { text, lookahead } = context.section
    const [from, to] = range()
    const end = text.startsWith('{/*', to - 1) && lookahead.after(/\*\/\}/g, to + 2)
    if (!end) return
    const quickFix = fix('Show it as text', context.replace([from, to], '<span>\\{</span>'))
    context.warn(
      'accidental-comment',
      [from, end],
      'ReadMe deletes this as a comment, even after a backslash.',
      quickFix,
    )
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
    const quickFix = fix('Start a new line', context.replace([endOf(node), startOf(next)], context.newline()))
    context.warn('unread-markdown', next, 'Markdown is not read on a line that starts with an HTML comment.', quickFix)
  }),
]
