import type { Node } from '@tiptap/pm/model'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { literalNode } from '../literal-node.ts'
import { expressionFlow, expressionText } from './parse.ts'

/** `{…}` over several lines of its own. The content is the text between the braces. */
const Expression = literalNode({
  name: 'expression',
  type: 'mdxFlowExpression',
  traits: { source: true },
  mdast: { inlineForm: 'inlineExpression', mayReopenInline: true },
})

const inBraces = (node: Node): string => `{${node.textContent}}`

/** `{…}` in a sentence. ReadMe shows its value, or the text with its braces if it has none, as in `/parcels/{id}`. */
const InlineExpression = literalNode({
  name: 'inlineExpression',
  type: 'mdxTextExpression',
  group: 'inline',
  traits: { source: true, headingText: inBraces, codeText: inBraces },
})

/** JavaScript in braces, which is kept and never run. */
export const expression: Syntax = {
  name: 'expression',
  parse: { flow: [expressionFlow], text: [expressionText] },
  extensions: [Expression, InlineExpression],
  toMarkdown: writers({
    mdxFlowExpression: ({ value }) => `{${value}}`,
    mdxTextExpression: ({ value }) => `{${value}}`,
  }),
  write: {
    escapes: {
      // An unpaired brace makes a component's body fail. A string in JSON has no expressions, and needs no escape.
      always: [{ pattern: /[{}]/g, applies: ({ scope }) => scope.within !== 'json' }],
      onRetry: [{ pattern: /[{}]/g }],
    },
  },
}
