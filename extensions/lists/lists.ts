import * as base from '@tiptap/extension-list'
import { listItemMapping, listMapping, taskItemMapping } from './list-mdast.ts'

/** A list with bullets. It may hold tasks among its items. */
export const BulletList = base.BulletList.extend({
  content: '(listItem | taskItem)+',
  mdast: listMapping('bulletList'),
})

/** A numbered list. Markdown numbers with digits only, so it has no `type`. */
export const OrderedList = base.OrderedList.extend({
  content: '(listItem | taskItem)+',
  addAttributes: () => ({
    start: { default: 1, parseHTML: (element) => Math.abs(parseInt(element.getAttribute('start') ?? '1', 10)) || 0 },
  }),
  mdast: listMapping('orderedList'),
})

/** A list of tasks. */
export const TaskList = base.TaskList.extend({ content: '(taskItem | listItem)+', mdast: listMapping('taskList') })

/** An item, which may start with any block. */
export const ListItem = base.ListItem.extend({ content: 'block+', mdast: listItemMapping })

/** An item with a box to tick. */
export const TaskItem = base.TaskItem.extend({ mdast: taskItemMapping }).configure({ nested: true })
