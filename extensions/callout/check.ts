import { nameToEmoji } from 'gemoji'
import type { RootContent } from 'mdast'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { ELEMENTS, fix, type Fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { attributesOf, onText } from '../../parser/diagnostics/spelling.ts'
import { childrenOf, walk } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement, propsOf, takeFlag } from '../../parser/props.ts'
import { isComponentName } from '../../parser/tag-names.ts'
import type { CalloutNode } from './parse.ts'
import { leadingEmoji, themeOfIcon } from './themes.ts'

/** The callout emoji that corresponds to each of GitHub's alert types. */
const ALERTS: Record<string, string> = { NOTE: '📘', TIP: '👍', IMPORTANT: '📘', WARNING: '🚧', CAUTION: '🛑' }

const isSelfClosed = (node: RootContent): boolean => isElement(node) && isComponentName(node.name) && !node.data?.paired

/** The edits that remove a quote's own `>` from each of its lines after the first. */
function unquoteRest(context: RuleContext, indent = ''): TextEdit[] {
  const source = context.source()
  const outer = context.margin.split('>').length - 1
  const marker = new RegExp(`([\\r\\n](?:[ \\t]*>){${outer}}[ \\t]*)> ?(?=(.?))`, 'g')
  return [...source.text.matchAll(marker)].map(({ 0: all, 1: kept, 2: next, index }) =>
    context.replace(source.range(index + kept.length, index + all.length), next && indent),
  )
}

/** The callout's title, if it is on the same line as the emoji. */
function titleOf({ children: [first], position }: CalloutNode, context: RuleContext): RootContent | undefined {
  if (first?.type !== 'heading') return
  return /[\r\n]/.test(context.source([startOf({ position }), startOf(first)]).text) ? undefined : first
}

function toComponent(callout: CalloutNode, title: RootContent, context: RuleContext): Fix | undefined {
  const { text } = context.source()
  // In a component's body ReadMe does not resolve outside definitions or repair loose emphasis, and fails on an
  // unpaired brace. The fix is not offered if it could run into any of these.
  let isSafe = !context.encodings.length
  walk(callout, (node) => {
    if (node.type.endsWith('Reference') || (node.type === 'text' && /\{|\*\*/.test(node.value))) isSafe = false
    if ((node.type === 'strong' || node.type === 'emphasis') && /^[*_]+ | [*_]+$/.test(context.source(node).text))
      isSafe = false
  })
  if (!isSafe || /[\r\n]/.test(context.source(title).text) || !text.startsWith('>')) return
  const hashes = context.source(title).text.startsWith('#') ? '' : '### '
  const opener = `<Callout icon="${callout.icon}" theme="${themeOfIcon(callout.icon)}">${context.newline()}  ${hashes}`
  return fix(
    'Write it as <Callout>',
    context.replace([startOf(callout), startOf(title)], opener),
    unquoteRest(context, '  '),
    context.insert(endOf(callout), `${context.newline()}</Callout>`),
  )
}

/** Whether ReadMe finds no text in a node. */
function isTextless(node: RootContent): boolean {
  if (node.type === 'magicBlock') return node.blockType === 'html'
  if (node.type === 'paragraph') return node.children.every(isTextless)
  return node.type === 'thematicBreak' || (isElement(node) && isComponentName(node.name) && !node.children.length)
}

/** If the node is at the very start of a quote, returns whether a plain emoji can safely be put there. */
function quoteStartedBy(context: RuleContext): { isPlain: boolean } | undefined {
  let isPlain = true
  for (let at: RuleContext | undefined = context; at && !at.index; at = at.parent) {
    const type = at.parent?.node.type
    if (type === 'blockquote') return { isPlain: isPlain && !context.siblings.some(isSelfClosed) }
    if (type === 'strong' || type === 'emphasis' || type === 'heading') isPlain = false
    else if (type !== 'paragraph') return
  }
}

const NOT_A_CALLOUT = 'This is a plain quote. A callout starts with an unformatted emoji character and a space.'

/** Callouts and quotes. */
export const calloutRules: Rule[] = [
  on(['callout'], (node, context) => {
    const title = titleOf(node, context)
    if (!title) return
    let quickFix: Fix | false | undefined
    walk(title, (inner) => {
      if (!isElement(inner) || !isSelfClosed(inner)) return
      // The fix rewrites the whole callout, so only the first finding offers it.
      quickFix = quickFix === undefined ? (toComponent(node, title, context) ?? false) : false
      const message = `<${inner.name} /> in the title of this kind of callout makes the whole page fail.`
      context.error('component-in-callout-title', inner, message, quickFix)
    })
    const [first] = childrenOf(title)
    const startsBlock = first?.type === 'text' && !first.data?.guarded && /^(?:#|[-+*] |>)/.test(first.value)
    const isNumber = /^#\d/.test(context.source(title).text)
    if (!startsBlock && !isNumber) return
    const message = 'ReadMe reads the start of this title as a heading, list or quote marker, even when it is escaped.'
    context.warn('callout-title-markup', title, message, startsBlock && !quickFix && toComponent(node, title, context))
  }),

  on(['mdxJsxFlowElement'], (node, context) => {
    if (node.name !== 'Callout' || !node.children.length || !takeFlag(propsOf(node), 'empty')) return
    const [first] = node.children
    if (first.type === 'heading' && !first.children.length) return
    const flags = attributesOf(node).filter(({ name }) => name === 'empty')
    const quickFix = fix(
      'Remove “empty”',
      flags.map((flag) =>
        context.replace([startOf(flag) - Number(context.section.text[startOf(flag) - 1] === ' '), endOf(flag)], ''),
      ),
    )
    context.error(
      'hidden-callout-content',
      flags[0],
      '“empty” hides the first block of this callout from readers.',
      quickFix,
    )
  }),

  on(ELEMENTS, (node, context) => {
    const title = node.name === 'Callout' && attributesOf(node).findLast(({ name }) => name === 'title')
    const message = 'A callout has no title attribute. Start it with a ### heading instead.'
    if (title) context.warn('ignored-attribute', title, message)
  }),

  on(['blockquote'], (node, context) => {
    if (!node.children.every(isTextless)) return
    // No fix if this is the only child of another quote, because that quote would then have the same problem.
    const canFix = context.siblings.length > 1 || context.parent?.node.type !== 'blockquote'
    if (!node.children.length) {
      const quickFix = canFix && fix('Remove it', context.replace(node, ''))
      return context.warn('empty-block', node, 'An empty quote shows as a “>”.', quickFix)
    }
    const source = context.source()
    const marker = source.range(0, source.text.startsWith('> ') ? 2 : 1)
    const quickFix = canFix && fix('Take it out of the quote', context.replace(marker, ''), unquoteRest(context))
    const message = 'ReadMe shows a “>” in place of a quote with no text, so this is lost.'
    context.error('quote-without-text', node, message, quickFix)
  }),

  on(['text', 'emoji'], (node, context) => {
    const start = !node.data?.guarded && quoteStartedBy(context)
    const icon = start && (node.type === 'emoji' ? nameToEmoji[node.name] : leadingEmoji(node.value))
    if (!icon || themeOfIcon(icon) === 'default') return
    const source = context.source()
    if (node.type === 'text' && !source.text.startsWith(icon)) return
    const at = source.range(0, node.type === 'emoji' ? source.text.length : icon.length)
    const isSpaced = /\s/.test(context.section.text.charAt(at[1]))
    context.warn(
      'not-a-callout',
      at,
      NOT_A_CALLOUT,
      start.isPlain && fix('Make it a callout', context.replace(at, isSpaced ? icon : `${icon} `)),
    )
  }),

  onText(/^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\](?=\s|$)/gi, ({ match, range, isEscaped }, context) => {
    if (isEscaped(0) || !quoteStartedBy(context)?.isPlain) return
    const [, kind] = match
    const title = `${ALERTS[kind.toUpperCase()]} ${kind[0].toUpperCase()}${kind.slice(1).toLowerCase()}`
    context.warn('not-a-callout', range(), NOT_A_CALLOUT, fix('Make it a callout', context.replace(range(), title)))
  }),
]
