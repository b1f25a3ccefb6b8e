import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement } from '../../parser/props.ts'
import { magicOf, tableOf } from '../readme-checks.ts'

/** Markup that ReadMe alters in a template literal. */
export const htmlBlockRules: Rule[] = [
  on(['mdxJsxFlowElement'], (node, context) => {
    const [markup] = node.children
    // The parser also makes an `HTMLBlock` element from `[block:html]`, and that one has no tags in the source.
    const hasTags = !magicOf(context) || '<\\'.includes(context.section.text[startOf(node)])
    if (!isElement(node, 'HTMLBlock') || !hasTags || markup?.type !== 'html') return
    const last = markup.value.lastIndexOf('`')
    if (last < 0 || !markup.value.slice(0, last).includes('\\')) return
    const json = JSON.stringify({ html: markup.value }).replaceAll('{/*', '{\\u002f*')
    const block = ['[block:html]', json, '[/block]'].join(context.newline())
    const isSame = !node.attributes.length && !tableOf(context) && !/<script/i.test(markup.value)
    const message = 'In an HTML block that has backticks, ReadMe may turn a backslash into one too.'
    context.warn(
      'rewritten-code',
      [startOf(markup), endOf(markup)],
      message,
      isSame && fix('Write it as [block:html]', context.replace(node, block)),
    )
  }),
]
