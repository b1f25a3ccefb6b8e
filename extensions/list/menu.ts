import type { Editor } from '@tiptap/core'
import { IndentDecrease, IndentIncrease } from 'lucide'
import { startLine } from '../editing/start-line.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { listKindOf } from './kind.ts'
import { LIST_KINDS } from './toolbar.ts'

const WORDS = {
  bulletList: { hint: '-', keywords: 'unordered ul' },
  orderedList: { hint: '1.', keywords: 'ordered ol steps' },
  taskList: { hint: '[ ]', keywords: 'todo checklist checkbox' },
}

const IN_LIST = {
  group: 'lists',
  overflow: 'always',
  isPossible: ({ state }: Editor) => !!listKindOf(state.selection),
} as const

/** Lists, in the `/` and More menus and in raw mode. In a list, an entry changes the kind of that list. */
export const listMenu: FeatureMenus = ({ labels }) => ({
  inserts: LIST_KINDS.map(({ node, toggle, icon }) => ({
    ...WORDS[node],
    label: labels[node],
    icon,
    group: labels.insertGroupText,
    edit: (chain) =>
      chain
        .command((props) => !!listKindOf(props.tr.selection) || startLine(props))
        .command(({ tr, commands }) => listKindOf(tr.selection) === node || commands[toggle]()),
  })),
  buttons: [
    {
      ...IN_LIST,
      name: 'indent',
      label: labels.indent,
      icon: IndentIncrease,
      keys: 'Tab',
      edit: (chain) => chain.indentItem(),
    },
    {
      ...IN_LIST,
      name: 'outdent',
      label: labels.outdent,
      icon: IndentDecrease,
      keys: 'Shift-Tab',
      edit: (chain) => chain.outdentItem(),
    },
  ],
  rawMode: {
    tokens: { listItemMarker: 'keyword', listItemValue: 'keyword', taskListCheck: 'keyword' },
    nodes: { listItem: { folds: true } },
  },
})
