import { TextQuote } from 'lucide'
import { startLine } from '../editing/start-line.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** Quotes, in the `/` menu and in raw mode. */
export const blockquoteMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.blockquote,
      icon: TextQuote,
      group: labels.insertGroupText,
      hint: '>',
      wraps: true,
      keywords: 'blockquote',
      edit: (chain) => chain.command(startLine).setBlockquote(),
    },
  ],
  rawMode: { nodes: { blockquote: { folds: true } } },
})
