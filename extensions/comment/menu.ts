import { MessageSquareCode } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Comments, in the `/` menu and in raw mode. A new one is in JSX's form where the language has that. */
export const commentMenu: FeatureMenus = ({ labels, has }) => ({
  inserts: [
    {
      label: labels.insertComment,
      icon: MessageSquareCode,
      group: labels.insertGroupAdvanced,
      keywords: 'hidden',
      edit: (chain) => chain.insertBlock({ type: has('jsxComment') ? 'jsxComment' : 'htmlComment' }),
    },
  ],
  rawMode: {
    tokens: { comment: 'comment' },
    nodes: {
      jsxComment: { folds: true, isLiteral: true },
      htmlComment: { folds: true, isLiteral: true },
      inlineJsxComment: { isLiteral: true },
      inlineHtmlComment: { isLiteral: true },
    },
    comment: has('jsxComment') ? { open: '{/*', close: '*/}' } : { open: '<!--', close: '-->' },
  },
})
