import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { lineEnd } from '../../parser/lines.ts'
import { startOf } from '../../parser/position.ts'
import { isHtmlName } from '../../parser/tag-names.ts'
import { reportVanishing } from '../component/check-tags.ts'

/** Problems in HTML that is output verbatim. */
export const htmlRules: Rule[] = [
  on(['html'], (node, context) => {
    const [tag, name] = /^<([A-Za-z][A-Za-z\d]*)>$/.exec(node.value) ?? []
    if (tag && !isHtmlName(name.toLowerCase())) reportVanishing(tag, node, context)

    if (!/^\s*<!--/.test(node.value) || node.value.includes('-->')) return
    const { text } = context.section
    const from = text.indexOf('<!--', startOf(node))
    const to = lineEnd(text, from)
    const message = 'This comment is never closed, so it hides the rest of the page. It needs a -->.'
    context.error(
      'unclosed-comment',
      [from, to],
      message,
      fix('End the comment on this line', context.insert(to, ' -->')),
    )
  }),
]
