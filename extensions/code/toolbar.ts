import { Code } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** The button for inline code. */
export const codeToolbar: FeatureMenus = ({ labels }) => ({
  buttons: [
    {
      name: 'inlineCode',
      label: labels.inlineCode,
      icon: Code,
      keys: 'Mod-e',
      group: 'marks',
      mark: 'code',
      edit: (chain) => chain.toggleCode(),
      rawMode: { type: 'inlineCode', marker: '`' },
    },
  ],
})
