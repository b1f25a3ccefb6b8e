import { MessageSquareCode } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Comments, in the menus and in raw mode. A new one is in JSX's form where the language has that. */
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
  buttons: [
    {
      name: 'commentOut',
      label: labels.commentOut,
      icon: MessageSquareCode,
      keys: 'Mod-/',
      group: 'blocks',
      overflow: 'always',
      edit: (chain) => chain.toggleComment(),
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
