import { Fragment, type Node, NodeRange, Slice } from '@tiptap/pm/model'
import { Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { ReplaceAroundStep } from '@tiptap/pm/transform'
import { is, isCell, isItem, isList } from '../../schema/traits.ts'
import { changedRanges } from '../editing/changes.ts'
import { selectedSpan } from '../editing/selected.ts'
import { shifted } from '../editing/stops.ts'

// These replace ProseMirror's and TipTap's list commands, which take one item type, while our lists can mix tasks and
// plain items.

/** The types of list. */
export type ListName = 'bulletList' | 'orderedList' | 'taskList'

/** The selected items of the innermost list. A list outside the table or component that is being edited does not count. */
export function selectedItems(tr: Transaction): NodeRange | undefined {
  const { $from, $to } = selectedSpan(tr.selection)
  const range = $from.blockRange($to, (node) => isList(node) || isCell(node) || is(node, 'component', 'callout'))
  return range && isList(range.parent) ? range : undefined
}

/** Makes two lists that touch at a position one list, if Markdown would read them as one. */
export function joinLists(tr: Transaction, pos: number): void {
  const { nodeBefore, nodeAfter } = tr.doc.resolve(pos)
  if (isList(nodeBefore) && nodeBefore?.type === nodeAfter?.type) tr.join(pos)
}

/** Makes the numbers of the list at `second` go on from those of the list at `first`, from which it was split. */
export function continueNumbering(tr: Transaction, first: number, second: number): void {
  const list = tr.doc.nodeAt(first)
  if (list && is(list, 'orderedList')) tr.setNodeAttribute(second, 'start', list.attrs.start + list.childCount)
}

/** The node type that an unordered list gets when parsed: `taskList` if every item is a task. */
export function unorderedName(list: Node): ListName {
  return list.children.every((item) => is(item, 'taskItem')) ? 'taskList' : 'bulletList'
}

/** Sets the type of the unordered list at `pos` to its `unorderedName`. */
export function renameList(tr: Transaction, pos: number): void {
  const list = tr.doc.nodeAt(pos)
  if (!list || !is(list, 'bulletList', 'taskList')) return
  const name = unorderedName(list)
  if (!is(list, name)) tr.setNodeMarkup(pos, list.type.schema.nodes[name])
}

/** Switches lists between `bulletList` and `taskList` as their items change. */
export function listNames(): Plugin {
  return new Plugin({
    key: new PluginKey('listNames'),
    appendTransaction(transactions, before, state) {
      const ranges = changedRanges(transactions, before, state)
      if (!ranges) return null
      const { tr, doc } = state
      doc.nodesBetween(
        Math.max(0, ranges.after[0] - 1),
        Math.min(doc.content.size, ranges.after[1] + 1),
        (node, pos) => {
          if (isList(node)) renameList(tr, pos)
          return !node.inlineContent
        },
      )
      return tr.docChanged ? tr.setStoredMarks(state.storedMarks) : null
    },
  })
}

/** Nests the selected items in the item before them. */
export function indentItems(tr: Transaction): boolean {
  const range = selectedItems(tr)
  if (!range || range.startIndex === 0) return false
  const { parent, start, end } = range
  const before = parent.child(range.startIndex - 1)
  const nested = isList(before.lastChild) ? before.lastChild : null
  // The slice is open at its start, so the items go into the previous item, or into its trailing nested list if it has
  // one.
  const open = nested ? 2 : 1
  const slice = new Slice(Fragment.from(before.copy(Fragment.from(nested?.copy() ?? parent.type.create()))), open, 0)
  tr.step(new ReplaceAroundStep(start - open, end, start, end, slice, nested ? 0 : 1, true))
  return true
}

function isNested({ $from, depth }: NodeRange): boolean {
  return isItem($from.node(depth - 1))
}

/** Moves items to the outer list. Whatever followed them in the outer item becomes content of the last moved item. */
function liftToOuterList(tr: Transaction, range: NodeRange): void {
  const { $from, depth, parent, start, end } = range
  const later = parent.content.cut(end - $from.start(depth))
  const rest = tr.doc.slice($from.after(depth), $from.end(depth - 1)).content
  const tail = later.size ? rest.addToStart(parent.type.create(null, later)) : rest
  tr.delete($from.after(depth), $from.end(depth - 1)).delete(end, $from.end(depth))
  const { selection } = tr
  tr.insert(end - 1, tail)
  joinLists(tr, end - 1)
  if (selection.to < end) tr.setSelection(shifted(selection, tr.doc))
  const $start = tr.doc.resolve(start)
  tr.lift(new NodeRange($start, tr.doc.resolve($start.end()), depth), depth - 2)
}

/** Turns items into the blocks that they hold, splitting their list. */
function liftOutOfList(tr: Transaction, range: NodeRange): boolean {
  if (is(range.$from.node(range.depth - 1), 'magicBlock')) return false
  let end = range.end
  for (let index = range.endIndex - 1; index >= range.startIndex; index--) {
    const start = end - range.parent.child(index).nodeSize
    tr.lift(new NodeRange(tr.doc.resolve(start + 1), tr.doc.resolve(end - 1), range.depth + 1), range.depth - 1)
    end = start
  }
  return true
}

/** Moves the selected items out one level. From the outermost list they become plain blocks. */
export function outdentItems(tr: Transaction): boolean {
  const range = selectedItems(tr)
  if (!range) return false
  if (!isNested(range)) return liftOutOfList(tr, range)
  liftToOuterList(tr, range)
  return true
}

/** Takes the selected items out of their list, and out of those that it is nested in. */
export function liftOutOfLists(tr: Transaction): boolean {
  for (let range = selectedItems(tr); range && isNested(range); range = selectedItems(tr)) liftToOuterList(tr, range)
  return outdentItems(tr)
}
