import type { Node } from '@tiptap/pm/model'
import type { List, ListItem } from 'mdast'
import type { Info, State } from 'mdast-util-to-markdown'
import { type NodeMapping, reads } from '../../schema/mapping.ts'
import { isEmptyParagraph } from '../../schema/traits.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import { startsAlike } from '../../serializer/blocks/head.ts'
import { asVerbatim } from '../../serializer/handlers/verbatim.ts'
import { type ListName, unorderedName } from './edits.ts'

/** Markdown has one kind of unordered list. It is a `taskList` when every item is a task. */
export function listMapping(name: ListName): NodeMapping {
  return {
    from: ['list'],
    spacing: 'tight',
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

const IN_ITEM: Surroundings = { before: '- ', prefix: '  ', path: ['bulletList', 'listItem', 'paragraph'] }
const IN_TASK: Surroundings = { before: '- [ ] ', prefix: '  ', path: ['taskList', 'taskItem', 'paragraph'] }

function itemHead(head: string, node: Node, old: Node): string | undefined {
  // The checkbox of a task with no text is on a line of its own.
  if (isEmptyParagraph(node.firstChild) || isEmptyParagraph(old.firstChild))
    return startsAlike(node, old) ? head : undefined
  if (node.sameMarkup(old)) return head
  const box = node.type.name === 'taskItem' ? `[${node.attrs.checked ? 'x' : ' '}] ` : ''
  return old.child(0).type.name === 'paragraph' ? head.replace(/(?:\[[ xX]\]\s+)?$/, box) : undefined
}

/** The mapping of an item with no checkbox. */
export const listItemMapping: NodeMapping = {
  from: ['listItem'],
  firstParagraph: () => IN_ITEM,
  head: itemHead,
  read: reads('listItem', (item) => (typeof item.checked === 'boolean' ? undefined : {})),
  write: (node, writer) => ({ type: 'listItem', spread: false, children: writer.blocks(node.children) }),
}

/** The mapping of a task. The checkbox belongs to the first paragraph, so that paragraph is kept even when empty. */
export const taskItemMapping: NodeMapping = {
  from: ['listItem'],
  firstParagraph: () => IN_TASK,
  head: itemHead,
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

/** Writes a list whose items have their markers already. */
export function writeList(node: List, _: unknown, state: State, info: Info): string {
  return state.containerFlow(node, info)
}

/** Writes an item with a dash, which is later replaced by its list's marker. */
export function writeItem(node: ListItem, _: unknown, state: State, info: Info): string {
  const box = typeof node.checked === 'boolean' ? `[${node.checked ? 'x' : ' '}] ` : ''
  const content = box + state.containerFlow(node, info)
  // No blank line between an empty task and its nested list, so that the list stays tight.
  const lines = box && !asVerbatim(node.children[0]) ? content.replace(/^(.{4})\n\n(?=[-*+] |1[.)] )/, '$1\n') : content
  return lines ? state.indentLines(lines, (line, index, blank) => (index ? (blank ? '' : '  ') : '- ') + line) : '-'
}
