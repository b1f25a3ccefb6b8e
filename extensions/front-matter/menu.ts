import { FileCog } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Front matter, in the `/` menu and in raw mode. */
export const frontMatterMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertFrontMatter,
      icon: FileCog,
      group: labels.insertGroupAdvanced,
      keywords: 'yaml metadata',
      when: ({ doc }) => doc.child(0).type.name !== 'frontMatter',
      edit: (chain) => chain.insertFrontMatter(),
    },
  ],
  rawMode: { tokens: { yamlValue: 'string' }, nodes: { yaml: { folds: /---\s*$/, isLiteral: true } } },
})
