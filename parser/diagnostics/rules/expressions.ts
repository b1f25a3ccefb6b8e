import type { RootContent } from 'mdast'
import { lineEnd, lineStart } from '../../lines.ts'
import { braceEnd } from '../../lookahead/brackets.ts'
import { endOf, startOf } from '../../position.ts'
import { firstNonStatement, isNotExpression } from '../javascript.ts'
import type { Place } from '../place.ts'
import { fix, type Fix, on, quoted, type Range, type Rule } from '../rule.ts'
import { onText } from '../spelling.ts'
import { reportFallback } from './tables.ts'

/** What evaluates to nothing, or to a bare number, as the `{3}` of a pattern does. */
const LOSES_BRACES = /^(?:|null|undefined|true|false|\d+(?: *, *\d+)*)$/
const MARKDOWN = /\*\*\S|\]\(|`[^`]+`|^\*[^*]+\*$/
const DECLARED = /\b(?:const|let|var|function|class|as)\s+([A-Z]\w*)/g
const IMPORT = /^import\s(?:[^"']{0,500}\sfrom\s*)?["']([^"'\r\n]*)["']/gm

function escapeBraces(place: Place): Fix | false {
  const source = place.source()
  // A guard round an expression would be round text then.
  if (place.node.data?.guarded) return false
  const braces = [...source.text.matchAll(/\\[^]|[{}]/g)].filter(([brace]) => brace.length === 1)
  return fix(
    'Show the braces as text',
    braces.map(({ index }) => place.insert(source.start(index), '\\')),
  )
}

function reportUnpaired(at: Range, place: Place): void {
  const mend = fix('Show the brace as text', place.replace(at, '\\{'))
  if (place.table) return reportFallback(place, at, 'A “{” with no “}”', mend)
  place.report('unpaired-brace', at, 'A “{” with no “}” inside a component makes the whole page fail.', mend)
}

/** Reports a block that is prose, but starts with `import ` or `export `. */
function reportProse(node: RootContent, place: Place): void {
  const { text } = place.section
  const from = startOf(node)
  const message = `ReadMe takes a paragraph that starts with “${text.slice(from, from + 6)}” for JavaScript, and the whole page fails.`
  const mend = fix('Show it as text', place.replace([from, from + 1], `&#${text.charCodeAt(from)};`))
  place.report('invalid-esm', [from, Math.min(endOf(node), lineEnd(text, from))], message, mend)
}

/** Braces, and `import` and `export` lines. */
export const expressionRules: Rule[] = [
  onText(/\{/g, ({ range, isEscaped }, place) => {
    const holder = place.table ?? place.body
    if (!holder || isEscaped(0)) return
    // In a body the closing brace may come after a blank line.
    const end = braceEnd(place.section.lookahead, range()[0], true) ?? Infinity
    if (end > endOf(holder)) reportUnpaired(range(), place)
  }),

  on(['raw', 'rawInline'], (node, place) => {
    if (node.reason === 'unclosed-expression') reportUnpaired(node, place)
  }),

  on(['mdxTextExpression', 'mdxFlowExpression'], (node, place) => {
    const code = node.value.trim()
    if (LOSES_BRACES.test(code)) {
      const shown = /\d/.test(code) ? `only “${code.slice(code.lastIndexOf(',') + 1).trim()}”` : 'nothing'
      return place.report(
        'vanishing-braces',
        node,
        `ReadMe runs ${quoted(`{${code}}`)} as JavaScript, and shows ${shown}.`,
        escapeBraces(place),
      )
    }
    if (place.table) {
      if (isNotExpression(code))
        reportFallback(place, node, 'Text in braces that is not JavaScript', escapeBraces(place))
      return
    }
    // JSON is meant to show as typed. `a **b** c` is JavaScript, but not what anyone means by it.
    const isProse =
      !code.startsWith('"') &&
      (/^[^<"'`]*?\*\*\w[^*]*\*\*/.test(code) || (MARKDOWN.test(code) && isNotExpression(code)))
    if (!isProse) return
    place.report(
      'unread-markdown',
      node,
      'Markdown between braces is not read, so it shows as typed.',
      escapeBraces(place),
    )
  }),

  on(['paragraph'], (node, place) => {
    const { text } = place.section
    const from = startOf(node)
    const startsWithWord = !place.parent && /^(?:import|export) /.test(text.slice(from, from + 7))
    const isAtMargin = !from || '\r\n\uFEFF'.includes(text[from - 1])
    // What follows an embed on the next line is still in its paragraph.
    if (startsWithWord && isAtMargin && place.previous?.type !== 'embed') reportProse(node, place)
  }),

  onText(/^export (?:const [A-Z]\w* =|function [A-Z]\w*\()/g, ({ range }, place) => {
    if (!place.body || place.index) return
    place.report('unread-esm', range(), 'Inside a component this shows as text. Move it to the top level of the page.')
  }),

  on(['mdxjsEsm'], (node, place) => {
    const { value } = node
    const base = startOf(node)
    for (const [, name] of value.matchAll(DECLARED)) place.section.facts.exports.push(name)
    for (const { 0: all, 1: module, index } of value.matchAll(IMPORT)) {
      if (module === 'react') continue
      place.report(
        'ignored-import',
        [base + index, base + index + all.length],
        'ReadMe ignores this: only “react” can be imported.',
      )
    }

    const fault = firstNonStatement(value)
    if (fault === undefined) return
    const from = lineStart(value, fault)
    if (!from && !/^export (?:const|let|var|function|class) |^[^\r\n]*[{;]/.test(value)) return reportProse(node, place)
    const at: Range = [base + from, base + lineEnd(value, fault)]
    const isProse = from > 0 && !/^(?:import|export) |[=;{}]/.test(value.slice(from, lineEnd(value, fault)))
    if (isProse) {
      const message = 'Text directly under an import or export is taken for JavaScript, and the whole page fails.'
      return place.report(
        'invalid-esm',
        at,
        message,
        fix('Add a blank line', place.insert(base + from, place.newline())),
      )
    }
    place.report('invalid-esm', at, 'ReadMe takes this for JavaScript, which it is not, and the whole page fails.')
  }),
]
