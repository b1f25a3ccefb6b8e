import { rawStart } from '../../parser/constructs/raw.ts'
import type { Scanned } from '../../parser/constructs/scanned.ts'
import { dedent, endsLine, lineEnd } from '../../parser/lines.ts'
import { braceEnd, bracketEnd } from '../../parser/lookahead/brackets.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { span } from '../../parser/position.ts'

/** The end of an expression. ReadMe just counts braces, while MDX ignores those in strings and comments. */
function expressionEnd(lookahead: Lookahead, from: number, spansBlankLines: boolean): number | undefined {
  const counted = braceEnd(lookahead, from, spansBlankLines)
  const mayDiffer = lookahead.grammar?.isJsx && (!counted || /["'`/]/.test(lookahead.text.slice(from, counted)))
  return (mayDiffer && bracketEnd(lookahead, from)) || counted
}

/** `{…}` in a sentence. The strings of a magic block have no expressions. */
export const expressionText: Scanned = {
  name: 'inlineExpression',
  starts: '{',
  scan: ({ lookahead, from, scope }) => (scope.within === 'json' ? undefined : expressionEnd(lookahead, from, false)),
  read: ({ text }) => [
    // Markdown ignores the indentation of a paragraph's lines, so all of it is removed.
    { type: 'mdxTextExpression', value: dedent(text.slice(1, -1), Infinity), position: span(0, text.length) },
  ],
}

/** `{…}` as a block of several lines, which may start with tags. */
export const expressionFlow: Scanned = {
  name: 'expression',
  starts: '{',
  scan({ lookahead, from, scope, interrupts }) {
    if (interrupts || scope.within === 'json') return
    const { text } = lookahead
    const end = expressionEnd(lookahead, from, true)
    return end && end > lineEnd(text, from) && endsLine(text, end) && !text.startsWith('{/*', from) ? end : undefined
  },
  read(input, indent) {
    const { text, lookahead } = input
    if (expressionEnd(lookahead, 0, true) !== text.length) return rawStart(input, 1, 'unclosed-expression')
    return [{ type: 'mdxFlowExpression', value: dedent(text.slice(1, -1), indent), position: span(0, text.length) }]
  },
}
