// Whether a node has a page-wide label, as link definitions and footnotes do. It declares that by the trait
// `labelPrefix`.
import type { Attrs, Fragment, Node } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import { isEmptyParagraph, traitsOf } from '../../schema/traits.ts'
import { changedRanges } from '../editing/changes.ts'
import { ancestor, type Found } from '../editing/structure.ts'
import { identifierOf } from './label.ts'

const hasLabel = (node: Node): boolean => traitsOf(node).labelPrefix !== undefined

/** Whether a node defines a label. */
export const isDefinition = (node: Node): boolean => node.isBlock && hasLabel(node)

/** Whether a node is a call: an inline reference to a definition, such as `[^label]`. */
export const isCall = (node: Node): boolean => node.isInline && hasLabel(node)

/** The name by which a definition or a call is looked up: its prefix and its label. */
export function nameOf(node: Node, label: string = node.attrs.label): string {
  return traitsOf(node).labelPrefix + identifierOf(label)
}

/** A call as a text node of its Markdown, for when it has no definition. */
export function callAsText(call: Node): Node {
  return call.type.schema.text(`[${traitsOf(call).labelPrefix}${call.attrs.label}]`, call.marks)
}

/** The names of the definitions that the calls in a range refer to. */
export function callsIn(content: Fragment, from = 0, to = content.size): Set<string> {
  const names = new Set<string>()
  content.nodesBetween(from, to, (node) => void (isCall(node) && names.add(nameOf(node))))
  return names
}

/** The definitions in a range, by name. If two have the same label, the first wins. */
export function definitionsIn(content: Fragment, from = 0, to = content.size): Map<string, Found> {
  const found = new Map<string, Found>()
  content.nodesBetween(from, to, (node, pos) => {
    if (isDefinition(node) && !found.has(nameOf(node))) found.set(nameOf(node), { node, pos })
    return !node.inlineContent
  })
  return found
}

/** A definition that a change removed, and its new label if it was only renamed. */
interface Lost {
  attrs: Attrs
  label?: string
}

/** The definitions that a writer's edit removed or renamed, by their old names. */
export function lostDefinitions(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Map<string, Lost> {
  const lost = new Map<string, Lost>()
  const ranges = changedRanges(transactions, before, state)
  if (!ranges) return lost
  const [old, current] = [
    definitionsIn(before.doc.content, ...ranges.before),
    definitionsIn(state.doc.content, ...ranges.after),
  ]
  const missing = [...old].filter(([name]) => !current.has(name))
  const remaining = missing.length ? definitionsIn(state.doc.content) : current
  const added = [...current].filter(([name]) => !old.has(name)).map(([, found]) => found)
  for (const [name, { node, pos }] of missing) {
    if (remaining.has(name)) continue
    const mapped = transactions.reduce((at, tr) => tr.mapping.map(at, -1), pos)
    const renamed = added.find((found) => found.pos === mapped && found.node.type === node.type)?.node
    lost.set(name, { attrs: node.attrs, label: renamed?.attrs.label.trim() || undefined })
  }
  return lost
}

/**
 * Adds definitions at the end of the page, or of the component around the selection. Returns the position of the first.
 */
export function addDefinitions(tr: Transaction, notes: readonly Node[]): number {
  // ReadMe does not look outside a tag's body for a definition.
  const body = ancestor(tr.selection.$to, (node) => node.isBlock && !!traitsOf(node).element)
  const $end = tr.doc.resolve(body ? body.pos + body.node.nodeSize - 1 : tr.doc.content.size)
  const isSpare = isEmptyParagraph($end.nodeBefore) && tr.selection.to !== $end.pos - 1
  const start = isSpare ? $end.pos - 2 : $end.pos
  tr.replaceWith(start, $end.pos, notes)
  return start
}
