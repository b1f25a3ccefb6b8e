// The labels of definitions are shared by a whole page, so those of a paste have to be fitted in.
import { type Attrs, Fragment, type Node, Slice } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { stateAfter } from '../../extensions/editing/edit.ts'
import { addDefinitions, definitionsIn, isCall, isDefinition, nameOf } from '../../extensions/link/label-lookup.ts'
import { identifierOf } from '../../extensions/link/label.ts'
import { is } from '../../schema/traits.ts'

function haveSameContent(a: Node, b: Node): boolean {
  return a.attrs.href === b.attrs.href && a.attrs.title === b.attrs.title && a.content.eq(b.content)
}

/** The first label that is not taken: the next number after a number, and `name-2` after a name. */
function freeLabel(node: Node, taken: ReadonlySet<string>): string {
  const { label } = node.attrs
  for (let count = 2; ; count++) {
    const next = /^\d{1,9}$/.test(label) ? String(Number(label) + count - 1) : `${label}-${count}`
    if (!taken.has(nameOf(node, next))) return next
  }
}

function relabel(node: Node, labels: ReadonlyMap<string, string>): Node {
  const follow = (attrs: Attrs): Attrs => {
    const reference = attrs.reference && labels.get(identifierOf(attrs.reference))
    return reference ? { ...attrs, reference } : attrs
  }
  const marks = node.marks.map((mark) => (mark.attrs.reference ? mark.type.create(follow(mark.attrs)) : mark))
  if (node.isText) return node.mark(marks)
  const label = (isDefinition(node) || isCall(node)) && labels.get(nameOf(node))
  const attrs = label ? { ...node.attrs, label } : follow(node.attrs)
  const children = node.children.map((child) => relabel(child, labels))
  const relabelled = node.type.create(attrs, children, marks)
  // An unchanged node is kept, since its spelling is found by its identity.
  return relabelled.eq(node) ? node : relabelled
}

/**
 * Inserts a slice so that no label on the page changes its meaning. A definition that the page has already is left out,
 * and one whose label is taken gets another. `notes` are definitions that the slice calls and does not hold.
 */
export function insertWithLabels(
  tr: Transaction,
  slice: Slice,
  notes: readonly Node[],
  insert: (slice: Slice) => boolean,
): boolean {
  const blocks = slice.content.content
  const pasted = definitionsIn(slice.content.append(Fragment.from(notes)))
  if (!pasted.size) return insert(slice)

  // A definition that the paste replaces gives up its label.
  const rest = stateAfter(tr).tr
  deleteSelection(rest)
  const own = definitionsIn(rest.doc.content)
  const taken = new Set([...own.keys(), ...pasted.keys()])
  const labels = new Map<string, string>()
  const repeated = new Set<Node>()
  // Links come first, because a note differs from the page's if a label inside it had to change.
  for (const [name, { node }] of [...pasted].sort(([, a], [, b]) => Number(b.node.isLeaf) - Number(a.node.isLeaf))) {
    const other = own.get(name)?.node
    if (!other) continue
    if (haveSameContent(relabel(node, labels), other) && [...blocks, ...notes].includes(node)) repeated.add(node)
    else {
      const label = freeLabel(node, taken)
      labels.set(name, label)
      taken.add(nameOf(node, label))
    }
  }
  const fit = (nodes: readonly Node[]): Node[] =>
    nodes.filter((node) => !repeated.has(node)).map((node) => relabel(node, labels))

  // The definitions after a sentence must not split the paragraph that it is pasted into.
  const { $from, $to } = tr.selection
  const end = blocks.findLastIndex((node) => !isDefinition(node)) + 1
  const isInText = $from.parent.inlineContent && ($from.parentOffset > 0 || $to.parentOffset < $to.parent.content.size)
  const moved = end && isInText && !slice.openEnd ? blocks.slice(end) : []
  const content = Fragment.from(fit(blocks.slice(0, blocks.length - moved.length)))
  const openness = (edge: Node | null, node: Node | null, open: number): number =>
    edge && (repeated.has(edge) || moved.includes(edge)) ? Number(is(node, 'paragraph')) : open
  const fitted = new Slice(
    content,
    openness(slice.content.firstChild, content.firstChild, slice.openStart),
    openness(slice.content.lastChild, content.lastChild, slice.openEnd),
  )
  if (content.size && !insert(fitted)) return false
  const added = fit([...moved, ...notes])
  if (added.length) addDefinitions(tr, added)
  return true
}
