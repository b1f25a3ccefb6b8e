import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { lineStart } from '../../parser/lines.ts'

/** Prose that is taken for front matter. */
export const frontMatterRules: Rule[] = [
  on(['yaml'], (node, context) => {
    const lines = node.value.split(/[\r\n]+/).filter((line) => line.trim())
    if (!lines.length || lines.some((line) => /^(?:[\w-]+|"[^"]*"|'[^']*') *:(?:\s|$)|^\{/.test(line))) return
    const source = context.source()
    const closer = lineStart(source.text, source.text.length)
    const quickFix = fix(
      'Make the lines rules',
      context.replace(source.range(0, 3), '***'),
      context.replace(source.range(closer, closer + 3), '***'),
    )
    context.warn(
      'accidental-front-matter',
      node,
      'Text between two “---” lines at the top of a page is taken for settings, and is not shown.',
      quickFix,
    )
  }),
]
