import { Info } from 'lucide'
import { is } from '../../schema/traits.ts'
import { ancestor } from '../editing/structure.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** Callouts, in "Turn into". */
export const calloutBlockType: FeatureMenus = ({ labels }) => ({
  blockTypes: [{ node: 'callout', label: labels.insertCallout, icon: Info }],
})

/** The button that wraps blocks in a callout. */
export const calloutToolbar: FeatureMenus = ({ labels }) => ({
  buttons: [
    {
      name: 'insertCallout',
      label: labels.insertCallout,
      icon: Info,
      group: 'blocks',
      isOn: ({ state }) => !!ancestor(state.selection.$from, (node) => is(node, 'callout')),
      edit: (chain) => chain.toggleCallout(),
    },
  ],
})
