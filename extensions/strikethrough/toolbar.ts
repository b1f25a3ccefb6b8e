import { Strikethrough } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** The button for strikethrough, and its style in raw mode. */
export const strikethroughToolbar: FeatureMenus = ({ labels }) => ({
  buttons: [
    {
      name: 'strike',
      label: labels.strike,
      icon: Strikethrough,
      keys: 'Mod-Shift-s',
      group: 'marks',
      overflow: 'early',
      mark: 'strike',
      edit: (chain) => chain.toggleStrike(),
      rawMode: { type: 'delete', marker: '~~' },
    },
  ],
  rawMode: { tokens: { strikethroughText: 'strike' } },
})
