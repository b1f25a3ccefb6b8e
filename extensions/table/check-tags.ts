import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { type Finding, fix, on, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { attributesOf, tagsOf } from '../../parser/diagnostics/spelling.ts'
import { childrenOf, type Element, walk } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement, propsOf } from '../../parser/props.ts'
import { holdsMarkdown, tableOf } from '../readme-checks.ts'

const needsMarkdown = new WeakMap<Element, boolean>()

/** Reports something that makes ReadMe stop parsing the enclosing table and output it as raw HTML. */
export function reportFallback(context: RuleContext, at: Range, cause: string, quickFix?: Finding['fix']): void {
  const table = tableOf(context)
  if (!table) return
  // A plain HTML table looks the same either way.
  if (!needsMarkdown.has(table)) needsMarkdown.set(table, holdsMarkdown([table], ['mdxTextExpression']))
  if (!needsMarkdown.get(table)) return
  context.warn('table-fallback', at, `${cause} makes ReadMe show all the Markdown in this table as typed.`, quickFix)
}

/** Whether some cell that `align` would move has no alignment of its own. */
function losesAlignment(table: Element, sides: string[]): boolean {
  let [hasHeader, hasAttributes, isUnaligned] = [false, false, false]
  walk(table, (node) => {
    hasHeader ||= isElement(node, 'thead', 'th')
    if (!isElement(node, 'tr')) return
    childrenOf(node)
      .filter((cell) => isElement(cell, 'td', 'th'))
      .forEach((cell, column) => {
        const { style, align } = propsOf(cell)
        hasHeader ||= cell.name === 'th'
        hasAttributes ||= cell.attributes.length > 0
        isUnaligned ||=
          /center|right/.test(sides[column] ?? '') && !align && !/text-?align/i.test(JSON.stringify(style ?? ''))
      })
    return false
  })
  return isUnaligned && (hasAttributes || !hasHeader)
}

/** Tables written with tags. Braces in them are checked by `expressionRules`. */
export const tagTableRules: Rule[] = [
  on(['htmlComment', 'inlineHtmlComment'], (node, context) => {
    if (!tableOf(context)) return
    const [from, to] = [startOf(node), endOf(node)]
    const canConvert = !node.value.includes('*/') && !node.data?.guarded
    const quickFix =
      canConvert &&
      fix('Make it a {/* comment */}', context.replace([from, from + 4], '{/*'), context.replace([to - 3, to], '*/}'))
    reportFallback(context, node, 'An HTML comment', quickFix)
  }),

  on(['variable', 'glossaryTerm'], (node, context) => {
    if (!tableOf(context) || (node.type === 'variable' && !node.legacy)) return
    const { previous, parent } = context
    const startsLine = previous
      ? previous.type === 'break' || (previous.type === 'text' && /[\r\n]$/.test(previous.value))
      : parent?.node.type === 'paragraph' && isElement(parent.parent?.node, 'td', 'th')
    if (!startsLine) return
    const name = node.type === 'variable' ? node.name : node.term
    const tag = node.type === 'variable' ? `<Variable name="${name}" />` : `<Glossary>${name}</Glossary>`
    const spelling = node.type === 'variable' && /^\w+$/.test(name) ? `{user.${name}}` : tag
    const quickFix = !/["{&\\*]/.test(name) && fix(`Write it as ${spelling}`, context.replace(node, spelling))
    reportFallback(context, node, 'A <<name>> at the start of a cell or line', quickFix)
  }),

  on(['mdxJsxFlowElement'], (node, context) => {
    const { section } = context
    const [first, last] = [node.children[0], node.children.at(-1)]
    if (!tableOf(context) || (node.name !== 'td' && node.name !== 'th') || !last) return
    if (section.isOneLine(startOf(first), endOf(last))) return
    // ReadMe extracts HTML blocks before it parses the table, so their lines do not count.
    if (first === last && isElement(first, 'HTMLBlock')) return
    const { opener, closer } = tagsOf(node, context)
    if (!section.isOneLine(opener[1], startOf(first))) return
    const closesOnLine = closer && section.isOneLine(endOf(last), closer[0])
    const edits = [opener[1], ...(closesOnLine ? [closer[0]] : [])].map((offset) =>
      context.insert(offset, context.newline()),
    )
    // No fix for lists and code, whose indentation depends on where the first line starts.
    const quickFix =
      node.children.every(({ type }) => type !== 'list' && type !== 'code') && fix('Start it on a new line', edits)
    reportFallback(context, opener, `Content of several lines that starts on the line of its <${node.name}>`, quickFix)
  }),

  on(['magicBlock'], (node, context) => {
    if (tableOf(context))
      context.warn('unread-magic-block', node, 'A magic block is not read in a cell of this kind of table.')
  }),

  on(['mdxJsxFlowElement'], (node, context) => {
    const align = node.name === 'Table' && attributesOf(node).findLast(({ name }) => name === 'align')
    if (
      !align ||
      !align.value ||
      typeof align.value === 'string' ||
      !losesAlignment(node, align.value.value.split(','))
    )
      return
    const message =
      '“align” is ignored when a table has no header or any cell has attributes. Give each cell a textAlign style.'
    context.warn('ignored-attribute', align, message)
  }),
]
