import type { Node } from '@tiptap/pm/model'
import { NodeSelection, type Selection, type Transaction } from '@tiptap/pm/state'
import { selectedSpan } from '../../../extensions/editing/selected.ts'
import { selectNear } from '../../../extensions/editing/stops.ts'
import { ancestor, type Found, isGroup, isSolid, unwrap } from '../../../extensions/editing/structure.ts'
import { joinLists } from '../../../extensions/list/edits.ts'
import type { SyntaxMenus } from '../../../schema/syntax-menus.ts'
import { isEmptyParagraph, isItem, isList, traitsOf } from '../../../schema/traits.ts'

type Prepare = NonNullable<SyntaxMenus['beforeUnwrap']>

function isContainer(node: Node): boolean {
  const { wrapper, parts, field, labelPrefix } = traitsOf(node)
  const hasOwnStructure = wrapper || parts || field || labelPrefix !== undefined || node.type.spec.tableRole
  return node.isBlock && !node.inlineContent && !isSolid(node) && !isList(node) && !isItem(node) && !hasOwnStructure
}

/** The selected container, or the innermost one round the selection. For a tab, card or column it is the group. */
export function containerAt(selection: Selection): Found | undefined {
  const { $from, $to } = selectedSpan(selection)
  const { doc } = $from
  const isSelected = selection instanceof NodeSelection && isContainer(selection.node)
  const $inside = isSelected ? doc.resolve($from.pos + 1) : $from
  const found = ancestor(isSelected ? $inside : doc.resolve($from.start($from.sharedDepth($to.pos))), isContainer)
  const $found = found && doc.resolve(found.pos)
  return $found && isGroup($found.parent) ? { node: $found.parent, pos: $found.before() } : found
}

const isBlank = (node: Node): boolean => node.children.every(isEmptyParagraph)

function unwrapOne(tr: Transaction, pos: number, prepare: Prepare): boolean {
  const { paragraph } = tr.doc.type.schema.nodes
  prepare(tr, pos)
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
  const kind = traitsOf(node).childKind?.(node)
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
