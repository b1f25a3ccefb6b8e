import { type NodeMapping, writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { literalNode, trimmedOrNothing } from '../literal-node.ts'

const mdast: Partial<NodeMapping> = {
  hints: ['reason'],
  read: (node) => ('reason' in node ? { attrs: { reason: node.reason }, text: node.value } : undefined),
}
const options = {
  defaults: { reason: null },
  settleText: trimmedOrNothing,
  traits: { source: true, unparsed: true, undelimited: true },
  mdast,
}

/** Source that could not be parsed, with the `reason`. It is saved verbatim. */
const RawBlock = literalNode({
  name: 'rawBlock',
  type: 'raw',
  ...options,
  mdast: { ...mdast, inlineForm: 'rawInline' },
})

/** The inline form of `RawBlock`. */
const RawInline = literalNode({ name: 'rawInline', type: 'rawInline', group: 'inline', ...options })

/** What could not be parsed, kept as source. */
export const raw: Syntax = {
  name: 'raw',
  extensions: [RawBlock, RawInline],
  toMarkdown: writers({ raw: ({ value }) => value, rawInline: ({ value }) => value }),
}
