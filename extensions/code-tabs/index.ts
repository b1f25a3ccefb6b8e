import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { CodeTabs } from './node.ts'
import { groupCodeTabs } from './parse.ts'

/** Fences with no blank line between them, which ReadMe shows as tabs. */
export const codeTabs: Syntax = {
  name: 'codeTabs',
  parse: { blocks: groupCodeTabs },
  extensions: [CodeTabs],
  toMarkdown: writers({ codeTabs: (node, _, state, info) => state.containerFlow(node, info) }),
}
