import { SquareFunction } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Expressions, in the `/` menu and in raw mode. */
export const expressionMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertExpression,
      icon: SquareFunction,
      group: labels.insertGroupAdvanced,
      keywords: 'javascript',
      edit: (chain) => chain.insertBlock({ type: 'expression' }),
    },
  ],
  rawMode: {
    tokens: { expression: 'variable', inlineExpression: 'variable' },
    nodes: { mdxFlowExpression: { folds: true } },
  },
})
