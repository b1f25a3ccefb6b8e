import { type Attrs, type Node, NodeRange, type NodeType } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { findWrapping } from '@tiptap/pm/transform'
import { isList, traitsOf } from '../../schema/traits.ts'
import { isPartOfParent, narrowTo, selectedSpan } from './selected.ts'
import { isGroup } from './structure.ts'

/** Whether a node's children are parts of it, and cannot be wrapped or moved one by one like other blocks. */
export function isMadeOfParts(node: Node): boolean {
  return isPartOfParent({ parent: node }) || isGroup(node) || isList(node)
}

/**
 * The selected blocks as one run of siblings, if that `fits`. A part of something, such as a row or an item, counts as
 * the whole. A list at either end is split, so that only its selected items are in the run.
 */
export function rangeToWrap(tr: Transaction, fits = (_: NodeRange): boolean => true): NodeRange | undefined {
  const span = selectedSpan(tr.selection)
  const { $from, $to } = span
  const isMarkersText = (parent: Node): boolean =>
    !!traitsOf(parent).keepsFirstParagraph && parent.firstChild === $from.parent
  const range = $from.blockRange($to, (parent) => !isMadeOfParts(parent) && !isMarkersText(parent))
  if (!range || range.start === range.end || !fits(range)) return
  const steps = tr.steps.length
  const ranges = range.endIndex - range.startIndex > 1 ? narrowTo(span, range) : []
  const isInOwnList = ({ parent, depth }: NodeRange): boolean => isList(parent) && depth === range.depth + 1
  const [first, last] = [ranges.at(0), ranges.at(-1)]
  if (last && isInOwnList(last) && last.endIndex < last.parent.childCount) tr.split(last.end)
  if (first && isInOwnList(first) && first.startIndex > 0) tr.split(first.start)
  const [$start, $end] = [$from, $to].map(({ pos }) => tr.doc.resolve(tr.mapping.slice(steps).map(pos)))
  return new NodeRange($start, $end, range.depth)
}

/** Wraps the selected blocks. */
export function wrapSelection(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  const blocks = rangeToWrap(tr, (range) => !!findWrapping(range, type, attrs))
  return !!blocks && !!tr.wrap(blocks, findWrapping(blocks, type, attrs)!)
}

/** Wraps the paragraph at the caret and no more, as a typed marker does. One that belongs to an item's marker cannot be wrapped. */
export function wrapParagraph(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  const { $from } = tr.selection
  return $from.node(-1).canReplaceWith($from.index(-1), $from.indexAfter(-1), type) && wrapSelection(tr, type, attrs)
}
