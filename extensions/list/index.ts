import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item'
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item'
import type { Syntax } from '../../schema/syntax.ts'
import { readEmptyTask } from './empty-task.ts'
import { BulletList, ListItem, OrderedList, TaskItem, TaskList } from './node.ts'
import { writeItem, writeList } from './write.ts'

/** Lists, with GFM's tasks. */
export const list: Syntax = {
  name: 'list',
  micromark: gfmTaskListItem(),
  fromMarkdown: gfmTaskListItemFromMarkdown(),
  extensions: [BulletList, OrderedList, TaskList, ListItem, TaskItem],
  toMarkdown: { handlers: { list: writeList, listItem: writeItem } },
}

/** Reads `- [ ] ` as a task with no text, so that a task that is saved while still empty reopens as a task. */
export const emptyTask: Syntax = {
  name: 'emptyTask',
  parse: { nodes: { listItem: (item, { source }) => readEmptyTask(item, source) } },
}
