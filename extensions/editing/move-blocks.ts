import { Fragment, type Node, NodeRange, type ResolvedPos } from '@tiptap/pm/model'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { is, isList, traitsOf } from '../../schema/traits.ts'
import { continueNumbering, joinLists } from '../list/edits.ts'
import { isAllOfParent, nodesOf, rangeOfParent } from './selected.ts'
import { type Direction, selectNear } from './stops.ts'
import { isGroup, takesBlock } from './structure.ts'

function goesWithContent(node: Node): boolean {
  const { list, item, wrapper, parts, removedWhenEmpty } = traitsOf(node)
  return !!(list || item || wrapper || parts || removedWhenEmpty) || isGroup(node) || is(node, 'blockquote')
}

/** Deletes blocks, with a list, quote, group or the like that they were all of. Any other parent keeps an empty paragraph. */
export function deleteBlocks(tr: Transaction, blocks: NodeRange, direction: Direction = 1): true {
  let range = blocks
  while (isAllOfParent(range) && goesWithContent(range.parent)) range = rangeOfParent(range)
  const { parent, startIndex, endIndex, start, end } = range
  if (isAllOfParent(range) || !parent.canReplace(startIndex, endIndex)) {
    return selectNear(tr.replaceWith(start, end, parent.type.schema.nodes.paragraph.create()), start, 1)
  }
  // The caret stays in the same container.
  const side = startIndex === 0 ? 1 : endIndex === parent.childCount ? -1 : direction
  return selectNear(tr.delete(start, end), start, side)
}

/** Deletes runs of blocks, which were found in the document as it stood before step `since`. */
export function deleteRanges(tr: Transaction, ranges: NodeRange[], since = tr.steps.length): boolean {
  for (const { start, end } of ranges.toReversed()) {
    const mapping = tr.mapping.slice(since)
    const $start = tr.doc.resolve(mapping.map(start, 1))
    deleteBlocks(tr, new NodeRange($start, tr.doc.resolve(mapping.map(end, -1)), $start.depth))
  }
  return ranges.length > 0
}

/** The blocks of some ranges as they can stand outside a list: items get a list round them. */
function asBlocks(ranges: NodeRange[]): Node[] {
  return ranges.flatMap((range) =>
    isList(range.parent) ? range.parent.type.create(null, nodesOf(range)) : nodesOf(range),
  )
}

const areItems = (ranges: NodeRange[]): boolean => ranges.every(({ parent }) => isList(parent))

/** Whether blocks can be put at a position. A tab, card or column goes only among its own kind. */
export function canPlace(ranges: NodeRange[], $to: ResolvedPos): boolean {
  if ($to.pos > ranges[0].start && $to.pos < ranges.at(-1)!.end) return false
  const [{ parent }] = ranges
  if (isGroup(parent)) return traitsOf($to.parent).childKind?.($to.parent) === traitsOf(parent).childKind?.(parent)
  if (isList($to.parent) && areItems(ranges)) return true
  const $place = isList($to.parent) ? $to.doc.resolve($to.after()) : $to
  return asBlocks(ranges).every((node) => takesBlock($place, node.type))
}

/**
 * Inserts the blocks of some ranges at a position that `canPlace` allows, and selects them. Blocks that are not items
 * split a list, whose numbering goes on. The nodes stay the same objects, so their spelling goes with them.
 */
export function placeBlocks(tr: Transaction, ranges: NodeRange[], to: number): true {
  const $to = tr.doc.resolve(to)
  const staysInList = isList($to.parent) && areItems(ranges)
  let start = to
  if (isList($to.parent) && !staysInList) {
    if ($to.nodeBefore && $to.nodeAfter) continueNumbering(tr.split(to), $to.before(), to + 1)
    start += $to.nodeBefore ? 1 : -1
  }
  const content = Fragment.from(staysInList ? ranges.flatMap(nodesOf) : asBlocks(ranges))
  const end = start + content.size
  const { doc } = tr.insert(start, content)
  const text = TextSelection.between(doc.resolve(start), doc.resolve(end))
  if (text.from >= start && text.to <= end) tr.setSelection(text)
  else selectNear(tr, start, 1)
  const seams = [start]
  content.forEach((node, offset) => seams.unshift(start + offset + node.nodeSize))
  for (const seam of seams) joinLists(tr, seam)
  return true
}

/** Moves blocks to a position that `canPlace` allows, and selects them. */
export function moveBlocks(tr: Transaction, ranges: NodeRange[], to: number): boolean {
  if (to >= ranges[0].start && to <= ranges.at(-1)!.end) return false
  const before = tr.steps.length
  placeBlocks(tr, ranges, to)
  const [placed, { selection }] = [tr.steps.length, tr]
  deleteRanges(tr, ranges, before)
  // Two lists that the blocks stood between.
  for (const { start } of ranges) joinLists(tr, tr.mapping.slice(before).map(start))
  tr.setSelection(selection.map(tr.doc, tr.mapping.slice(placed)))
  return true
}
