import { startLine } from '../editing/start-line.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { listKindOf } from './kind.ts'
import { LIST_KINDS } from './toolbar.ts'

const WORDS = {
  bulletList: { hint: '-', keywords: 'unordered ul' },
  orderedList: { hint: '1.', keywords: 'ordered ol steps' },
  taskList: { hint: '[ ]', keywords: 'todo checklist checkbox' },
}

/** Lists, in the `/` menu and in raw mode. In a list, an entry changes the kind of that list. */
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
  rawMode: {
    tokens: { listItemMarker: 'keyword', listItemValue: 'keyword', taskListCheck: 'keyword' },
    nodes: { listItem: { folds: true } },
  },
})
