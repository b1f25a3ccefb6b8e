import { Bold, Italic } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** The buttons for bold and italic. */
export const emphasisToolbar: FeatureMenus = ({ labels }) => ({
  buttons: [
    {
      name: 'bold',
      label: labels.bold,
      icon: Bold,
      keys: 'Mod-b',
      group: 'marks',
      mark: 'bold',
      edit: (chain) => chain.toggleBold(),
      rawMode: { type: 'strong', marker: '**' },
    },
    {
      name: 'italic',
      label: labels.italic,
      icon: Italic,
      keys: 'Mod-i',
      group: 'marks',
      mark: 'italic',
      edit: (chain) => chain.toggleItalic(),
      rawMode: { type: 'emphasis', marker: '*' },
    },
  ],
})
