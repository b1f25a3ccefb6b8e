import type { Node } from '@tiptap/pm/model'
import { removedColumn } from '../read/table.ts'
import { keyOf } from '../sequence/characters.ts'
import type { Edit } from '../sequence/edit.ts'
import type { Branch } from './outline.ts'

const spansOne = ({ attrs }: Node): boolean => (attrs.colspan ?? 1) === 1 && (attrs.rowspan ?? 1) === 1

function mostCommon(values: string[]): string | undefined {
  const counts = new Map<string, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}

/**
 * Has each cell of a table name its column, and notes which of the `old` columns are gone. A table with spans or with
 * rows of different lengths has no columns to name, so it is marked `uneven` and read as it stands.
 */
export function writeColumns(edit: Edit, table: Branch, old: Iterable<string>): void {
  const rows = table.branches.map((row) => row.branches)
  const isGrid = rows.every((cells) => cells.length === rows[0].length && cells.every(({ node }) => spansOne(node)))
  edit.set(table.container!, 'uneven', isGrid ? null : 'true')
  if (!isGrid) return
  const columns: string[] = []
  for (const index of rows[0].keys()) {
    const cells = rows.map((row) => row[index].container!)
    const named = cells.flatMap((cell) => edit.sequence.valueOf(cell, 'column') ?? [])
    const fresh = table.isNew ? String(index) : `${keyOf(cells[0])} ${edit.sequence.properties.time}`
    const column =
      mostCommon(named.filter((each) => !columns.includes(each))) ?? (columns.includes(fresh) ? keyOf(cells[0]) : fresh)
    columns.push(column)
    for (const cell of cells) edit.set(cell, 'column', column)
    edit.set(table.container!, removedColumn(column), null)
  }
  for (const column of old) if (!columns.includes(column)) edit.set(table.container!, removedColumn(column), 'true')
}
