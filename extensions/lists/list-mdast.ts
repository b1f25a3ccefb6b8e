import type { ListItem } from 'mdast'
import { isEmptyParagraph, type NodeMapping, reads } from '../mapping.ts'
import { type ListName, unorderedName } from './list-edits.ts'

/** Markdown has one kind of unordered list. It is a `taskList` when every item is a task. */
export function listMapping(name: ListName): NodeMapping {
  return {
    from: ['list'],
    read: reads('list', ({ ordered, start, children }) => {
      if (ordered) return name === 'orderedList' ? { attrs: { start: start ?? 1 } } : undefined
      const kind = children.every((item) => typeof item.checked === 'boolean') ? 'taskList' : 'bulletList'
      return kind === name ? {} : undefined
    }),
    write: (node, writer) => ({
      type: 'list',
      ordered: name === 'orderedList',
      start: node.attrs.start,
      spread: false,
      children: writer.blocks(node.children) as unknown as ListItem[],
    }),
    settle(node) {
      if (name === 'orderedList') return node
      const kind = unorderedName(node)
      return kind === name ? node : node.type.schema.nodes[kind].create(null, node.content)
    },
  }
}

/** An item with no box. */
export const listItemMapping: NodeMapping = {
  from: ['listItem'],
  read: reads('listItem', (item) => (typeof item.checked === 'boolean' ? undefined : {})),
  write: (node, writer) => ({ type: 'listItem', spread: false, children: writer.blocks(node.children) }),
}

/** An item with a box, which stands before its first paragraph even when that is empty. */
export const taskItemMapping: NodeMapping = {
  from: ['listItem'],
  read: reads('listItem', ({ checked, children }) => {
    if (typeof checked !== 'boolean') return
    const hasText = children[0]?.type === 'paragraph'
    return { attrs: { checked }, children: hasText ? children : [{ type: 'paragraph', children: [] }, ...children] }
  }),
  write(node, writer) {
    const children = writer.blocks(node.children)
    if (isEmptyParagraph(node.firstChild)) children.unshift({ type: 'paragraph', children: [] })
    return { type: 'listItem', spread: false, checked: node.attrs.checked, children }
  },
}
