import { Fragment, type Node, Slice } from '@tiptap/pm/model'
import { NodeSelection, type Transaction } from '@tiptap/pm/state'
import { __clipCells, __insertCells, __pastedCells, CellSelection } from '@tiptap/pm/tables'
import { deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { adopt, stateAfter } from '../../extensions/editing/edit.ts'
import { leaveInline } from '../../extensions/editing/inline-edges.ts'
import { openParagraph } from '../../extensions/editing/insert-block.ts'
import { is, isCell, isItem, isList, takesBlock } from '../../extensions/editing/structure.ts'
import { isPipesOnly, keepingShape, selectedCells } from '../../extensions/tables/table-edits.ts'
import { asOneLine, fitsOneLine } from './pipe-shape.ts'

/** The inline content of a slice that is a part of one textblock, whatever was round that. */
function inlineOf({ content, openStart, openEnd }: Slice): Fragment | undefined {
  let inner = content
  for (let depth = Math.min(openStart, openEnd); depth > 0 && inner.childCount === 1; depth--)
    inner = inner.child(0).content
  return inner.firstChild?.isInline ? inner : undefined
}

/** Items that are pasted into an item's text become its siblings. */
function openForItems(slice: Slice): Slice {
  return slice.content.childCount === 1 && isList(slice.content.firstChild)
    ? Slice.maxOpen(slice.content, false)
    : slice
}

/** Puts a slice in place of the selection, without splitting what must stay whole: a cell, a figure, a magic block. */
export function insertSlice(tr: Transaction, slice: Slice): boolean {
  if (is(tr.selection.$from.parent, 'figureImage')) openParagraph(tr, tr.selection.to, 1)
  const isOnBlock = tr.selection instanceof NodeSelection && tr.selection.node.isBlock
  if (isOnBlock && !takesBlock(tr.selection.$to)) openParagraph(tr, tr.selection.to, 1)
  if (tr.selection.$from.parent.inlineContent) deleteSelection(tr)
  const inline = inlineOf(slice)
  if (!inline) leaveInline(tr)
  const { $from } = tr.selection
  const isInText = $from.parent.inlineContent
  const isCellLine = isInText && isCell($from.node(-1)) && $from.node(-1).childCount === 1
  const isLines = isCellLine && (isPipesOnly(tr.doc.type.schema) || fitsOneLine(slice.content))
  const isHeld = isInText && ($from.parent.isInline || !takesBlock(tr.doc.resolve($from.after())))
  if (isLines || (inline && (isHeld || $from.parent.content.size))) {
    tr.replaceSelection(new Slice(isLines ? asOneLine(inline ?? slice.content, tr.doc.type.schema) : inline!, 0, 0))
    return true
  }
  if (isHeld) openParagraph(tr, $from.pos, 1)
  const [only, second] = slice.content.content
  if (isInText && isItem($from.node(-1))) tr.replaceSelection(openForItems(slice))
  else if (only && !second && !slice.openStart && !slice.openEnd) tr.replaceSelectionWith(only, false)
  else tr.replaceSelection(slice)
  return true
}

/** Pastes cells over the cells of a table, which grows to take them. Anything else fills the selected cells. */
export function pasteCells(tr: Transaction, slice: Slice): boolean {
  const rect = selectedCells(tr)
  if (!rect) return false
  const { schema } = tr.doc.type
  const isOverCells = tr.selection instanceof CellSelection
  let cells = __pastedCells(slice)
  if (!cells && !isOverCells) return false
  if (!cells) {
    const paragraph: Node = schema.nodes.paragraph.create(null, asOneLine(slice.content, schema))
    cells = { width: 1, height: 1, rows: [Fragment.from(schema.nodes.tableCell.create(null, paragraph))] }
  }
  const [width, height] = [rect.right - rect.left, rect.bottom - rect.top]
  // What is smaller than the selection is repeated, and what is larger is never cut off.
  const fitted = __clipCells(cells, Math.max(width, cells.width), Math.max(height, cells.height))
  return keepingShape(() => {
    __insertCells(stateAfter(tr), (draft) => adopt(tr, draft), rect.tableStart, rect, fitted)
    return true
  })(tr)
}
