import { Superscript } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Footnotes, in the `/` menu and in raw mode. */
export const footnoteMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertFootnote,
      icon: Superscript,
      group: labels.insertGroupInline,
      edit: (chain) => chain.insertFootnote(),
    },
  ],
  rawMode: { tokens: { gfmFootnoteCall: 'link', gfmFootnoteDefinitionLabel: 'link' } },
})
