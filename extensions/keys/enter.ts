import type { ResolvedPos } from '@tiptap/pm/model'
import { NodeSelection, type Transaction } from '@tiptap/pm/state'
import { is, isCell, isEmptyParagraph, isItem, isLiteral, traitsOf } from '../../schema/traits.ts'
import { insertBlock, openParagraph, placeFor } from '../editing/insert-block.ts'
import { ancestor, caretOf, isInWrapper, isProse, setCaret, takesBlock } from '../editing/structure.ts'

/** Runs a split or a break, and goes on typing with the same marks. A link or a code span ends with its line. */
export function keepingMarks(tr: Transaction, change: () => void): true {
  const { $from } = tr.selection
  const marks = tr.storedMarks ?? ($from.parentOffset ? $from.marks() : [])
  change()
  const kept = marks.filter(({ type }) => type.name !== 'link' && !type.spec.code)
  if (marks.length) tr.ensureMarks(kept)
  return true
}

/** Splits the textblock at the caret. What follows the caret becomes a paragraph. */
export function splitToParagraph(tr: Transaction, $caret: ResolvedPos): true {
  return keepingMarks(tr, () => tr.split($caret.pos, 1, [{ type: tr.doc.type.schema.nodes.paragraph }]))
}

/** In literal text Enter keeps the line's indentation, and a third one at the end leaves the block. */
export function newLineInLiteral(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !isLiteral($caret.parent)) return false
  const text = $caret.parent.textContent
  const before = text.slice(0, $caret.parentOffset)
  const blank = before === text && /\n[ \t]*\n[ \t]*$/.exec(text.slice(-200))
  if (blank) return openParagraph(tr.delete($caret.pos - blank[0].length, $caret.pos), tr.selection.from, 1)
  const indentation = /^[ \t]*/.exec(before.slice(before.lastIndexOf('\n') + 1))![0]
  tr.insertText(`\n${indentation}`)
  return true
}

/** Enter on a selected block begins a paragraph after it. */
export function continueFromBlock(tr: Transaction): boolean {
  const { selection } = tr
  if (!(selection instanceof NodeSelection)) return false
  if (selection.node.isBlock || traitsOf(selection.$from.parent).slot) return openParagraph(tr, selection.to, 1)
  // An image or another inline node is not replaced by the new line.
  setCaret(tr, selection.to)
  return isInWrapper(selection.$from) ? openParagraph(tr, selection.to, 1) : splitToParagraph(tr, selection.$to)
}

/**
 * Enter in an empty paragraph leaves a container from its end. Elsewhere in one it adds
 * a paragraph, where ProseMirror would split the container in two.
 */
export function leaveContainer(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !isEmptyParagraph($caret.parent)) return false
  const container = $caret.node(-1)
  if (is(container, 'doc', 'blockquote') || isInWrapper($caret) || isItem(container) || isCell(container)) return false
  const isLast = $caret.indexAfter(-1) === container.childCount
  if (!isLast) return splitToParagraph(tr, $caret)
  const pos = $caret.after(-1)
  if (container.childCount === 1) return openParagraph(tr, pos, 1)
  return openParagraph(tr.delete($caret.before(), $caret.after()), pos - 2, 1)
}

/** Enter in a textblock that can have no sibling, as in a wrapper, puts the new paragraph outside. */
export function splitOutwards(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !isProse($caret.parent) || takesBlock(tr.doc.resolve($caret.after()))) return false
  const tail = $caret.parent.content.cut($caret.parentOffset)
  const { paragraph } = tr.doc.type.schema.nodes
  if ($caret.parentOffset === 0 && tail.size) {
    const pos = placeFor($caret, -1)
    return pos !== undefined && !!tr.insert(pos, paragraph.create())
  }
  if (!tail.size) return openParagraph(tr, $caret.pos, 1)
  return insertBlock(tr.delete($caret.pos, $caret.end()), paragraph.create(null, tail))
}

/** Begins a paragraph after the block that holds the caret: after the code, or after the quote, list or table. */
export function leaveBlock(tr: Transaction): boolean {
  const { $to } = tr.selection
  if (isLiteral($to.parent) && $to.parent.isBlock) return openParagraph(tr, $to.pos, 1)
  const container = ancestor($to, (node) => !node.inlineContent && !isItem(node) && !isCell(node))
  return openParagraph(tr, container ? container.pos + container.node.nodeSize : $to.pos, 1)
}
