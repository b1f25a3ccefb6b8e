import { type Attrs, Fragment, type Node, type NodeType, type Schema } from '@tiptap/pm/model'
import type { Command, EditorState, Transaction } from '@tiptap/pm/state'
import {
  CellSelection,
  isInTable,
  moveTableColumn,
  moveTableRow,
  selectedRect,
  TableMap,
  type TableRect,
} from '@tiptap/pm/tables'
import { is, isCell, traitsOfType } from '../../schema/traits.ts'
import { adopt, type Edit, stateAfter } from '../editing/edit.ts'
import { insertBlock } from '../editing/insert-block.ts'
import { deleteBlocks } from '../editing/move-blocks.ts'
import { blocksAt } from '../editing/selected.ts'
import { selectNear, shifted } from '../editing/stops.ts'
import { caretOf } from '../editing/structure.ts'
import { keepingMarks } from '../keys/enter.ts'

/** How a column's text is aligned. */
export type Alignment = 'left' | 'center' | 'right' | null

/** A row or a column. */
export type Line = 'row' | 'column'

/** The table at the selection, and the selected cells in it. */
export function selectedCells(tr: Transaction): TableRect | undefined {
  const state = stateAfter(tr)
  return isInTable(state) ? selectedRect(state) : undefined
}

/** Whether the first row is the header and nothing else is, as in a pipe table. */
export function hasHeaderRow(table: Node): boolean {
  return table.children.every((row, index) => row.children.every((cell) => is(cell, 'tableHeader') === (index === 0)))
}

/** Whether a schema's tables can only be saved with pipes, as in `gfm`. */
export function isPipesOnly(schema: Schema): boolean {
  return !!traitsOfType(schema.nodes.tableCell).singleParagraph
}

type CellChange = (cell: Node, row: number, column: number) => { type?: NodeType; attrs?: Attrs } | void

/** The rows of a table, each cell with the type and attributes that `change` returns for it. */
function mapCells(table: Node, change: CellChange): Node[] {
  const { map, width } = TableMap.get(table)
  const columns = new Map(map.map((offset, index) => [offset, index % width] as const).toReversed())
  let offset = -1
  return table.children.map((row, rowIndex) => {
    offset += 2
    const cells = row.children.map((cell) => {
      const { type = cell.type, attrs } = change(cell, rowIndex, columns.get(offset) ?? 0) ?? {}
      const wanted = { ...cell.attrs, ...attrs }
      offset += cell.nodeSize
      return cell.hasMarkup(type, wanted) ? cell : type.create(wanted, cell.content)
    })
    return cells.every((cell, index) => cell === row.child(index)) ? row : row.copy(Fragment.from(cells))
  })
}

function changeCells(tr: Transaction, tableStart: number, change: CellChange): void {
  const { selection } = tr
  const $start = tr.doc.resolve(tableStart)
  const rows = mapCells($start.parent, change)
  const isChanged = (row: Node, index: number): boolean => row !== $start.parent.child(index)
  const first = rows.findIndex(isChanged)
  if (first < 0) return
  const last = rows.findLastIndex(isChanged) + 1
  tr.replaceWith($start.posAtIndex(first), $start.posAtIndex(last), rows.slice(first, last))
  tr.setSelection(shifted(selection, tr.doc))
}

/** The alignment of each column whose cells all have the same. */
function alignmentsOf({ table }: TableRect): (Alignment | undefined)[] {
  const alignments: (Alignment | undefined)[] = []
  mapCells(table, ({ attrs: { align } }, row, column) => {
    alignments[column] = row === 0 || alignments[column] === align ? align : undefined
  })
  return alignments
}

/**
 * Wraps an edit of rows or cells so that the result is still a valid pipe table: the first row stays the header, and
 * each column keeps its alignment.
 */
export function keepingShape(edit: Edit): Edit {
  return (tr) => {
    const rect = selectedCells(tr)
    if (!rect || !edit(tr)) return false
    const { tableHeader, tableCell } = tr.doc.type.schema.nodes
    const hasHeader = hasHeaderRow(rect.table)
    const alignments = alignmentsOf(rect)
    changeCells(tr, rect.tableStart, (_, row, column) => ({
      type: hasHeader ? (row ? tableCell : tableHeader) : undefined,
      attrs: alignments[column] === undefined ? {} : { align: alignments[column] },
    }))
    return true
  }
}

/** One of ProseMirror's table commands as an edit. */
export function tableEdit(run: Command): Edit {
  return (tr) => run(stateAfter(tr), (trial) => adopt(tr, trial)) && tr.docChanged
}

/** Adds a column with `add`, aligned like the one beside it. */
export function addColumn(tr: Transaction, add: Command, side: 'left' | 'right'): boolean {
  const rect = selectedCells(tr)
  if (!rect || !tableEdit(add)(tr)) return false
  const align = alignmentsOf(rect)[side === 'left' ? rect.left : rect.right - 1] ?? null
  const { tableHeader, tableCell } = tr.doc.type.schema.nodes
  const hasHeader = hasHeaderRow(rect.table)
  changeCells(tr, rect.tableStart, (_, row, column) =>
    column === rect[side]
      ? { type: hasHeader ? (row ? tableCell : tableHeader) : undefined, attrs: { align } }
      : undefined,
  )
  return true
}

/** Aligns the selected columns. */
export function alignColumn(tr: Transaction, align: Alignment): boolean {
  const rect = selectedCells(tr)
  if (!rect) return false
  changeCells(tr, rect.tableStart, (_cell, _row, column) =>
    column >= rect.left && column < rect.right ? { attrs: { align } } : undefined,
  )
  return true
}

/** Deletes the table at the selection. */
export function deleteTable(tr: Transaction): boolean {
  const rect = selectedCells(tr)
  const range = rect && blocksAt(tr, rect.tableStart - 1)
  return !!range && deleteBlocks(tr, range)
}

/** Deletes the table if all of its cells are selected. */
export function deleteWholeTable(tr: Transaction): boolean {
  const { selection } = tr
  return (
    selection instanceof CellSelection && selection.isRowSelection() && selection.isColSelection() && deleteTable(tr)
  )
}

/** Deletes the selected rows or columns with `remove`. Fails if none would remain. */
export function deleteRowsOrColumns(tr: Transaction, remove: Command): boolean {
  const rect = selectedCells(tr)
  if (!rect) return false
  if (!tableEdit(remove)(tr)) return false
  const { map, width, height } = TableMap.get(tr.doc.nodeAt(rect.tableStart - 1)!)
  const offset = map[Math.min(rect.top, height - 1) * width + Math.min(rect.left, width - 1)]
  return selectNear(tr, rect.tableStart + offset + 1, 1)
}

/** Whether the table has a row or column that many places from the selected one. */
export function canMoveLine(state: EditorState, line: Line, by: number): boolean {
  if (!by || !Number.isInteger(by) || !isInTable(state)) return false
  const { top, bottom, left, right, map } = selectedRect(state)
  const [start, end, count] = line === 'row' ? [top, bottom, map.height] : [left, right, map.width]
  return start + by >= 0 && end + by <= count
}

/** Moves the selected rows or columns by some places, and the caret with them. */
export function moveLine(tr: Transaction, line: Line, by: number): boolean {
  const rect = selectedCells(tr)
  if (!rect || !canMoveLine(stateAfter(tr), line, by)) return false
  const [start, end] = line === 'row' ? [rect.top, rect.bottom] : [rect.left, rect.right]
  const move = line === 'row' ? moveTableRow : moveTableColumn
  // Each move rebuilds the table, so a long way is gone by moving each selected line once. Otherwise one neighbour at a
  // time crosses the selection, which also suits merged cells.
  const isFar = Math.abs(by) > end - start && new Set(rect.map.map).size === rect.map.map.length
  const moves = Array.from({ length: isFar ? end - start : Math.abs(by) }, (_, done) => {
    if (isFar) return by > 0 ? [start, end + by - 1] : [end - 1, start + by]
    return by > 0 ? [end + done, start + done] : [start - done - 1, end - done - 1]
  })
  for (const [from, to] of moves) {
    caretToCell(tr, rect.tableStart, 0, 0)
    if (!tableEdit(move({ from, to, select: false, pos: rect.tableStart + 1 }))(tr)) return false
  }
  const to = start + by
  const [row, column] = line === 'row' ? [to, rect.left] : [rect.top, to]
  return caretToCell(tr, rect.tableStart, row, column)
}

/** Puts the caret at the end of a cell of the table whose content starts at `tableStart`. */
export function caretToCell(tr: Transaction, tableStart: number, row: number, column: number): true {
  const table = tr.doc.nodeAt(tableStart - 1)!
  const { map, width } = TableMap.get(table)
  const offset = map[row * width + column]
  return selectNear(tr, tableStart + offset + table.nodeAt(offset)!.nodeSize - 1, -1)
}

/** Inserts an empty table, unless the selection is in one. */
export function insertTable(tr: Transaction, rows: number, columns: number, hasHeader: boolean): boolean {
  if (selectedCells(tr) || !(rows >= 1 && columns >= 1)) return false
  const { table, tableRow, tableHeader, tableCell } = tr.doc.type.schema.nodes
  const row = (type: NodeType): Node =>
    tableRow.create(
      null,
      Array.from({ length: columns }, () => type.createAndFill()!),
    )
  const content = Array.from({ length: rows }, (_, index) => row(hasHeader && !index ? tableHeader : tableCell))
  return insertBlock(tr, table.create(null, content))
}

/** Enter in a cell's only paragraph inserts a hard break, because a pipe table cannot hold two paragraphs. */
export function breakInCell(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !is($caret.parent, 'paragraph') || !isCell($caret.node(-1)) || $caret.node(-1).childCount > 1)
    return false
  return keepingMarks(tr, () => tr.replaceSelectionWith(tr.doc.type.schema.nodes.hardBreak.create()))
}
