import type { RootContent } from 'mdast'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { fix, on, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import { lineEnd, lineStart } from '../../parser/lines.ts'
import { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { firstNonStatement } from '../expression/javascript.ts'
import { bodyOf } from '../readme-checks.ts'
import { hasKeywordAt } from './parse.ts'

const DECLARED = /\b(?:const|let|var|function|class|as)\s+([A-Z]\w*)/g
const IMPORT = /^import\s(?:[^"']{0,500}\sfrom\s*)?["']([^"'\r\n]*)["']/gm

/** Reports a block that is prose, but starts with `import ` or `export `. */
function reportProse(node: RootContent, context: RuleContext): void {
  const { text } = context.section
  const from = startOf(node)
  const message = `ReadMe takes a paragraph that starts with “${text.slice(from, from + 6)}” for JavaScript, and the whole page fails.`
  const quickFix = fix('Show it as text', context.replace([from, from + 1], `&#${text.charCodeAt(from)};`))
  context.error('invalid-esm', [from, Math.min(endOf(node), lineEnd(text, from))], message, quickFix)
}

/** `import` and `export` lines, and prose that is taken for them. */
export const esmRules: Rule[] = [
  on(['paragraph'], (node, context) => {
    const { text } = context.section
    const from = startOf(node)
    const startsWithWord = !context.parent && hasKeywordAt(text, from)
    const isAtMargin = !from || '\r\n\uFEFF'.includes(text[from - 1])
    // A line directly below an embed is still part of the embed's paragraph.
    if (startsWithWord && isAtMargin && context.previous?.type !== 'embed') reportProse(node, context)
  }),

  onText(/^export (?:const [A-Z]\w* =|function [A-Z]\w*\()/g, ({ range }, context) => {
    if (!bodyOf(context) || context.index) return
    context.warn('unread-esm', range(), 'Inside a component this shows as text. Move it to the top level of the page.')
  }),

  on(['mdxjsEsm'], (node, context) => {
    const { value } = node
    const base = startOf(node)
    for (const [, name] of value.matchAll(DECLARED)) context.section.facts.names.push({ kind: 'components', name })
    for (const { 0: all, 1: module, index } of value.matchAll(IMPORT)) {
      if (module === 'react') continue
      context.warn(
        'ignored-import',
        [base + index, base + index + all.length],
        'ReadMe ignores this: only “react” can be imported.',
      )
    }

    const fault = firstNonStatement(new Lookahead(value, context.section.lookahead.grammar))
    if (fault === undefined) return
    const from = lineStart(value, fault)
    if (!from && !/^export (?:const|let|var|function|class) |^[^\r\n]*[{;]/.test(value))
      return reportProse(node, context)
    const at: Range = [base + from, base + lineEnd(value, fault)]
    const isProse = from > 0 && !/^(?:import|export) |[=;{}]/.test(value.slice(from, lineEnd(value, fault)))
    if (isProse) {
      const message = 'Text directly under an import or export is taken for JavaScript, and the whole page fails.'
      return context.error(
        'invalid-esm',
        at,
        message,
        fix('Add a blank line', context.insert(base + from, context.newline())),
      )
    }
    context.error('invalid-esm', at, 'ReadMe takes this for JavaScript, which it is not, and the whole page fails.')
  }),
]
