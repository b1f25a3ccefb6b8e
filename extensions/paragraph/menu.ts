import { Type } from 'lucide'
import { setLineType, startLine } from '../editing/start-line.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** Text, in the `/` menu. */
export const paragraphMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.paragraph,
      icon: Type,
      group: labels.insertGroupText,
      keywords: 'paragraph plain',
      edit: (chain) => chain.command(startLine).command(setLineType('paragraph')),
    },
  ],
})
