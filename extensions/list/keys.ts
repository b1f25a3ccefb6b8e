import type { Attrs } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { canSplit } from '@tiptap/pm/transform'
import { is, isEmptyParagraph, isItem } from '../../schema/traits.ts'
import { caretOf, findNode, isProse } from '../editing/structure.ts'
import { keepingMarks } from '../keys/enter.ts'
import { joinLists, type ListName, outdentItems, renameList } from './edits.ts'
import { setList, wrapInList } from './toggles.ts'

/** Enter in an item's text begins the next item. In an empty item it moves out a level. */
export function splitItem(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !isProse($caret.parent) || !isItem($caret.node(-1))) return false
  const item = $caret.node(-1)
  const { paragraph } = item.type.schema.nodes
  const isEmpty = isEmptyParagraph($caret.parent)
  if (isEmpty && item.childCount === 1) return outdentItems(tr)
  if ($caret.parentOffset === 0 && $caret.index(-1) === 0) {
    // Insert the new item above, so that the text keeps its item and checked state.
    return isEmpty ? outdentItems(tr) : !!tr.insert($caret.before(-1), item.type.create(null, paragraph.create()))
  }
  const isAtEnd = $caret.parentOffset === $caret.parent.content.size
  const next = isAtEnd || is(item, 'taskItem') ? { type: paragraph } : null
  const [pos, types] = isEmpty ? [$caret.before(), [{ type: item.type }]] : [$caret.pos, [{ type: item.type }, next]]
  if (!canSplit(tr.doc, pos, types.length, types)) return false
  return keepingMarks(tr, () => tr.split(pos, types.length, types))
}

/** Ticks or unticks the task at `pos`, or at the selection. */
export function toggleTask(tr: Transaction, pos?: number): boolean {
  const item = findNode(tr, pos, 'taskItem', 'listItem')
  if (!item || !is(item.node, 'taskItem')) return false
  tr.setNodeAttribute(item.pos, 'checked', !item.node.attrs.checked)
  return true
}

/** Starts a list from a typed marker. If the item already has that kind of marker, the typed one is just removed. */
export function startList(tr: Transaction, name: ListName, attrs?: Attrs): boolean {
  const { $from } = tr.selection
  if (!isItem($from.node(-1)) || $from.index(-1) > 0) return wrapInList(tr, name, attrs)
  const isSameKind = is($from.node(-2), 'orderedList') === (name === 'orderedList')
  return isSameKind || ($from.node(-2).childCount === 1 ? setList(tr, name) : wrapInList(tr, name, attrs))
}

/** Turns the item that starts at the caret into a task, or wraps the paragraph in a new task list. */
export function startTask(tr: Transaction, checked: boolean): boolean {
  const { $from } = tr.selection
  const startsItem = isItem($from.node(-1)) && $from.index(-1) === 0
  if (!startsItem && !wrapInList(tr, 'taskList')) return false
  const $caret = tr.selection.$from
  tr.setNodeMarkup($caret.before(-1), tr.doc.type.schema.nodes.taskItem, { checked })
  renameList(tr, $caret.before(-2))
  // Typing `- [ ] ` below a task list first created a separate bullet list, so join them.
  joinLists(tr, $caret.after(-2))
  joinLists(tr, $caret.before(-2))
  return true
}
