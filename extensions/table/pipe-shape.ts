import { Fragment, type Node, type Schema } from '@tiptap/pm/model'
import { TableMap } from '@tiptap/pm/tables'
import { is } from '../../schema/traits.ts'
import { isBreak } from '../editing/structure.ts'
import { isPipesOnly } from './edits.ts'

/** Whether content can be merged into one paragraph, with hard breaks, without loss. */
export function fitsOneLine(content: Fragment): boolean {
  return content.content.every((node) => node.isInline || is(node, 'paragraph'))
}

/** The text of some blocks as inline content, with a hard break for each line ending. */
export function asOneLine(content: Fragment, schema: Schema): Fragment {
  const lineBreak = schema.nodes.hardBreak.create()
  const lines = (nodes: readonly Node[]): (readonly Node[])[] =>
    nodes[0]?.isInline
      ? [nodes.map((node) => (isBreak(node) ? lineBreak : node))]
      : nodes.flatMap((node) => {
          if (!node.type.spec.code) return lines(node.children)
          return node.textContent
            .split('\n')
            .flatMap((line) => (line ? [[schema.text(line, [schema.marks.code.create()])]] : []))
        })
  return Fragment.fromArray(
    lines(content.content)
      .flatMap((line) => [lineBreak, ...line])
      .slice(1),
  )
}

/** The cells of a table by row and column. A spanning cell fills only its top left slot. */
function gridOf(table: Node): (Node | undefined)[][] {
  const { map, width, height } = TableMap.get(table)
  const cells = new Map<number, Node>()
  table.forEach((row, rowOffset) => row.forEach((cell, offset) => cells.set(rowOffset + 1 + offset, cell)))
  return Array.from({ length: height }, (_, row) =>
    map.slice(row * width, (row + 1) * width).map((offset) => {
      const cell = cells.get(offset)
      cells.delete(offset)
      return cell
    }),
  )
}

/** The alignment that all of a column's body cells share. Left counts as none, since it is the default. */
function alignmentOf(column: (Node | undefined)[]): string | null {
  const body = column.slice(column.length > 1 ? 1 : 0).filter((cell) => cell?.textContent)
  const alignments = new Set(body.map((cell) => cell!.attrs.align))
  return alignments.size === 1 && !alignments.has('left') ? [...alignments][0] : null
}

/**
 * A table in the shape that pipes can hold: its first row as the header, one alignment to a column, and the paragraphs
 * of a cell as lines. Spans and blocks are kept where the dialect has another form for them.
 */
export function pipeShaped(table: Node): Node {
  const { schema } = table.type
  const { tableHeader, tableCell, tableRow, paragraph } = schema.nodes
  const contentOf = (cell?: Node): Fragment | Node =>
    cell && !fitsOneLine(cell.content) ? cell.content : paragraph.create(null, cell && asOneLine(cell.content, schema))
  const hasSpans = table.children.some((row) =>
    row.children.some(({ attrs }) => attrs.colspan > 1 || attrs.rowspan > 1),
  )
  if (hasSpans && !isPipesOnly(schema)) {
    const plain = (cell: Node): Node => cell.type.create({ ...cell.attrs, colwidth: null }, contentOf(cell))
    return table.copy(Fragment.from(table.children.map((row) => row.copy(Fragment.from(row.children.map(plain))))))
  }
  const grid = gridOf(table)
  const alignments = grid[0].map((_, column) => alignmentOf(grid.map((row) => row[column])))
  const rows = grid.map((cells, row) =>
    cells.map((cell, column) => (row ? tableCell : tableHeader).create({ align: alignments[column] }, contentOf(cell))),
  )
  return table.copy(Fragment.from(rows.map((cells) => tableRow.create(null, cells))))
}
