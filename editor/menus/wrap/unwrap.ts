import type { Node } from '@tiptap/pm/model'
import { NodeSelection, type Selection, type Transaction } from '@tiptap/pm/state'
import { selectedSpan } from '../../../extensions/editing/selected.ts'
import { selectNear } from '../../../extensions/editing/stops.ts'
import { type Found, isGroup, isSolid, unwrap } from '../../../extensions/editing/structure.ts'
import { joinLists } from '../../../extensions/list/edits.ts'
import { isEmptyParagraph, isItem, isList, traitsOf } from '../../../schema/traits.ts'

/** Called with the position of each container, just before it is taken off. */
type Prepare = (pos: number) => void

const childKindOf = (node: Node): string | undefined => traitsOf(node).childKind?.(node)

function isContainer(node: Node): boolean {
  const { wrapper, parts, field, labelPrefix } = traitsOf(node)
  const hasOwnStructure = wrapper || parts || field || labelPrefix !== undefined || node.type.spec.tableRole
  return node.isBlock && !node.inlineContent && !isSolid(node) && !isList(node) && !isItem(node) && !hasOwnStructure
}

/** The selected container and those round the selection, innermost first. A tab, card or column counts as its group. */
export function containersAt(selection: Selection): Found[] {
  const { $from, $to } = selectedSpan(selection)
  const isSelected = selection instanceof NodeSelection && isContainer(selection.node)
  const $inside = $from.doc.resolve(isSelected ? $from.pos + 1 : $from.start($from.sharedDepth($to.pos)))
  const found: Found[] = []
  for (let depth = $inside.depth; depth > 0; depth--) {
    const node = $inside.node(depth)
    const isPart = node.attrs.name && node.attrs.name === childKindOf($inside.node(depth - 1))
    if (isContainer(node) && !isPart) found.push({ node, pos: $inside.before(depth) })
  }
  return found
}

const isBlank = (node: Node): boolean => node.children.every(isEmptyParagraph)

function unwrapOne(tr: Transaction, pos: number, prepare: Prepare): boolean {
  const { paragraph } = tr.doc.type.schema.nodes
  prepare(pos)
  // A line that only this container can hold, such as its label, becomes a paragraph.
  tr.doc.nodeAt(pos)!.forEach((child, offset) => {
    if (child.isTextblock && !child.type.isInGroup('block')) tr.setNodeMarkup(pos + 1 + offset, paragraph)
  })
  const node = tr.doc.nodeAt(pos)!
  const { parent } = tr.doc.resolve(pos)
  if (isBlank(node) && isGroup(parent) && parent.childCount > 1) return !!tr.delete(pos, pos + node.nodeSize)
  if (!node.childCount) tr.insert(pos + 1, paragraph.create())
  return unwrap(tr, { node: tr.doc.nodeAt(pos)!, pos })
}

/** Replaces a container by its content, and a group by the content of each of its children that has any. */
export function unwrapContainer(tr: Transaction, { node, pos }: Found, prepare: Prepare): boolean {
  const steps = tr.steps.length
  const kind = childKindOf(node)
  let end = pos + node.nodeSize - 1
  for (const child of kind ? node.children.toReversed() : []) {
    end -= child.nodeSize
    if (child.type === node.type && child.attrs.name === kind && !unwrapOne(tr, end, prepare)) return false
  }
  if (!unwrapOne(tr, pos, prepare)) return false
  const mapping = tr.mapping.slice(steps)
  const [from, to] = [mapping.map(pos, -1), mapping.map(pos + node.nodeSize, 1)]
  // The caret stays in what was unwrapped, also if its own tab was empty and has gone.
  if (tr.selection.to > to) selectNear(tr, to, -1)
  // A wrap may have split a list.
  joinLists(tr, to)
  joinLists(tr, from)
  return true
}
