import type { Editor } from '@tiptap/core'
import { List, ListOrdered, ListTodo } from 'lucide'
import { isLiteral, traitsOf } from '../../schema/traits.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { listKindOf } from './kind.ts'

/** The kinds of list. Each `node` is also the name of its label. */
export const LIST_KINDS = [
  { node: 'bulletList', toggle: 'toggleBulletList', icon: List, keys: 'Mod-Shift-8' },
  { node: 'orderedList', toggle: 'toggleOrderedList', icon: ListOrdered, keys: 'Mod-Shift-7' },
  { node: 'taskList', toggle: 'toggleTaskList', icon: ListTodo, keys: 'Mod-Shift-9' },
] as const

/** Literal text cannot be in a list, and neither can a paragraph whose parent holds nothing else, as a GFM cell does. */
function canBeList({ state }: Editor): boolean {
  const { $from } = state.selection
  return !isLiteral($from.parent) && !($from.depth > 0 && traitsOf($from.node(-1)).singleParagraph)
}

/** The buttons for lists, and the lists in "Turn into". */
export const listToolbar: FeatureMenus = ({ labels }) => ({
  blockTypes: LIST_KINDS.map(({ node, icon, keys }) => ({ node, label: labels[node], icon, keys })),
  buttons: LIST_KINDS.map(({ node, toggle, icon, keys }) => ({
    name: node,
    label: labels[node],
    icon,
    keys,
    group: 'lists',
    overflow: node === 'taskList' ? 'early' : undefined,
    isOn: ({ state }) => listKindOf(state.selection) === node,
    isPossible: canBeList,
    edit: (chain) => chain[toggle](),
  })),
})
