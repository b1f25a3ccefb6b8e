import type { Attrs } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { insertPoint } from '@tiptap/pm/transform'

/** Whether an address lasts only as long as the window that made it. */
export function isTemporary(address: string): boolean {
  return /^\s*blob:/i.test(address)
}

/**
 * Inserts an image at or near a position, and gives the image's own. It joins a sentence only in its middle or in a
 * table's cell. At either end it gets a line of its own, which is what a screenshot wants.
 */
export function placeImage(tr: Transaction, pos: number, attrs: Attrs): number {
  const { image, paragraph } = tr.doc.type.schema.nodes
  const $pos = tr.doc.resolve(pos)
  const { parent, parentOffset, depth } = $pos
  const node = image.create(attrs)

  const fitsInline = parent.inlineContent && parent.canReplaceWith($pos.index(), $pos.index(), image)
  const isEmptyLine = parent.type === paragraph && !parent.content.size
  const isInMiddle = parentOffset > 0 && parentOffset < parent.content.size
  const isInCell = depth > 1 && /cell/.test($pos.node(-1).type.spec.tableRole ?? '')
  if (fitsInline && (isEmptyLine || isInMiddle || isInCell)) {
    tr.insert(pos, node)
    return pos
  }

  let at = parent.inlineContent ? (fitsInline && !parentOffset ? insertPoint(tr.doc, pos, paragraph) : null) : null
  if (!parent.inlineContent && parent.canReplaceWith($pos.index(), $pos.index(), paragraph)) at = pos
  for (let level = depth; at === null && level > 0; level--) {
    const index = $pos.indexAfter(level - 1)
    if ($pos.node(level - 1).canReplaceWith(index, index, paragraph)) at = $pos.after(level)
  }
  at ??= tr.doc.content.size
  tr.insert(at, paragraph.create(null, node))
  return at + 1
}
