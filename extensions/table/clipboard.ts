import { Fragment, type Node, type Schema, type Slice } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { __clipCells, __insertCells, __pastedCells, CellSelection } from '@tiptap/pm/tables'
import { Transform } from '@tiptap/pm/transform'
import type { ClipboardRules } from '../../schema/editing-rules.ts'
import { adopt, stateAfter } from '../editing/edit.ts'
import { inlineOf } from '../editing/structure.ts'
import { hasHeaderRow, isPipesOnly, keepingShape, selectedCells } from './edits.ts'
import { asOneLine, fitsOneLine, pipeShaped } from './pipe-shape.ts'

/** A slice as the lines of one paragraph, unless that would lose blocks that a cell can hold. */
function asLines(slice: Slice, schema: Schema): Fragment | undefined {
  const inline = inlineOf(slice)
  return inline || isPipesOnly(schema) || fitsOneLine(slice.content)
    ? asOneLine(inline ?? slice.content, schema)
    : undefined
}

/** A cell with a slice in it. */
function cellOf(slice: Slice, schema: Schema): Node {
  const { tableCell, paragraph } = schema.nodes
  const lines = asLines(slice, schema)
  if (lines) return tableCell.create(null, paragraph.create(null, lines))
  const empty = tableCell.createAndFill()!
  return new Transform(empty).replace(0, empty.content.size, slice).doc
}

/** Pastes cells over the cells of a table, which grows to take them. Anything else fills the selected cells. */
function replaceCells(tr: Transaction, slice: Slice): boolean {
  const rect = selectedCells(tr)
  if (!rect) return false
  const isOverCells = tr.selection instanceof CellSelection
  let cells = __pastedCells(slice)
  if (!cells && !isOverCells) return false
  cells ??= { width: 1, height: 1, rows: [Fragment.from(cellOf(slice, tr.doc.type.schema))] }
  const [width, height] = [rect.right - rect.left, rect.bottom - rect.top]
  // The pasted cells are repeated to fill a larger selection, and are never clipped to a smaller one.
  const fitted = __clipCells(cells, Math.max(width, cells.width), Math.max(height, cells.height))
  return keepingShape(() => {
    __insertCells(stateAfter(tr), (trial) => adopt(tr, trial), rect.tableStart, rect, fitted)
    return true
  })(tr)
}

function tableOf(rows: readonly Node[]): Node[] {
  const table = rows[0].type.schema.nodes.table.create(null, rows)
  return [hasHeaderRow(table) ? table : pipeShaped(table)]
}

/** Pasting into a table replaces its cells. */
export const tableClipboard: ClipboardRules = { paste: replaceCells }

/** Rows that are copied without their table become a table. */
export const rowClipboard: ClipboardRules = { asBlocks: tableOf }

/** A single copied cell becomes its content, and several become a table. */
export const cellClipboard: ClipboardRules = {
  asInline: (slice, cell) => (cell.childCount === 1 ? asLines(slice, cell.type.schema) : undefined),
  asBlocks: (cells) =>
    cells.length === 1 ? cells[0].children : tableOf([cells[0].type.schema.nodes.tableRow.create(null, cells)]),
}
