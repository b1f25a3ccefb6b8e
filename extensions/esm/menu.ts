import { FileCode } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Imports and exports, in the `/` menu and in raw mode. */
export const esmMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertEsm,
      icon: FileCode,
      group: labels.insertGroupAdvanced,
      keywords: 'esm javascript',
      when: ({ selection }) => selection.$from.depth <= 1,
      edit: (chain) => chain.insertBlock({ type: 'esm', content: [{ type: 'text', text: 'export const name = 1' }] }),
    },
  ],
  rawMode: { tokens: { esm: 'keyword' }, nodes: { mdxjsEsm: { folds: true } } },
})
