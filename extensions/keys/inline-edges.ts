import type { Node } from '@tiptap/pm/model'
import { type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import type { Direction } from '../editing/stops.ts'
import { caretOf, isBreak, selectNode, setCaret } from '../editing/structure.ts'

// A browser cannot tell the last place inside an inline node from the first place after it, so here the keys decide.

const hasInside = (node: Node | null): node is Node => !!node && node.isInline && !node.isLeaf

/** Whether the caret is directly inside or outside the edge of an inline node with content, such as a comment. */
export function isAtInlineEdge(selection: Selection): boolean {
  if (!(selection instanceof TextSelection)) return false
  const { $from, $to } = selection
  const isInside = $from.parent.isInline && ($from.pos === $from.start() || $to.pos === $to.end())
  return isInside || hasInside($from.nodeBefore) || hasInside($to.nodeAfter)
}

/** Moves the caret over such an edge. A self-closed tag has no inside, and is selected. */
export function crossInlineEdge(tr: Transaction, direction: Direction): boolean {
  const $caret = tr.selection instanceof TextSelection && tr.selection.$cursor
  if (!$caret) return false
  const next = direction > 0 ? $caret.nodeAfter : $caret.nodeBefore
  if (!(next ? hasInside(next) : $caret.parent.isInline)) return false
  if (next && !next.content.size && !next.type.spec.code) return selectNode(tr, $caret.pos + (direction > 0 ? 0 : -2))
  return setCaret(tr, $caret.pos + direction)
}

/** At either end of a line there is no place outside code or another mark, so the first press only leaves the marks. */
export function leaveMarks(tr: Transaction, direction: Direction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret?.parent.content.size) return false
  const next = direction > 0 ? $caret.nodeAfter : $caret.nodeBefore
  if (next && !isBreak(next)) return false
  const marks = tr.storedMarks ?? $caret.marks()
  const kept = marks.filter((mark) => next && mark.isInSet(next.marks))
  return kept.length < marks.length && !!tr.setStoredMarks(kept)
}

/** Backspace or Delete at such an edge crosses it, and removes a node that is empty. */
export function deleteAtInlineEdge(tr: Transaction, direction: Direction): boolean {
  const $caret = tr.selection instanceof TextSelection && tr.selection.$cursor
  if (!$caret) return false
  const next = direction > 0 ? $caret.nodeAfter : $caret.nodeBefore
  if ($caret.parent.isInline && !$caret.parent.content.size) return !!tr.delete($caret.before(), $caret.after())
  if (hasInside(next) && !next.content.size) return !!tr.delete($caret.pos + direction - 1, $caret.pos + direction + 1)
  // With the last character of a text a browser also removes the element round it, or beside it.
  const $beyond = next?.isText && [...next.text!].length === 1 && tr.doc.resolve($caret.pos + direction * next.nodeSize)
  if ($beyond && isAtInlineEdge(new TextSelection($beyond))) {
    return !!tr.delete(Math.min($caret.pos, $beyond.pos), Math.max($caret.pos, $beyond.pos))
  }
  return crossInlineEdge(tr, direction)
}

/** Moves the caret out of any inline node that it is in, since none can be split over two lines. */
export function leaveInline(tr: Transaction): boolean {
  const { selection } = tr
  while (tr.selection.$from.parent.isInline && tr.selection.empty) {
    const { $from } = tr.selection
    setCaret(tr, $from.parentOffset === 0 && $from.parent.content.size ? $from.before() : $from.after())
  }
  return tr.selection !== selection
}
