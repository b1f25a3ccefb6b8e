import { Table } from 'lucide'
import { is } from '../../schema/traits.ts'
import { ancestor } from '../editing/structure.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** The button that inserts a table. */
export const tableToolbar: FeatureMenus = ({ labels }) => ({
  buttons: [
    {
      name: 'insertTable',
      label: labels.insertTable,
      icon: Table,
      group: 'blocks',
      isPossible: ({ state }) => !ancestor(state.selection.$from, (node) => is(node, 'table')),
      edit: (chain) => chain.insertTable(),
    },
  ],
})
