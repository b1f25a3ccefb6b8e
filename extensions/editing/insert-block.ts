import type { Node, NodeType, ResolvedPos } from '@tiptap/pm/model'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { isEmptyParagraph, isLiteral, traitsOf } from '../../schema/traits.ts'
import { selectedSpan } from './selected.ts'
import { type Direction, selectNear } from './stops.ts'
import { isGroup, isInWrapper, isProse, isSolid, setCaret, takesBlock } from './structure.ts'

/** The nearest position for a block: `$pos` itself, or the place before (-1) or after (1) one of its ancestors. */
export function placeFor($pos: ResolvedPos, side: Direction, type?: NodeType): number | undefined {
  if (takesBlock($pos, type)) return $pos.pos
  for (let depth = $pos.depth; depth > 0; depth--) {
    const pos = side < 0 ? $pos.before(depth) : $pos.after(depth)
    if (takesBlock($pos.doc.resolve(pos), type)) return pos
  }
}

/** Puts the caret in an empty paragraph at the nearest place for one, making it unless it is there. */
export function openParagraph(tr: Transaction, from: number, side: Direction): boolean {
  const pos = placeFor(tr.doc.resolve(from), side)
  if (pos === undefined) return false
  if (side < 0 || !isEmptyParagraph(tr.doc.nodeAt(pos))) tr.insert(pos, tr.doc.type.schema.nodes.paragraph.create())
  return setCaret(tr, pos + 1)
}

/** Makes room for a block at the selection, and gives the range that it is to replace. Nothing selected is removed. */
function makeRoom(tr: Transaction, type: NodeType): [number, number] | undefined {
  const { $to } = selectedSpan(tr.selection)
  const { parent } = $to
  let side: Direction = 1
  if (isProse(parent)) {
    const container = $to.node(-1)
    const index = $to.index(-1)
    const canReplace = !isGroup(container) && !isInWrapper($to)
    if (isEmptyParagraph(parent) && canReplace && container.canReplaceWith(index, index + 1, type)) {
      return [$to.before(), $to.after()]
    }
    const isInside = $to.parentOffset < parent.content.size
    if (isInside && $to.parentOffset > 0 && takesBlock(tr.doc.resolve($to.after()), type)) {
      tr.split($to.pos)
      return [$to.pos + 1, $to.pos + 1]
    }
    if (isInside && $to.parentOffset === 0 && takesBlock(tr.doc.resolve($to.before()), type)) side = -1
  }
  const pos = placeFor($to, side, type)
  return pos === undefined ? undefined : [pos, pos]
}

/** Inserts a block in place of an empty paragraph, or as near the caret as it can be, and moves the selection to it. */
export function insertBlock(tr: Transaction, node: Node): boolean {
  const room = makeRoom(tr, node.type)
  if (!room) return false
  tr.replaceWith(...room, node)
  return selectNear(tr, isSolid(node) ? room[0] : room[0] + 1, 1)
}

/** Moves the caret on from the block at a position, to an empty paragraph after it. */
export function continueAfter(tr: Transaction, pos: number): boolean {
  return openParagraph(tr, pos + tr.doc.nodeAt(pos)!.nodeSize, 1)
}

/** Puts an inline node in place of the selected text, with its marks. Between blocks it gets a paragraph. */
export function insertInline(tr: Transaction, node: Node): boolean {
  const { $from, $to } = tr.selection
  if (isLiteral($from.parent) || isLiteral($to.parent)) return false
  const isInText = tr.selection instanceof TextSelection || $to.parent.inlineContent
  if ((!isInText || traitsOf($to.parent).slot) && !openParagraph(tr, $to.pos, 1)) return false
  const marks = (tr.storedMarks ?? tr.selection.$from.marks()).filter((mark) => !mark.type.spec.code)
  tr.replaceSelectionWith(node.mark(marks), false)
  return true
}
