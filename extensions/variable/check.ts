import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, fix, on, quoted, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { attributesOf, onText, tagsOf } from '../../parser/diagnostics/spelling.ts'
import type { Excerpt } from '../../parser/excerpt.ts'
import { walk } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement, propsOf } from '../../parser/props.ts'
import { checkTerm } from '../glossary/check.ts'
import { holdsMarkdown, tableOf } from '../readme-checks.ts'

/** Both forms, as they are read in code and attributes. `${user.x}` and `{{user.x}}` belong to other languages. */
const VARIABLE = /(?<!\\)<<([\p{L}\p{N}_][\p{L}\p{N} _.:-]{0,99})>>|(?<![\\${])\{user\.(\w+)\}/gu

function* variablesIn(source: Excerpt): Generator<{ name: string; legacy: boolean; at: Range }> {
  for (const { 0: all, 1: legacy, 2: name, index } of source.text.matchAll(VARIABLE)) {
    yield { name: name ?? legacy.trim(), legacy: !name, at: source.range(index, index + all.length) }
  }
}

function checkVariable(name: string, at: Range, context: RuleContext): void {
  if (name.startsWith('glossary:')) return checkTerm(name.slice('glossary:'.length), at, context)
  const message = `This project has no variable ${quoted(name)}, so readers see its name in capitals.`
  context.ask((page) => page.defines('variables', name) === false && { code: 'unknown-variable', at, message })
}

const notReadIn = (where: string): string => `Variables are not filled in ${where}, so this stays as typed.`

/** Variables that are unknown, accidental, or in a place where ReadMe does not fill them in. */
export const variableRules: Rule[] = [
  on(['variable'], (node, context) => checkVariable(node.name, node, context)),
  on(ELEMENTS, (node, context) => {
    const name = node.name === 'Variable' && propsOf(node).name
    if (typeof name === 'string') checkVariable(name, node, context)
  }),

  on(['code', 'inlineCode'], (node, context) => {
    if ((node.type === 'code' && node.lang === 'mermaid') || node.value.search(VARIABLE) < 0) return
    for (const { name, at } of variablesIn(context.source())) checkVariable(name, at, context)
  }),

  on(ELEMENTS, (node, context) => {
    for (const attribute of attributesOf(node)) {
      // A caption is Markdown, and its variables are nodes.
      if (attribute.name === 'caption') continue
      for (const { name, legacy, at } of variablesIn(context.source(attribute))) {
        if (!legacy) checkVariable(name, at, context)
        else {
          const quickFix =
            /^\w+$/.test(name) &&
            typeof attribute.value === 'string' &&
            fix(`Write it as {user.${name}}`, context.replace(at, `{user.${name}}`))
          context.warn(
            'unread-variable',
            at,
            'In an attribute only the {user.name} form of a variable is filled in.',
            quickFix,
          )
        }
      }
    }
  }),

  on(['link', 'image', 'definition', 'embed'], (node, context) => {
    if (!/<<.*>>|^<[\w .-]+>$|\{user[.[]/.test(node.url.slice(0, 2000))) return
    context.warn(
      'unread-variable',
      node,
      `${notReadIn('the address of a Markdown link')} <a href="{user.name}"> works.`,
    )
  }),

  on(['html'], (node, context) => {
    if (!isElement(context.parent?.node, 'HTMLBlock')) return
    for (const { at } of variablesIn(context.source(node)))
      context.warn('unread-variable', at, notReadIn('an HTML block'))
  }),

  on(['mdxJsxFlowElement'], (node, context) => {
    if (node.name !== 'div' || tableOf(context) || context.encodings.length || isElement(context.parent?.node, 'div'))
      return
    if (!context.section.isOneLine(startOf(node), endOf(node))) return
    if (holdsMarkdown(node.children, ['variable', 'glossaryTerm', 'mdxTextExpression'])) return
    const variables: Range[] = []
    walk(node, (inner) => void ((inner.type === 'variable' || inner.type === 'glossaryTerm') && variables.push(inner)))
    if (!variables.length) return
    const { opener, closer } = tagsOf(node, context)
    const gap = context.newline('blank')
    const quickFix =
      closer &&
      fix('Put the tags on lines of their own', context.insert(opener[1], gap), context.insert(closer[0], gap))
    const message = notReadIn('a <div> of one line with no other Markdown')
    for (const at of variables) context.warn('unread-variable', at, message, quickFix)
  }),

  on(['mdxTextExpression', 'mdxFlowExpression'], (node, context) => {
    const code = node.value.trim()
    if (!/^user[.[]/.test(code)) return
    const [, , inBrackets, afterDot] = /^user(?:\[(["'])([^"'<>{}&\\|\r\n]+)\1\]|\.(\w+(?:-\w+)+))$/.exec(code) ?? []
    const name = inBrackets ?? afterDot
    const spelling = tableOf(context) ? `<Variable name="${name}" />` : `<<${name}>>`
    const message = `${quoted(`{${code}}`)} shows as typed. In braces, a variable’s name has only letters, digits and “_”.`
    context.warn(
      'not-a-variable',
      node,
      message,
      !!name?.trim() && fix(`Write it as ${spelling}`, context.replace(node, spelling)),
    )
  }),

  on(['variable'], (node, context) => {
    const source = context.source()
    if (!/^<<\s.*\s>>$/.test(source.text)) return
    const quickFix = fix('Show it as text', context.replace(source.range(0, 2), '&lt;&lt;'))
    context.warn('accidental-variable', node, `ReadMe takes ${quoted(source.text)} for a variable.`, quickFix)
  }),

  onText(/\{ *user(?:\.\w+|\["\w+"\]|\['\w+'\]) *\}/g, ({ match, range }, context) => {
    const quickFix = fix('Show it as text', context.replace(range(0, 1), '<span>\\{</span>'))
    context.warn(
      'accidental-variable',
      range(),
      `ReadMe takes ${quoted(match[0])} for a variable, even when it is escaped.`,
      quickFix,
    )
  }),
]
