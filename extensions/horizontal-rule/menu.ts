import { Minus } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** The divider, in the `/` menu. */
export const horizontalRuleMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertDivider,
      icon: Minus,
      group: labels.insertGroupText,
      hint: '---',
      keywords: 'horizontal rule hr line separator',
      edit: (chain) => chain.setHorizontalRule(),
    },
  ],
})
