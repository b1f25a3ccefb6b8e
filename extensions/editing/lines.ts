import type { Node, NodeRange } from '@tiptap/pm/model'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { is, isCell, isItem } from '../../schema/traits.ts'
import { foundIn, selectedSpan } from './selected.ts'
import { caretOf, isBreak, takesBlock } from './structure.ts'

/** Whether a node is shown as the end of a line. In some dialects a soft break is shown as a space. */
function endsLine(node: Node): boolean {
  const shown = isBreak(node) && node.type.spec.toDOM?.(node)
  return Array.isArray(shown) && shown[0] === 'br'
}

/** Makes each selected line of the paragraphs in some ranges a paragraph of its own, and selects only those lines. */
export function splitSelectedLines(tr: Transaction, ranges: NodeRange[]): void {
  const { $from, $to } = selectedSpan(tr.selection)
  let [from, to] = [$from.pos, $to.pos]
  if ($from.nodeAfter && endsLine($from.nodeAfter) && from + 1 < to) from++
  if ($to.nodeBefore && endsLine($to.nodeBefore) && from < to - 1) to--
  const steps = tr.steps.length
  for (const { node, pos } of foundIn(ranges.filter(({ parent }) => !isItem(parent))).toReversed()) {
    if (!is(node, 'paragraph') || !takesBlock(tr.doc.resolve(pos))) continue
    const breaks: number[] = []
    node.forEach((child, offset) => endsLine(child) && breaks.push(pos + 1 + offset))
    // The breaks inside the selection, and the nearest one on each side of it.
    const cuts = breaks.filter((_, index) => (breaks[index + 1] ?? Infinity) >= from && (breaks[index - 1] ?? 0) < to)
    for (const cut of cuts.toReversed()) {
      const $cut = tr.doc.resolve(cut)
      // An empty line would become an empty item.
      const isBesideEmptyLine = !$cut.nodeBefore || isBreak($cut.nodeBefore) || cut + 1 === $cut.end()
      tr.delete(cut, cut + 1)
      if (!isBesideEmptyLine) tr.split(cut)
    }
  }
  if (tr.steps.length === steps) return
  const mapping = tr.mapping.slice(steps)
  tr.setSelection(TextSelection.between(tr.doc.resolve(mapping.map(from, 1)), tr.doc.resolve(mapping.map(to, -1))))
}

/** In a cell, where Enter only breaks the line, makes the caret's line a paragraph of its own. */
export function splitLineInCell(tr: Transaction): void {
  const $caret = caretOf(tr.selection)
  if (!$caret || !is($caret.parent, 'paragraph') || !isCell($caret.node(-1))) return
  if (!takesBlock(tr.doc.resolve($caret.after()))) return
  const breaks: number[] = []
  $caret.parent.forEach((child, offset) => endsLine(child) && breaks.push($caret.start() + offset))
  const [before, after] = [breaks.findLast((pos) => pos < $caret.pos), breaks.find((pos) => pos >= $caret.pos)]
  for (const cut of [after, before]) if (cut !== undefined) tr.delete(cut, cut + 1).split(cut)
  // A split takes one position more than the break that it replaces.
  tr.setSelection(TextSelection.create(tr.doc, $caret.pos + Number(before !== undefined)))
}
