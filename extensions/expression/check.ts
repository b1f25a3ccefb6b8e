import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { fix, type Fix, on, quoted, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import { braceEnd } from '../../parser/lookahead/brackets.ts'
import { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { endOf } from '../../parser/position.ts'
import { bodyOf, tableOf } from '../readme-checks.ts'
import { reportFallback } from '../table/check-tags.ts'
import { isNotExpression } from './javascript.ts'

/** What evaluates to nothing, or to a bare number, as the `{3}` of a pattern does. */
const LOSES_BRACES = /^(?:|null|undefined|true|false|\d+(?: *, *\d+)*)$/
const MARKDOWN = /\*\*\S|\]\(|`[^`]+`|^\*[^*]+\*$/

/** The fix that escapes an expression's braces, so that it shows as text. */
export function escapeBraces(context: RuleContext): Fix | false {
  const source = context.source()
  // With the braces escaped, the escaping `<span>` around the expression would wrap plain text.
  if (context.node.data?.guarded) return false
  const braces = [...source.text.matchAll(/\\[^]|[{}]/g)].filter(([brace]) => brace.length === 1)
  return fix(
    'Show the braces as text',
    braces.map(({ index }) => context.insert(source.start(index), '\\')),
  )
}

function reportUnpaired(at: Range, context: RuleContext): void {
  const quickFix = fix('Show the brace as text', context.replace(at, '\\{'))
  if (tableOf(context)) return reportFallback(context, at, 'A “{” with no “}”', quickFix)
  context.error('unpaired-brace', at, 'A “{” with no “}” inside a component makes the whole page fail.', quickFix)
}

/** Braces that are unpaired, or that ReadMe evaluates or shows in a way that was not intended. */
export const expressionRules: Rule[] = [
  onText(/\{/g, ({ range, isEscaped }, context) => {
    const holder = tableOf(context) ?? bodyOf(context)
    if (!holder || isEscaped(0)) return
    // In a body the closing brace may come after a blank line.
    const end = braceEnd(context.section.lookahead, range()[0], true) ?? Infinity
    if (end > endOf(holder)) reportUnpaired(range(), context)
  }),

  on(['mdxTextExpression'], (node, context) => {
    if (context.parent?.node.type !== 'heading' || context.next || !/^#[\w-]+$/.test(node.value)) return
    context.warn(
      'heading-id',
      node,
      `ReadMe shows this as typed. To set an id, write <h2 id="${node.value.slice(1)}">.`,
    )
  }),

  on(['raw', 'rawInline'], (node, context) => {
    if (node.reason === 'unclosed-expression') reportUnpaired(node, context)
  }),

  on(['mdxTextExpression', 'mdxFlowExpression'], (node, context) => {
    const code = node.value.trim()
    const isNotCode = (): boolean => isNotExpression(new Lookahead(code, context.section.lookahead.grammar))
    if (LOSES_BRACES.test(code)) {
      const shown = /\d/.test(code) ? `only “${code.slice(code.lastIndexOf(',') + 1).trim()}”` : 'nothing'
      return context.warn(
        'vanishing-braces',
        node,
        `ReadMe runs ${quoted(`{${code}}`)} as JavaScript, and shows ${shown}.`,
        escapeBraces(context),
      )
    }
    if (tableOf(context)) {
      if (isNotCode()) reportFallback(context, node, 'Text in braces that is not JavaScript', escapeBraces(context))
      return
    }
    // JSON is meant to show as typed. `a **b** c` is valid JavaScript, but is surely meant as Markdown.
    const isProse =
      !code.startsWith('"') && (/^[^<"'`]*?\*\*\w[^*]*\*\*/.test(code) || (MARKDOWN.test(code) && isNotCode()))
    if (!isProse) return
    context.warn(
      'unread-markdown',
      node,
      'Markdown between braces is not read, so it shows as typed.',
      escapeBraces(context),
    )
  }),
]
