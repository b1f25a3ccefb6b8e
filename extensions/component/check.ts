import { toString } from 'mdast-util-to-string'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, fix, type Fix, lettersOf, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { tagsOf } from '../../parser/diagnostics/spelling.ts'
import { BLANK_LINE } from '../../parser/lines.ts'
import { childrenOf, type Element } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement, propsOf } from '../../parser/props.ts'
import { isComponentName } from '../../parser/tag-names.ts'
import { holdsMarkdown, tableOf } from '../readme-checks.ts'
import { BUILT_IN } from './built-in.ts'
import { isInlineTag } from './element-end.ts'

const COMMENTS = ['jsxComment', 'htmlComment']
const BLOCK_MARKER = /^(?:\d{1,9}[.)](?= |$)|[-+*](?= |$)|#{1,6} |>)/
/** Backslash escapes that prevent formatting, so that the text changes if ReadMe drops them. */
const ESCAPED_PAIR = /\\([*_`~]).*\\\1|\\\[.*\]\\?\(/

function toPair(element: Element, context: RuleContext): Fix | undefined {
  const { term, label, href } = propsOf(element)
  const text = element.name === 'Glossary' ? term : (label ?? href)
  const source = context.source()
  if (typeof text !== 'string' || /[<{*`[\\\n]/.test(text) || !source.text.endsWith('>')) return
  const end = source.range(source.text.slice(0, source.text.lastIndexOf('/')).trimEnd().length, source.text.length)
  return fix('Give it a closing tag', context.replace(end, `>${text}</${element.name}>`))
}

function toPlainLink(element: Element, context: RuleContext): Fix | undefined {
  const { opener, closer } = tagsOf(element, context)
  if (element.name !== 'Anchor' || !closer) return
  return fix(
    'Use an <a> tag',
    context.replace(context.source(opener).range(0, '<Anchor'.length), '<a'),
    context.replace(closer, '</a>'),
  )
}

/** Components and HTML elements that are unknown, misplaced or have content that ReadMe mishandles. */
export const componentRules: Rule[] = [
  on(ELEMENTS, (node, context) => {
    const name = node.name ?? ''
    if (!isComponentName(name) || BUILT_IN.has(name)) return
    const at = tagsOf(node, context).opener
    const message = `This project has no component named ${name}, so ReadMe leaves it out with all that it holds.`
    // ReadMe compares names by their letters only, so `<Support_hours />` finds `SupportHours`. `TutorialTile` used to
    // be built in, so pages use it without defining it.
    context.ask(
      (page) =>
        !(page.defines('components', name, lettersOf) ?? name !== 'TutorialTile') && {
          code: 'unknown-component',
          at,
          message,
        },
    )
  }),

  on(['mdxJsxTextElement'], (node, context) => {
    if (node.name !== 'Anchor' && node.name !== 'Glossary') return
    if (!node.data?.paired && context.next) {
      const message = `A self-closed <${node.name} /> swallows the rest of its paragraph.`
      context.error('self-closed-inline', node, message, toPair(node, context))
    }
    const [first] = node.children
    const isReread =
      (first?.type === 'text' && BLOCK_MARKER.test(first.value)) ||
      ESCAPED_PAIR.test(context.source().text.slice(0, 1000))
    if (!first || !isReread) return
    const message = `ReadMe reads the text of <${node.name}> as Markdown a second time, so this turns into formatting.`
    context.warn(
      'reparsed-text',
      [startOf(first), endOf(node.children.at(-1) ?? first)],
      message,
      toPlainLink(node, context),
    )
  }),

  on(['mdxJsxTextElement'], (node, context) => {
    const name = node.name ?? ''
    if (
      !isComponentName(name) ||
      isInlineTag(context.section.lookahead, name) ||
      tableOf(context) ||
      !toString(node).trim()
    )
      return
    const { opener, closer } = tagsOf(node, context)
    const source = context.source([opener[1], closer?.[0] ?? opener[1]])
    const breaks = [...source.text.matchAll(/(?:\r\n?|\n)[ \t>]*/g)]
    if (!breaks.length) return
    const edits = breaks.map(({ 0: gap, index }) => context.replace(source.range(index, index + gap.length), ' '))
    const message = `<${name}> starts in a sentence and goes on to another line, so ReadMe loses some of its text.`
    context.error('multiline-inline-component', node, message, fix('Put it on one line', edits))
  }),

  on(['mdxJsxFlowElement'], (node, context) => {
    const { previous, encodings } = context
    const name = node.name ?? ''
    const arePairs = isComponentName(name) && isElement(previous, name) && previous.data?.paired && node.data?.paired
    if (!arePairs || tableOf(context) || encodings.length || !context.section.isOneLine(endOf(previous), startOf(node)))
      return
    const quickFix = fix('Start a new line', context.replace([endOf(previous), startOf(node)], context.newline()))
    const message = `Two <${name}> on one line end up one inside the other.`
    context.warn('components-on-one-line', tagsOf(node, context).opener, message, quickFix)
  }),

  on(['mdxJsxFlowElement'], (node, context) => {
    if (node.name !== 'Tabs') return
    const children = childrenOf(node)
    // An unclosed `<Tab>` has its own diagnostic, which covers the content after it.
    if (children.some((child) => child.type === 'raw')) return
    for (const child of children) {
      if (isElement(child, 'Tab') || COMMENTS.includes(child.type) || child.type === 'mdxFlowExpression') continue
      context.warn('content-outside-tab', child, 'This is in <Tabs> but in no <Tab>, so it becomes a tab with no name.')
    }
  }),

  on(['mdxJsxFlowElement'], (node, context) => {
    const { parent, section, next } = context
    if ((node.name !== 'summary' && node.name !== 'figure') || tableOf(context) || context.encodings.length) return
    if (!section.isOneLine(startOf(node), endOf(node)) || !holdsMarkdown(node.children)) return
    if (node.name === 'summary') {
      if (context.index || !isElement(parent?.node, 'details') || !next || isElement(next)) return
      const before = section.text.slice(startOf(parent.node), startOf(node))
      if (BLANK_LINE.test(before) || !/[\r\n]/.test(before)) return
    }
    const message = `Markdown is not read in this <${node.name}>, so it shows as typed. HTML tags such as <b> work.`
    context.warn('unread-markdown', node, message)
  }),
]
