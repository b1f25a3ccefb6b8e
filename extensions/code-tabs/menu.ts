import { FolderCode } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Code tabs, in the `/` menu. */
export const codeTabsMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertCodeTabs,
      icon: FolderCode,
      group: labels.insertGroupCode,
      keywords: 'samples languages',
      edit: (chain) => chain.insertCodeTabs(),
    },
  ],
})
