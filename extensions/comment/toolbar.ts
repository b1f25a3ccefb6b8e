import { MessageSquareCode } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Comment out, in the More menu and the block menu. */
export const commentToolbar: FeatureMenus = ({ labels }) => ({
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
})
