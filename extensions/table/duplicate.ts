import type { Node } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import type { TableRect } from '@tiptap/pm/tables'
import { caretToCell, keepingShape, type Line, selectedCells } from './edits.ts'

interface Crossing {
  cell: Node
  offset: number
  top: number
  /** `inside` the selected lines, `round` all of them, or `across` one of their edges. */
  place: 'inside' | 'round' | 'across'
}

/** The cells of the selected rows or columns, in the page's order. */
function cellsOf({ map, table, ...rect }: TableRect, line: Line): Crossing[] {
  const [from, to] = line === 'row' ? (['top', 'bottom'] as const) : (['left', 'right'] as const)
  const cells = new Map<number, Crossing>()
  map.map.forEach((offset, slot) => {
    const [top, left] = [Math.floor(slot / map.width), slot % map.width]
    const index = line === 'row' ? top : left
    if (index < rect[from] || index >= rect[to] || cells.has(offset)) return
    const cell = table.nodeAt(offset)!
    // `findCell` searches the whole map, so it is kept for merged cells.
    const isMerged = cell.attrs.colspan > 1 || cell.attrs.rowspan > 1
    const own = isMerged ? map.findCell(offset) : { top, left, bottom: top + 1, right: left + 1 }
    const isInside = own[from] >= rect[from] && own[to] <= rect[to]
    const isRound = own[from] <= rect[from] && own[to] >= rect[to]
    cells.set(offset, { cell, offset, top: own.top, place: isInside ? 'inside' : isRound ? 'round' : 'across' })
  })
  return Array.from(cells.values())
}

/** Whether the selected rows or columns can be copied, which they cannot if their edge cuts a merged cell. */
export function canDuplicateLine(rect: TableRect, line: Line): boolean {
  const cells = cellsOf(rect, line)
  return cells.some(({ place }) => place === 'inside') && cells.every(({ place }) => place !== 'across')
}

function insertCopies(tr: Transaction, rect: TableRect, line: Line): true {
  const { table, tableStart, map, top, bottom, left, right } = rect
  const cells = cellsOf(rect, line)
  const [span, count] = line === 'row' ? ['rowspan', bottom - top] : ['colspan', right - left]
  const copies = table.children.map((): Node[] => [])
  for (const { cell, offset, top: row, place } of cells) {
    if (place === 'inside') copies[row].push(cell)
    else
      tr.setNodeMarkup(tableStart + offset, null, { ...cell.attrs, colwidth: null, [span]: cell.attrs[span] + count })
  }
  const $table = tr.doc.resolve(tableStart)
  if (line === 'row') {
    // A row that is copied whole stays the same object, so its spelling goes with it.
    const rows = table.children
      .map((row, index) => (copies[index].length === row.childCount ? row : row.type.create(row.attrs, copies[index])))
      .slice(top, bottom)
    return caretToCell(tr.insert($table.posAtIndex(bottom), rows), tableStart, bottom, left)
  }
  for (let row = map.height - 1; row >= 0; row--) tr.insert(tableStart + map.positionAt(row, right, table), copies[row])
  return caretToCell(tr, tableStart, top, right)
}

/** Puts a copy of the selected rows or columns after them, and the caret in it. A merged cell round them grows. */
export function duplicateLine(tr: Transaction, line: Line): boolean {
  const rect = selectedCells(tr)
  if (!rect || !canDuplicateLine(rect, line)) return false
  return line === 'row' ? keepingShape(() => insertCopies(tr, rect, line))(tr) : insertCopies(tr, rect, line)
}
