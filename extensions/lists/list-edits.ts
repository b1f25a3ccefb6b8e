import { type Attrs, Fragment, type Node, NodeRange, Slice } from '@tiptap/pm/model'
import { AllSelection, Plugin, PluginKey, TextSelection, type Transaction } from '@tiptap/pm/state'
import { ReplaceAroundStep } from '@tiptap/pm/transform'
import { changedRanges } from '../editing/changes.ts'
import { shifted } from '../editing/stops.ts'
import { type Found, is, isCell, isItem, isList } from '../editing/structure.ts'
import { isMadeOfParts } from '../editing/wrap.ts'

// ProseMirror's and TipTap's list commands take one type of item, and here a list may mix tasks and plain items.

/** The types of list. */
export type ListName = 'bulletList' | 'orderedList' | 'taskList'

/** The selected items of the innermost list. A list outside the table or component that is being edited does not count. */
export function selectedItems(tr: Transaction): NodeRange | undefined {
  const { selection } = tr
  const { $from, $to } =
    selection instanceof AllSelection ? TextSelection.between(selection.$from, selection.$to) : selection
  const range = $from.blockRange($to, (node) => isList(node) || isCell(node) || is(node, 'component', 'callout'))
  return range && isList(range.parent) ? range : undefined
}

/** Makes two lists that touch at a position one list, if Markdown would read them as one. */
export function joinLists(tr: Transaction, pos: number): void {
  const { nodeBefore, nodeAfter } = tr.doc.resolve(pos)
  if (isList(nodeBefore) && nodeBefore?.type === nodeAfter?.type) tr.join(pos)
}

/** What an unordered list is named on opening: a `taskList` when every item is a task. */
export function unorderedName(list: Node): ListName {
  return list.children.every((item) => is(item, 'taskItem')) ? 'taskList' : 'bulletList'
}

/** Gives the unordered list at a position that name. */
export function renameList(tr: Transaction, pos: number): void {
  const list = tr.doc.nodeAt(pos)
  if (!list || !is(list, 'bulletList', 'taskList')) return
  const name = unorderedName(list)
  if (!is(list, name)) tr.setNodeMarkup(pos, list.type.schema.nodes[name])
}

/** Keeps the names of lists true as items come and go. */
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
  // The slice is open at its start, so that it continues the item before, and that item's own list if it ends in one.
  const open = nested ? 2 : 1
  const slice = new Slice(Fragment.from(before.copy(Fragment.from(nested?.copy() ?? parent.type.create()))), open, 0)
  tr.step(new ReplaceAroundStep(start - open, end, start, end, slice, nested ? 0 : 1, true))
  return true
}

function isNested({ $from, depth }: NodeRange): boolean {
  return isItem($from.node(depth - 1))
}

/** Moves items to the outer list. What followed them in the outer item now belongs to the last of them. */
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

/** An item with or without a box. One that does not start with a paragraph cannot have one. */
function asItem(item: Node, isTask: boolean): Node {
  const type = item.type.schema.nodes[isTask && is(item.firstChild, 'paragraph') ? 'taskItem' : 'listItem']
  return item.type === type ? item : type.create(null, item.content)
}

function changeItems(tr: Transaction, { node, pos }: Found, name: ListName): void {
  const { selection } = tr
  const items = node.children.map((item) => asItem(item, name === 'taskList'))
  tr.replaceWith(pos, pos + node.nodeSize, node.type.schema.nodes[name].create(null, items))
  tr.setSelection(shifted(selection, tr.doc))
}

/** Makes each selected block an item of a new list, which joins the lists of its kind that it touches. */
export function wrapInList(tr: Transaction, name: ListName, attrs?: Attrs): boolean {
  const { $from, $to } = tr.selection
  const { nodes } = tr.doc.type.schema
  const range = $from.blockRange($to, (parent) => !parent.inlineContent && !isMadeOfParts(parent))
  if (!range || range.start === range.end) return false
  const { parent, startIndex, endIndex, start, end } = range
  const blocks = parent.children.slice(startIndex, endIndex)
  const fitsItems = nodes.listItem.validContent(Fragment.from(blocks))
  if (!fitsItems || !parent.canReplaceWith(startIndex, endIndex, nodes[name])) return false
  let blockEnd = end
  for (const block of blocks.toReversed()) {
    const blockStart = blockEnd - block.nodeSize
    if (isList(block)) changeItems(tr, { node: block, pos: blockStart }, name)
    else {
      const item = name === 'taskList' && is(block, 'paragraph') ? nodes.taskItem : nodes.listItem
      const one = new NodeRange(tr.doc.resolve(blockStart), tr.doc.resolve(blockEnd), range.depth)
      tr.wrap(one, [{ type: nodes[name], attrs }, { type: item }])
    }
    joinLists(tr, blockStart + tr.doc.nodeAt(blockStart)!.nodeSize)
    blockEnd = blockStart
  }
  // A number that does not follow on from the list above begins a new one.
  const above = parent.maybeChild(startIndex - 1)
  const startsAnew = attrs?.start !== undefined && above && attrs.start !== above.attrs.start + above.childCount
  if (!startsAnew) joinLists(tr, start)
  return true
}

/** Makes the list at the selection one of this kind, or the selected blocks a new one. */
export function setList(tr: Transaction, name: ListName): boolean {
  const range = selectedItems(tr)
  if (!range) return wrapInList(tr, name)
  if (is(range.parent, name)) return false
  const pos = range.$from.before(range.depth)
  changeItems(tr, { node: range.parent, pos }, name)
  renameList(tr, pos)
  joinLists(tr, pos + range.parent.nodeSize)
  joinLists(tr, pos)
  return true
}

/** Like `setList`, but items that are of this kind already are moved out. */
export function toggleList(tr: Transaction, name: ListName): boolean {
  return is(selectedItems(tr)?.parent, name) ? outdentItems(tr) : setList(tr, name)
}
