import type { RootContent } from 'mdast'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, fix, type Fix, on, quoted, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText, tagsOf } from '../../parser/diagnostics/spelling.ts'
import { BLANK_LINE } from '../../parser/lines.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement } from '../../parser/props.ts'
import { isComponentName, isHtmlName, OPAQUE_TAGS } from '../../parser/tag-names.ts'
import { magicOf, tableOf } from '../readme-checks.ts'
import { BUILT_IN, SELF_CLOSED } from './built-in.ts'

const nameIn = (tag: string): string => /[\w-]+/.exec(tag)?.[0] ?? ''
const nameOf = (node: RootContent): string | null =>
  node.type === 'raw' ? nameIn(node.value) : isElement(node) ? node.name : null

/** In a magic block's table cell, ReadMe shows a lowercase tag as text if HTML has no such element. */
const showsAsText = (name: string, context: RuleContext): boolean =>
  magicOf(context)?.blockType === 'parameters' && !isComponentName(name) && !isHtmlName(name)

function showAsText(context: RuleContext, ...tags: (Range | undefined)[]): Fix {
  const edits = tags.flatMap((tag) => (tag ? context.replace(context.source(tag).range(0, 1), '&lt;') : []))
  return fix('Show it as text', edits)
}

/** The last block that an unclosed tag was evidently meant to contain. */
function lastHeld(name: string, { siblings, index, parent, section }: RuleContext): RootContent | undefined {
  let last = index
  // Stopping at the next raw block keeps the cost linear when there are many unclosed tags.
  while (siblings[last + 1] && siblings[last + 1].type !== 'raw' && nameOf(siblings[last + 1]) !== name) last++
  if (parent) return last > index ? siblings[last] : undefined
  // At the top level, only a block directly below the tag counts, with no blank line between them.
  const touches =
    last > index && !BLANK_LINE.test(section.text.slice(endOf(siblings[index]), startOf(siblings[index + 1])))
  return touches ? siblings[index + 1] : undefined
}

/** The fix for an unclosed tag, if it is clear where the tag should end. */
export function closeTag(name: string, context: RuleContext): Fix | undefined {
  const { node, parent } = context
  const source = context.source()
  const label = 'Close the tag'
  if (!source.text.endsWith('>')) return
  if (SELF_CLOSED.has(name)) return fix(label, context.insert(source.start(source.text.length - 1), ' /'))
  if (node.type === 'raw') {
    const last = lastHeld(name, context)
    return last && fix(label, context.insert(endOf(last), `${context.newline()}</${name}>`))
  }
  const isMeantAsTag = BUILT_IN.has(name) && parent?.node.type === 'paragraph'
  return isMeantAsTag ? fix(label, context.insert(endOf(parent.node), `</${name}>`)) : showAsText(context, node)
}

function reportUnclosed(name: string, context: RuleContext): void {
  const message = `<${name}> is never closed, so what follows it can go missing. It needs a </${name}>.`
  context.error('unclosed-tag', context.node, message, closeTag(name, context))
}

function reportRunningOn(name: string, at: Range, context: RuleContext, quickFix?: Fix | false): void {
  // ReadMe closes unclosed elements at the end of a table cell.
  if (tableOf(context) || magicOf(context)?.blockType === 'parameters') return
  context.warn('unclosed-element', at, `<${name}> is never closed, so it runs on into what follows.`, quickFix)
}

/** Reports text such as `<key>`, which a browser takes for a tag. */
export function reportVanishing(tag: string, at: Range, context: RuleContext, closer?: Range): void {
  const rest = /^<[A-Z][a-z]/.test(tag) ? ', and may not see the rest of the paragraph' : ''
  const message = `${quoted(tag)} is taken for a tag, so readers will not see it${rest}.`
  context.warn('vanishing-tag', at, message, showAsText(context, at, closer))
}

/** Unclosed tags, stray closing tags and unknown elements. */
export const tagRules: Rule[] = [
  on(['raw', 'rawInline'], (node, context) => {
    const name = nameIn(node.value)
    if (showsAsText(name, context)) return
    if (node.reason === 'unclosed-tag') {
      const runsOn = isHtmlName(name) && !OPAQUE_TAGS.has(name)
      return runsOn
        ? reportRunningOn(name, node, context, node.value === `<${name}>` && showAsText(context, node))
        : reportUnclosed(name, context)
    }
    if (node.reason !== 'stray-closing-tag') return
    const isMarkup = isHtmlName(name) || isComponentName(name)
    const quickFix = isMarkup ? fix('Remove the tag', context.replace(node, '')) : showAsText(context, node)
    context.error('stray-closing-tag', node, `</${name}> closes nothing: no <${name}> is open here.`, quickFix)
  }),

  on(['text'], (node, context) => {
    const name = node.data?.tag
    // `<YOUR_KEY>` starts no tag.
    if (!name || showsAsText(name, context) || (name.includes('_') && !/[a-z]/.test(name))) return
    const startsBlock = !context.index && context.parent?.node.type === 'paragraph' && !context.encodings.length
    if (startsBlock && /^[A-Z].*[a-z]/.test(name)) reportUnclosed(name, context)
    else reportVanishing(node.value, node, context)
  }),

  onText(/<([a-z][a-z\d]*_\w*)>/g, ({ match, range, isEscaped }, context) => {
    if (isEscaped(0) || showsAsText(match[1], context)) return
    const message = `${quoted(match[0])} can be taken for a tag, and then readers will not see it.`
    context.warn('vanishing-tag', range(), message, showAsText(context, range()))
  }),

  on(ELEMENTS, (node, context) => {
    const name = node.name ?? ''
    const isUnknown = !isHtmlName(name) && !isComponentName(name) && !showsAsText(name, context)
    if (!isUnknown && !node.data?.unclosed) return
    const { opener, closer } = tagsOf(node, context)
    if (!isUnknown) {
      const isInline = node.type === 'mdxJsxTextElement'
      return reportRunningOn(
        name,
        opener,
        context,
        isInline && fix('Close the tag', context.insert(endOf(node), `</${name}>`)),
      )
    }
    if (!node.attributes.length) return reportVanishing(`<${name}>`, opener, context, closer)
    const message = `<${name}> is not an HTML element, so ReadMe removes it with all that it holds.`
    context.error('unknown-element', opener, message, showAsText(context, opener, closer))
  }),
]
