// Each cell names its column. So a row that one writer added while another added, moved or deleted a column can be given
// the cells that it lacks, each in the right place.
import { type Block, isBlank, madeUp, withChildren } from './block.ts'

/** The property of a table that says one of its columns was deleted. */
export const removedColumn = (column: string): string => `removed ${column}`

/** Puts together the parts of a row that another row came to stand between, where the largest part is. */
function wholeRows(rows: readonly Block[]): Block[] {
  const parts = new Map<unknown, Block[]>()
  for (const row of rows) parts.set(row.container ?? row, [...(parts.get(row.container ?? row) ?? []), row])
  return rows.flatMap((row) => {
    const all = parts.get(row.container ?? row)!
    if (all.length === 1) return row
    const largest = all.reduce((most, part) => (part.children.length > most.children.length ? part : most))
    return row === largest
      ? withChildren(
          row,
          all.flatMap((part) => part.children),
        )
      : []
  })
}

/** A row's cells by column. Two writers who both fill in a missing cell make two, which become one. */
function byColumn(row: Block): Map<string, Block> {
  const cells = new Map<string, Block>()
  for (const cell of row.children) {
    let column = cell.column ?? ''
    const other = cells.get(column)
    const children = [other, cell].flatMap((each) => (each && !isBlank(each.node) ? each.children : []))
    const merged = other && (children.length ? withChildren(other, children) : other)
    if (merged?.node.type.validContent(merged.node.content)) cells.set(column, merged)
    else {
      while (cells.has(column)) column += '+'
      if (other) for (const each of [other, cell]) for (const child of each.children) child.parent = each
      cells.set(column, cell)
    }
  }
  return cells
}

/** The rows of a table, all with the same columns. A deleted column stays if someone has typed in it. */
export function evenRows(given: readonly Block[], isRemoved: (column: string) => boolean): Block[] {
  const rows = wholeRows(given)
  const grid = rows.map(byColumn)
  const all: string[] = []
  for (const cells of grid) {
    let previous = -1
    for (const column of cells.keys()) {
      if (!all.includes(column)) all.splice(previous + 1, 0, column)
      previous = all.indexOf(column)
    }
  }
  const cellsIn = (column: string): Block[] => grid.flatMap((cells) => cells.get(column) ?? [])
  const kept = all.filter((column) => !isRemoved(column) || !cellsIn(column).every(({ node }) => isBlank(node)))
  const columns = kept.length ? kept : all
  return rows.map((row, index) => {
    const cells = columns.map((column) => {
      if (grid[index].has(column)) return grid[index].get(column)!
      const { type, attrs } = cellsIn(column)[0].node
      return madeUp((row.node.lastChild?.type ?? type).createAndFill(attrs)!)
    })
    const isSame = cells.length === row.children.length && cells.every((cell, at) => cell === row.children[at])
    return isSame ? row : withChildren(row, cells)
  })
}
