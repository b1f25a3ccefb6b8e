import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { on, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { lineEnd, lineStart } from '../../parser/lines.ts'

/** The ranges of the current code block's opening and closing fences, if it is fenced. */
export function fenceOf(context: RuleContext): { marker: string; opener: Range; closer?: Range } | undefined {
  const source = context.source()
  const { text } = source
  const [marker] = /^(?:`{3,}|~{3,})/.exec(text) ?? []
  if (!marker) return
  const lastLine = lineStart(text, text.length)
  const [, margin, closer] = /^([ \t>]*)(`+|~+)[ \t]*$/.exec(text.slice(lastLine)) ?? []
  const isClosed = lastLine > 0 && closer?.startsWith(marker)
  const from = lastLine + margin?.length
  return {
    marker,
    opener: source.range(0, marker.length),
    closer: isClosed ? source.range(from, from + closer.length) : undefined,
  }
}

/** Fences that are never closed. */
export const codeBlockRules: Rule[] = [
  on(['code'], (node, context) => {
    const fence = node.value && fenceOf(context)
    if (!fence || fence.closer) return
    const source = context.source()
    const end = context.parent ? 'of what holds it' : 'of the page'
    const message = `This code is never closed with ${fence.marker.slice(0, 10)}, so it runs to the end ${end}.`
    context.warn('unclosed-fence', source.range(0, lineEnd(source.text, 0)), message)
  }),
]
