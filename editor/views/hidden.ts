import type { Node } from '@tiptap/pm/model'
import type { EditorView } from '@tiptap/pm/view'
import { differingRanges } from '../../extensions/editing/changes.ts'
import { isSolid } from '../../extensions/editing/structure.ts'
import { canHide, type View, viewOf } from './view.ts'

/** A node that is out of sight, and the view that hides it. */
export interface Hidden {
  node: Node
  by: View
}

const hasContent = (node: Node): boolean => isSolid(node) || node.children.some(hasContent)

/** The hidden nodes that reach into a range. Empty blocks do not count. */
export function hiddenBetween(view: EditorView, from: number, to: number): Hidden[] {
  const found: Hidden[] = []
  view.state.doc.nodesBetween(from, to, (parent, pos) => {
    const by = canHide(parent) ? viewOf(view.nodeDOM(pos)) : undefined
    if (by?.parts.hides)
      parent.forEach((node, offset, index) => {
        const start = pos + 1 + offset
        // A position at either end of a text is in it, but one beside a block is not in that block.
        const reach = node.isInline ? 1 : 0
        const isInRange = start - reach < to && start + node.nodeSize + reach > from
        if (isInRange && by.context.host.guard(() => by.parts.hides?.(index)) && hasContent(node))
          found.push({ node, by })
      })
    return !parent.inlineContent
  })
  return found
}

/** The hidden nodes that a new document has changed or lost. One that has only moved is the same object in both. */
export function hiddenChanges(view: EditorView, doc: Node): Hidden[] {
  const ranges = differingRanges(view.state.doc, doc)
  if (!ranges) return []
  const hidden = hiddenBetween(view, ...ranges.before)
  if (!hidden.length) return hidden
  const kept = new Set<Node>()
  doc.nodesBetween(...ranges.after, (node) => void kept.add(node))
  return hidden.filter(({ node }) => !kept.has(node))
}
