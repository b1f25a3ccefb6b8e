import type { RootContent } from 'mdast'
import { dedent, matchAt } from '../../parser/lines.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { span } from '../../parser/position.ts'
import { flowElement, isElement, propsOf } from '../../parser/props.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { literalNode } from '../literal-node.ts'

/** `<HTMLBlock>` or `[block:html]`. The content is the markup alone. */
const HtmlBlock = literalNode({
  name: 'htmlBlock',
  type: 'html',
  defaults: { props: {} },
  mdast: {
    from: ['<HTMLBlock>'],
    read(node) {
      if (!isElement(node) || node.children[0]?.type !== 'html') return
      return { attrs: { props: propsOf(node) }, text: node.children[0].value }
    },
    write: (node) => ({
      ...flowElement('HTMLBlock', node.attrs.props),
      data: { body: `{\`\n${node.textContent.replace(/`|\$(?=\{)|(?<=\\)\$/g, '\\$&')}\n\`}` },
    }),
  },
})

/** The markup may hold `</HTMLBlock>`, so the closing tag is the one after the end of the literal. */
function closer(lookahead: Lookahead, from: number): RegExpExecArray | undefined {
  const afterLiteral = lookahead.find(/(?<=`\s*\}\s*)<\/HTMLBlock\s*>/g, from)
  return matchAt(/\s*\{\s*`/y, lookahead.text, from) ? afterLiteral : undefined
}

function read(text: string, from: number, to: number, indent: number): RootContent | undefined {
  const body = text.slice(from, to)
  const [opener] = /^\s*\{\s*`/.exec(body) ?? []
  const [literalFrom, literalTo] = [from + (opener?.length ?? 0), from + body.lastIndexOf('`')]
  const literal = text.slice(literalFrom, literalTo)
  const isClosed = literalTo >= literalFrom && text.slice(literalTo, to).replace(/\s/g, '') === '`}'
  if (!opener || !isClosed || /(?<!\\)`/.test(literal)) return
  const value = dedent(literal, indent)
    .replace(/^(?:\r\n?|\n)/, '')
    .replace(/(?:\r\n?|\n)[ \t]*$/, '')
    .replace(/\\([`$])/g, '$1')
  return { type: 'html', value, position: span(literalFrom, literalTo) }
}

/** ReadMe's `<HTMLBlock>`, whose markup is in a template literal. */
export const htmlBlock: Syntax = {
  name: 'htmlBlock',
  parse: { tags: { HTMLBlock: { opaque: { closer, read } } } },
  extensions: [HtmlBlock],
}
