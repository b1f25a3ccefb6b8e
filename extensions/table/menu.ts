import { Table } from 'lucide'
import { isCell } from '../../schema/traits.ts'
import { ancestor } from '../editing/structure.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** Tables, in the `/` menu and in raw mode. */
export const tableMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertTable,
      icon: Table,
      group: labels.insertGroupMedia,
      keywords: 'grid',
      when: ({ selection }) => !ancestor(selection.$from, isCell),
      edit: (chain) => chain.insertTable(),
    },
  ],
  rawMode: { tokens: { tableDelimiterRow: 'marker' }, nodes: { table: { folds: true } } },
})
