import { Node } from '@tiptap/core'
// Imports only the command types. We would override nearly all of TipTap's lists, and they include their own Markdown
// parser.
import type {} from '@tiptap/extension-list'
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
export const BulletList = Node.create({
  name: 'bulletList',
  group: 'block list',
  content: '(listItem | taskItem)+',

  parseHTML: () => [{ tag: 'ul' }],
  renderHTML: ({ HTMLAttributes }) => ['ul', HTMLAttributes, 0],

  addCommands: () => ({ toggleBulletList: () => command((tr) => toggleList(tr, 'bulletList')) }),
  addKeyboardShortcuts: () => ({ 'Mod-Shift-8': ({ editor }) => editor.commands.toggleBulletList() }),
  addInputRules: () => [blockRule(/[-+*] /, (tr) => startList(tr, 'bulletList'))],

  traits: { list: true },
  mdast: listMapping('bulletList'),
})

/** A numbered list. Markdown numbers with digits only, so it has no `type`. */
export const OrderedList = Node.create({
  name: 'orderedList',
  group: 'block list',
  content: '(listItem | taskItem)+',
  addAttributes: () => ({
    start: { default: 1, parseHTML: (element) => Math.abs(parseInt(element.getAttribute('start') ?? '1', 10)) || 0 },
  }),

  parseHTML: () => [{ tag: 'ol' }],
  renderHTML: ({ HTMLAttributes: { start, ...others } }) => ['ol', start === 1 ? others : { ...others, start }, 0],

  addCommands: () => ({ toggleOrderedList: () => command((tr) => toggleList(tr, 'orderedList')) }),
  addKeyboardShortcuts: () => ({ 'Mod-Shift-7': ({ editor }) => editor.commands.toggleOrderedList() }),
  addInputRules: () => [
    blockRule(/(\d{1,9})[.)] /, (tr, [, start]) => startList(tr, 'orderedList', { start: Number(start) })),
  ],

  traits: { list: true },
  mdast: listMapping('orderedList'),
})

/** A list of tasks. */
export const TaskList = Node.create({
  name: 'taskList',
  group: 'block list',
  content: '(taskItem | listItem)+',

  parseHTML: () => [{ tag: 'ul[data-type="taskList"]', priority: 51 }],
  renderHTML: ({ HTMLAttributes }) => ['ul', { ...HTMLAttributes, 'data-type': 'taskList' }, 0],

  addCommands: () => ({ toggleTaskList: () => command((tr) => toggleList(tr, 'taskList')) }),
  addKeyboardShortcuts: () => ({ 'Mod-Shift-9': ({ editor }) => editor.commands.toggleTaskList() }),
  addProseMirrorPlugins: () => [listNames()],

  traits: { list: true },
  mdast: listMapping('taskList'),
})

/** An item, which may start with any block. */
export const ListItem = Node.create({
  name: 'listItem',
  content: 'block+',
  defining: true,

  parseHTML: () => [{ tag: 'li' }],
  renderHTML: ({ HTMLAttributes }) => ['li', HTMLAttributes, 0],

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
export const TaskItem = Node.create({
  name: 'taskItem',
  content: 'paragraph block*',
  defining: true,
  addAttributes: () => ({
    checked: {
      default: false,
      keepOnSplit: false,
      parseHTML: ({ dataset }) => dataset.checked === '' || dataset.checked === 'true',
      renderHTML: ({ checked }) => ({ 'data-checked': checked }),
    },
  }),

  parseHTML: () => [
    { tag: 'li[data-type="taskItem"]', priority: 51, contentElement: (item) => item.querySelector('div') ?? item },
  ],
  renderHTML: ({ node, HTMLAttributes }) => [
    'li',
    { ...HTMLAttributes, 'data-type': 'taskItem' },
    ['label', ['input', { type: 'checkbox', checked: node.attrs.checked ? 'checked' : null }], ['span']],
    ['div', 0],
  ],

  addCommands: () => ({ toggleTask: (pos) => command((tr) => toggleTask(tr, pos)) }),
  addKeyboardShortcuts: () => ({
    'Mod-Enter': ({ editor }) =>
      editor.state.selection.$from.node(-1)?.type.name === 'taskItem' && editor.commands.toggleTask(),
  }),
  addInputRules: () => [blockRule(/\[([ xX]?)\] /, (tr, [, tick]) => startTask(tr, /x/i.test(tick)))],

  traits: { item: true, keepsFirstParagraph: true },
  mdast: taskItemMapping,
})
