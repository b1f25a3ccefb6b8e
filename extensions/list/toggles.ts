import { type Attrs, Fragment, type Node, NodeRange } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { is, isItem, isList } from '../../schema/traits.ts'
import { splitLineInCell, splitSelectedLines } from '../editing/lines.ts'
import { editEach, foundIn, inEachCell, narrowTo, nodesOf, selectedSpan } from '../editing/selected.ts'
import { isMadeOfParts } from '../editing/wrap.ts'
import { joinLists, liftOutOfLists, type ListName, outdentItems, renameList, selectedItems } from './edits.ts'

/** Some neighbouring items of the list at `pos`, by their indexes. */
interface Items {
  list: Node
  pos: number
  start: number
  end: number
}

/** The selected blocks that a list can be made of, as runs of siblings. */
function selectedRanges(tr: Transaction): NodeRange[] {
  const span = selectedSpan(tr.selection)
  const range = span.$from.blockRange(span.$to, (parent) => !isMadeOfParts(parent))
  if (!range || range.start === range.end) return []
  return range.endIndex - range.startIndex > 1 ? narrowTo(span, range) : [range]
}

/** The items, at any depth, whose own content is selected (nested lists do not count). Outer lists come first. */
function itemsInSelection(tr: Transaction): Items[] {
  const { $from, $to } = selectedSpan(tr.selection)
  const isSelected = (node: Node, pos: number): boolean => pos < $to.pos && pos + node.nodeSize > $from.pos
  const found = new Map<number, Items>()
  tr.doc.nodesBetween($from.pos, $to.pos, (node, pos, parent, index) => {
    if (!parent || !isItem(node)) return !node.isTextblock && (!is(node, 'table') || pos + node.nodeSize > $to.pos)
    let hasOwn = false
    node.forEach((child, offset) => {
      const start = pos + 1 + offset
      // A selection that is entirely inside a quote or table in the item applies to that block, not to the item.
      const holdsAll = !child.isTextblock && start < $from.pos && $to.pos < start + child.nodeSize
      hasOwn ||= !isList(child) && !holdsAll && isSelected(child, start)
    })
    if (!hasOwn) return true
    const listPos = tr.doc.resolve(pos).before()
    found.set(listPos, { list: parent, pos: listPos, start: found.get(listPos)?.start ?? index, end: index + 1 })
    return true
  })
  return [...found.values()].sort((a, b) => a.pos - b.pos)
}

/** Takes all the selected items out of their lists, at whatever level they are. */
export function liftSelectedItems(tr: Transaction): boolean {
  const carets: [number, number][] = []
  for (const { list, pos, start, end } of itemsInSelection(tr)) {
    list.forEach(
      (_, offset, index) => index >= start && index < end && carets.push([pos + 2 + offset, pos + 2 + offset]),
    )
  }
  return carets.length > 0 && editEach(tr, carets, liftOutOfLists)
}

/** Changes the kind of some items. Tasks and bullets can share a list; any other change splits it. */
function changeItems(tr: Transaction, items: Omit<Items, 'list'>, name: ListName): void {
  const { nodes } = tr.doc.type.schema
  const $list = tr.doc.resolve(items.pos + 1)
  const list = $list.parent
  const [start, end] = [$list.posAtIndex(items.start), $list.posAtIndex(items.end)]
  const range = new NodeRange(tr.doc.resolve(start), tr.doc.resolve(end), $list.depth)
  for (const { node, pos } of foundIn([range])) {
    // An item that does not start with a paragraph cannot have a box.
    const type = name === 'taskList' && is(node.firstChild, 'paragraph') ? nodes.taskItem : nodes.listItem
    if (node.type !== type) tr.setNodeMarkup(pos, type, {})
  }
  let { pos } = items
  if (is(list, 'orderedList') !== (name === 'orderedList')) {
    const canSplit = !is($list.node(-1), 'magicBlock')
    if (canSplit && items.end < list.childCount) tr.split(end)
    if (canSplit && items.start > 0) {
      tr.split(start)
      pos = start + 1
    }
    tr.setNodeMarkup(pos, nodes[name], {})
  }
  renameList(tr, pos)
  joinLists(tr, pos + tr.doc.nodeAt(pos)!.nodeSize)
  joinLists(tr, pos)
}

/** Wraps each block of a range that is not a list in a list item, and joins adjacent lists of the same type. */
function wrapRange(tr: Transaction, range: NodeRange, name: ListName, attrs?: Attrs): boolean {
  const { nodes } = tr.doc.type.schema
  const { parent, startIndex, endIndex, start } = range
  const fitsItems = nodes.listItem.validContent(Fragment.from(nodesOf(range)))
  if (!fitsItems || !parent.canReplaceWith(startIndex, endIndex, nodes[name])) return false
  for (const { node, pos } of foundIn([range]).toReversed()) {
    if (!isList(node)) {
      const item = name === 'taskList' && is(node, 'paragraph') ? nodes.taskItem : nodes.listItem
      const one = new NodeRange(tr.doc.resolve(pos), tr.doc.resolve(pos + node.nodeSize), range.depth)
      tr.wrap(one, [{ type: nodes[name], attrs }, { type: item }])
    }
    joinLists(tr, pos + tr.doc.nodeAt(pos)!.nodeSize)
  }
  // A start number that does not continue the list above begins a new list.
  const above = parent.maybeChild(startIndex - 1)
  const startsNewList = attrs?.start !== undefined && above && attrs.start !== above.attrs.start + above.childCount
  if (!startsNewList) joinLists(tr, start)
  return true
}

/** Makes the block at the caret an item of a new list, as a typed marker does. */
export function wrapInList(tr: Transaction, name: ListName, attrs?: Attrs): boolean {
  return selectedRanges(tr).some((range) => wrapRange(tr, range, name, attrs))
}

/** The selected blocks that are in no item yet. */
function rangesOutsideLists(tr: Transaction): NodeRange[] {
  return selectedRanges(tr).filter(
    (range) => !isList(range.parent) && !isItem(range.parent) && !nodesOf(range).every(isList),
  )
}

/**
 * Converts the list at the caret to this kind. With a selection, converts each selected item, block and line to an
 * item.
 */
export function setList(tr: Transaction, name: ListName): boolean {
  if (tr.selection.empty) {
    const range = selectedItems(tr)
    if (!range) {
      splitLineInCell(tr)
      return wrapInList(tr, name)
    }
    if (is(range.parent, name)) return false
    changeItems(tr, { pos: range.$from.before(range.depth), start: 0, end: range.parent.childCount }, name)
    return true
  }
  const steps = tr.steps.length
  for (const items of itemsInSelection(tr).toReversed()) changeItems(tr, items, name)
  splitSelectedLines(tr, rangesOutsideLists(tr))
  return (
    rangesOutsideLists(tr)
      .toReversed()
      .every((range) => wrapRange(tr, range, name)) && tr.steps.length > steps
  )
}

function areOfKind({ list, start, end }: Items, name: ListName): boolean {
  const plain = is(list, 'orderedList') ? 'orderedList' : 'bulletList'
  return list.children.slice(start, end).every((item) => name === (is(item, 'taskItem') ? 'taskList' : plain))
}

/** Like `setList`, but lifts the items out of the list if they are all of this kind already. */
export function toggleList(tr: Transaction, name: ListName): boolean {
  return inEachCell(tr, () => {
    if (tr.selection.empty) return is(selectedItems(tr)?.parent, name) ? outdentItems(tr) : setList(tr, name)
    const items = itemsInSelection(tr)
    const isOn = items.length > 0 && items.every((each) => areOfKind(each, name)) && !rangesOutsideLists(tr).length
    if (!isOn) return setList(tr, name)
    return items.length === 1 ? outdentItems(tr) : liftSelectedItems(tr)
  })
}
