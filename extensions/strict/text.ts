import type { RootContent } from 'mdast'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { fix, type Offsets, on, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { tagAt } from '../../parser/lookahead/tag.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { startsExpression } from './javascript.ts'

const SHOW_AS_TEXT = 'Show it as text'

/** Whether a text node is the address of a link that has no brackets, in which nothing else is read. */
function isAddress({ parent }: RuleContext): boolean {
  return parent?.node.type === 'link' && !parent.source().text.startsWith('[')
}

function reportLessThan(at: Offsets, word: string, context: RuleContext): void {
  const message = `A “<” with no space after it starts a tag, and ${quoted(word)} is no whole tag, so the page fails.`
  context.error('stray-less-than', at, message, fix(SHOW_AS_TEXT, context.replace(at, '&lt;')))
}

function reportBrace(at: Offsets, context: RuleContext): void {
  const message = 'A “{” starts JavaScript, and this one is never closed, so the page fails.'
  context.error('unpaired-brace', at, message, fix(SHOW_AS_TEXT, context.replace(at, '\\{')))
}

/** Whether a `<` in ReadMe's dialect starts a tag that only JSX has, such as `<a.b />` or `<>`, and that is closed. */
function startsJsxTag(text: string, from: number): boolean {
  const tag = tagAt(new Lookahead(text.slice(from, from + 2000)), 0)
  if (!tag || /^[A-Z]\w*$|^[a-z][A-Za-z\d-]*$/.test(tag.name) || /^[A-Za-z]+:\/|@/.test(tag.name)) return false
  if (tag.kind === 'empty') return true
  return tag.kind === 'open' ? text.includes(`</${tag.name}>`, from) : text.lastIndexOf(`<${tag.name}`, from - 1) >= 0
}

/**
 * MDX parses an image's label like any other text, but the tree keeps only its plain text, so this checks the source.
 */
function checkLabel(node: RootContent, context: RuleContext): void {
  const source = context.source(node)
  const label = source.text.slice(0, Math.max(source.text.lastIndexOf(']('), source.text.lastIndexOf('][')))
  for (const { 0: found, index } of label.matchAll(/\\.|`[^`]*`|<(?!\s)[^\s<{]*|\{/g)) {
    const at = source.range(index, index + 1)
    if (found[0] === '<') reportLessThan(at, found, context)
    else if (found === '{' && !startsExpression(label, index)) reportBrace(at, context)
  }
}

/** Characters in prose that MDX takes for the start of a tag or of JavaScript. */
export const textRules: Rule[] = [
  onText(/</g, ({ match, range, isEscaped }, context, { value }) => {
    const at = range()
    const { text } = context.section
    const endsBlock = match.index === value.length - 1 && !context.next
    if (isEscaped(0) || isAddress(context) || (!endsBlock && /\s/.test(text.charAt(at[1])))) return
    if (!startsJsxTag(text, at[0]))
      reportLessThan(at, /^<[^\s>]*>?/.exec(value.slice(match.index, match.index + 40))![0], context)
  }),

  onText(/\{/g, ({ range, isEscaped }, context) => {
    if (isEscaped(0) || isAddress(context)) return
    const [from] = range()
    const { text } = context.section
    // An expression that starts a line may continue over blank lines. Any other ends with its paragraph.
    const reach = context.index ? text.slice(0, endOf(context.parent?.node ?? context.node)) : text
    if (!startsExpression(reach, from)) reportBrace(range(), context)
  }),

  on(['raw', 'rawInline'], (node, context) => {
    if (node.reason === 'unclosed-expression') reportBrace([startOf(node), endOf(node)], context)
  }),

  on(['image', 'imageReference', 'embed'], (node, context) => checkLabel(node, context)),

  on(['link'], (node, context) => {
    const { text } = context.source()
    if (!text.startsWith('<') || node.data?.guarded) return
    const label = text.slice(1, -1).replace(/[\\`*_~[\]{}<|]/g, '\\$&')
    const quickFix = fix(
      'Write it as a link',
      context.replace(node, `[${label}](${node.url.replace(/[\\()|]/g, '\\$&')})`),
    )
    context.error('angle-link', node, 'An address in angle brackets is taken for a tag, so the page fails.', quickFix)
  }),
]
