import * as base from '@tiptap/extension-list'
import { blockRule } from '../editing/block-rule.ts'
import { command, key } from '../editing/edit.ts'
import { backspaceKeys, deleteKeys } from '../editing/key-names.ts'
import { backspaceInItem, deleteEmptyItem } from './deletion.ts'
import { indentItems, listNames, outdentItems } from './edits.ts'
import { splitItem, startList, startTask, toggleTask } from './keys.ts'
import { toggleList } from './toggles.ts'
import { listItemMapping, listMapping, taskItemMapping } from './write.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    listItems: {
      /** Nests the selected items, tasks or not, in the item before them. */
      indentItem: () => ReturnType
      /** Moves the selected items out one level. */
      outdentItem: () => ReturnType
      /** Ticks or unticks the task at `pos` or at the selection. */
      toggleTask: (pos?: number) => ReturnType
    }
  }
}

/** A list with bullets. It may hold tasks among its items. */
export const BulletList = base.BulletList.extend({
  content: '(listItem | taskItem)+',

  addCommands: () => ({ toggleBulletList: () => command((tr) => toggleList(tr, 'bulletList')) }),
  addInputRules: () => [blockRule(/[-+*] /, (tr) => startList(tr, 'bulletList'))],

  traits: { list: true },
  mdast: listMapping('bulletList'),
})

/** A numbered list. Markdown numbers with digits only, so it has no `type`. */
export const OrderedList = base.OrderedList.extend({
  content: '(listItem | taskItem)+',
  addAttributes: () => ({
    start: { default: 1, parseHTML: (element) => Math.abs(parseInt(element.getAttribute('start') ?? '1', 10)) || 0 },
  }),

  addCommands: () => ({ toggleOrderedList: () => command((tr) => toggleList(tr, 'orderedList')) }),
  addInputRules: () => [
    blockRule(/(\d{1,9})[.)] /, (tr, [, start]) => startList(tr, 'orderedList', { start: Number(start) })),
  ],
  // TipTap reads pasted letters and roman numerals as markers.
  addProseMirrorPlugins: () => [],

  traits: { list: true },
  mdast: listMapping('orderedList'),
})

/** A list of tasks. */
export const TaskList = base.TaskList.extend({
  content: '(taskItem | listItem)+',

  addCommands: () => ({ toggleTaskList: () => command((tr) => toggleList(tr, 'taskList')) }),
  addProseMirrorPlugins: () => [listNames()],

  traits: { list: true },
  mdast: listMapping('taskList'),
})

/** An item, which may start with any block. */
export const ListItem = base.ListItem.extend({
  content: 'block+',

  addExtensions: () => [],
  addCommands: () => ({ indentItem: () => command(indentItems), outdentItem: () => command(outdentItems) }),
  addKeyboardShortcuts: () => ({
    Enter: key(splitItem),
    ...backspaceKeys(key(backspaceInItem)),
    ...deleteKeys(key(deleteEmptyItem)),
  }),

  traits: { item: true },
  mdast: listItemMapping,
})

/** An item with a box to tick. */
export const TaskItem = base.TaskItem.extend({
  addExtensions: () => [],
  addCommands: () => ({ toggleTask: (pos) => command((tr) => toggleTask(tr, pos)) }),
  addKeyboardShortcuts: () => ({
    'Mod-Enter': ({ editor }) =>
      editor.state.selection.$from.node(-1)?.type.name === 'taskItem' && editor.commands.toggleTask(),
  }),
  addInputRules: () => [blockRule(/\[([ xX]?)\] /, (tr, [, tick]) => startTask(tr, /x/i.test(tick)))],

  traits: { item: true, keepsFirstParagraph: true },
  mdast: taskItemMapping,
}).configure({ nested: true })
