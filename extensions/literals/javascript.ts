import { literalNode, trimmedOrNothing } from './literal-node.ts'

/** `import` and `export` lines. They are kept and never run, and stand at the top level alone. */
export const Esm = literalNode({ name: 'esm', type: 'mdxjsEsm', group: null, settleText: trimmedOrNothing })

/** `{…}` over several lines of its own. The content is the text between the braces. */
export const Expression = literalNode({ name: 'expression', type: 'mdxFlowExpression' })

/** `{…}` in a sentence. ReadMe shows its value, or the text with its braces if it has none, as in `/parcels/{id}`. */
export const InlineExpression = literalNode({ name: 'inlineExpression', type: 'mdxTextExpression', group: 'inline' })
