import { GapCursor } from '@tiptap/pm/gapcursor'
import type { Node, ResolvedPos } from '@tiptap/pm/model'
import { NodeSelection, Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import type { Mappable } from '@tiptap/pm/transform'
import { isCell, isItem, isList, traitsOf } from '../../schema/traits.ts'
import { isProse, isSolid, takesBlock } from './structure.ts'

/** Backwards or forwards. */
export type Direction = -1 | 1

/**
 * Whether a paragraph could go at a position, with no prose next to it from which Enter would make one. ProseMirror's
 * own rule leaves no way past code, quotes or lists.
 */
export function isGap($pos: ResolvedPos): boolean {
  const { parent, nodeBefore, nodeAfter } = $pos
  if (parent.inlineContent || isProse(nodeBefore) || isProse(nodeAfter) || !takesBlock($pos)) return false
  // Moving through nested lists would otherwise stop at each level.
  return !((isItem(parent) || isCell(parent)) && (isList(nodeBefore) || isList(nodeAfter)))
}

/** A gap cursor that stays wherever `isGap` holds. */
export class Gap extends GapCursor {
  override map(doc: Node, mapping: Mappable): Selection {
    const $pos = doc.resolve(mapping.map(this.head))
    return isGap($pos) ? new Gap($pos) : Selection.near($pos)
  }
}

/**
 * The first place for the selection from a position between blocks: a gap, a block with no inside, or the near end of
 * a textblock. `skipGaps` is `'first'` to pass over a gap at the position itself.
 */
export function stopFrom($start: ResolvedPos, direction: Direction, skipGaps?: 'first' | 'all'): Selection | undefined {
  const { doc } = $start
  for (let pos = $start.pos; pos >= 0 && pos <= doc.content.size; pos += direction) {
    const $pos = doc.resolve(pos)
    if (traitsOf($pos.parent).slot) return NodeSelection.create(doc, $pos.start())
    if ($pos.parent.inlineContent) return new TextSelection($pos)
    const isSkipped = skipGaps === 'all' || (skipGaps === 'first' && pos === $start.pos)
    if (!isSkipped && isGap($pos)) return new Gap($pos)
    const next = direction > 0 ? $pos.nodeAfter : $pos.nodeBefore
    if (next && isSolid(next)) return NodeSelection.create(doc, direction > 0 ? pos : pos - next.nodeSize)
  }
}

/** Moves the selection into the nearest block from a position, trying `direction` first. */
export function selectNear(tr: Transaction, pos: number, direction: Direction): true {
  const $pos = tr.doc.resolve(pos)
  const stop = stopFrom($pos, direction, 'all') ?? stopFrom($pos, direction > 0 ? -1 : 1, 'all')
  if (stop) tr.setSelection(stop)
  return true
}

/** The same selection in content that has moved by `offset`, or has been replaced by content of the same shape. */
export function shifted(selection: Selection, doc: Node, offset = 0): Selection {
  const map = (pos: number): number => pos + offset
  const flags = { deleted: false, deletedBefore: false, deletedAfter: false, deletedAcross: false }
  return selection.map(doc, { map, mapResult: (pos) => ({ pos: map(pos), ...flags }) })
}
