// What a command acts on. Every command for blocks asks here, so that they all agree on what is selected.
import { type Node, NodeRange, type ResolvedPos } from '@tiptap/pm/model'
import { NodeSelection, type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { CellSelection } from '@tiptap/pm/tables'
import { holdsCells, isCell, isItem, traitsOf } from '../../schema/traits.ts'
import { stopFrom } from './stops.ts'
import { type Found, hasTitle, isGroup } from './structure.ts'

/** Two positions, in order. */
export interface Span {
  $from: ResolvedPos
  $to: ResolvedPos
}

/**
 * The selection, less a block at either end of which nothing is selected. Shift-Down and a triple click end a selection
 * at the very start of the next block.
 */
export function selectedSpan(selection: Selection): Span {
  const { $from, $to } = selection
  const isInOneBlock = $from.parent.inlineContent && $from.sameParent($to)
  if (selection.empty || isInOneBlock || selection instanceof NodeSelection || selection instanceof CellSelection) {
    return selection
  }
  const { doc } = $from
  const startsAtEnd = $from.parent.isTextblock && $from.parentOffset > 0 && $from.pos === $from.end()
  const endsAtStart = $to.parent.isTextblock && $to.parentOffset === 0
  const first = stopFrom(startsAtEnd ? doc.resolve($from.after()) : $from, 1, 'all')
  const last = stopFrom(endsAtStart ? doc.resolve($to.before()) : $to, -1, 'all')
  return first && last && first.from <= last.to ? { $from: first.$from, $to: last.$to } : { $from, $to: $from }
}

/** The range that holds the parent of a range. */
export function rangeOfParent({ $from, depth }: NodeRange): NodeRange {
  return new NodeRange($from.doc.resolve($from.before(depth)), $from.doc.resolve($from.after(depth)), depth - 1)
}

/** Whether some nodes are no blocks of their own, like a row or the words of a paragraph. */
export function isPartOfParent({ parent }: Pick<NodeRange, 'parent'>): boolean {
  const { wrapper, parts } = traitsOf(parent)
  return parent.inlineContent || !!wrapper || !!parts || holdsCells(parent)
}

/** Whether a range holds every child of a parent that is not the document. */
export function isAllOfParent({ parent, startIndex, endIndex, depth }: NodeRange): boolean {
  return depth > 0 && startIndex === 0 && endIndex === parent.childCount
}

/** Whether the caret in some blocks stands for their parent, as in the first line of an item or in a title. */
export function standsForParent({ parent, startIndex }: Pick<NodeRange, 'parent' | 'startIndex'>): boolean {
  if (traitsOf(parent).field) return true
  if (isCell(parent)) return parent.childCount === 1
  return startIndex === 0 && (isItem(parent) || hasTitle(parent))
}

/** The block at `pos`, or the siblings that hold the selected blocks. */
export function blocksAt(tr: Transaction, pos?: number): NodeRange | undefined {
  const { doc, selection } = tr
  if (pos === undefined && selection instanceof CellSelection) return blocksAt(tr, selection.$anchorCell.before(-1))
  const node = pos !== undefined && pos >= 0 && pos < doc.content.size ? doc.nodeAt(pos) : null
  if (pos !== undefined && !node) return
  const { $from, $to } = node
    ? { $from: doc.resolve(pos!), $to: doc.resolve(pos! + node.nodeSize) }
    : selectedSpan(selection)
  if ($from.pos === $to.pos && !$from.parent.inlineContent) return
  let range = $from.blockRange($to) ?? undefined
  // A block that is given by position or selected as a node is not widened: deleting the code in a cell keeps the table.
  const isExact = (node ?? (selection instanceof NodeSelection ? selection.node : null))?.isBlock
  while (range && range.depth > 0 && (isPartOfParent(range) || (!isExact && standsForParent(range))))
    range = rangeOfParent(range)
  return range
}

/**
 * Some siblings, less the blocks inside the first and the last of them that lie outside a span. A selection from a
 * list's last item to the paragraph below gives two ranges: that item, and the paragraph.
 */
export function narrowTo(span: Span, { $from, depth, parent, startIndex, endIndex }: NodeRange): NodeRange[] {
  const { doc } = $from
  const siblings = (start: number, end: number): NodeRange =>
    new NodeRange(doc.resolve($from.posAtIndex(start, depth)), doc.resolve($from.posAtIndex(end, depth)), depth)

  /** The selected blocks in a child, or nothing if it counts as a whole. */
  function inside(index: number): NodeRange[] | undefined {
    const child = parent.child(index)
    if (child.isAtom || isGroup(child) || isPartOfParent({ parent: child })) return
    const start = $from.posAtIndex(index, depth) + 1
    const [from, to] = [Math.max(start, span.$from.pos), Math.min(start + child.content.size, span.$to.pos)]
    if (from >= to) return
    const range = new NodeRange(doc.resolve(from), doc.resolve(to), depth + 1)
    if (standsForParent(range)) return
    const ranges = narrowTo(span, range)
    return ranges.length === 1 && ranges[0].depth === range.depth && isAllOfParent(ranges[0]) ? undefined : ranges
  }

  const first = inside(startIndex)
  const last = endIndex - startIndex > 1 ? inside(endIndex - 1) : undefined
  const [start, end] = [startIndex + (first ? 1 : 0), endIndex - (last ? 1 : 0)]
  return [...(first ?? []), ...(start < end ? [siblings(start, end)] : []), ...(last ?? [])]
}

/** The block at `pos`, or the blocks that a writer would say are selected, as runs of siblings in the page's order. */
export function selectedBlocks(tr: Transaction, pos?: number): NodeRange[] {
  const range = blocksAt(tr, pos)
  if (!range) return []
  return pos === undefined && range.endIndex - range.startIndex > 1
    ? narrowTo(selectedSpan(tr.selection), range)
    : [range]
}

/** The nodes of a range. */
export function nodesOf({ parent, startIndex, endIndex }: NodeRange): Node[] {
  return parent.children.slice(startIndex, endIndex)
}

/** The nodes of some ranges, with their positions. */
export function foundIn(ranges: NodeRange[]): Found[] {
  return ranges.flatMap((range) => {
    let end = range.start
    return nodesOf(range).map((node) => ({ node, pos: (end += node.nodeSize) - node.nodeSize }))
  })
}

/**
 * Makes an edit in each of some spans, which it finds selected, and then restores the selection. It goes from the last
 * to the first, so that an edit does not move the spans that are still to come.
 */
export function editEach(tr: Transaction, spans: [number, number][], edit: (tr: Transaction) => boolean): boolean {
  const { selection } = tr
  const steps = tr.steps.length
  let applied = false
  for (const [from, to] of spans.toSorted((a, b) => b[0] - a[0])) {
    tr.setSelection(TextSelection.between(tr.doc.resolve(from), tr.doc.resolve(to)))
    applied = edit(tr) || applied
  }
  tr.setSelection(selection.map(tr.doc, tr.mapping.slice(steps)))
  return applied
}

/** Makes an edit at the selection. Of several selected cells, `$from` and `$to` tell of one only, so it visits each. */
export function inEachCell(tr: Transaction, edit: (tr: Transaction) => boolean): boolean {
  if (!(tr.selection instanceof CellSelection)) return edit(tr)
  const cells = tr.selection.ranges.map(({ $from, $to }): [number, number] => [$from.pos, $to.pos])
  return editEach(tr, cells, edit)
}
