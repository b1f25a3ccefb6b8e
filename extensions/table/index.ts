import { gfmTableFromMarkdown } from 'mdast-util-gfm-table'
import { gfmTable } from 'micromark-extension-gfm-table'
import type { ParseRules } from '../../parser/grammar.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { Table, TableCell, TableHeader, TableRow } from './node.ts'
import { repairedTable } from './parse.ts'
import { pipeCell, pipesToMarkdown } from './write.ts'

const kinds: ParseRules['kinds'] = {
  table: { isPart: true, isContainer: true, keepsChildren: () => true },
  tableRow: { isPart: true },
  tableCell: { holdsInline: true },
}

const common = {
  name: 'table',
  fromMarkdown: gfmTableFromMarkdown(),
  toMarkdown: pipesToMarkdown,
  write: { places: { cell: pipeCell } },
}

/** GFM's tables, whose cells hold one paragraph each. */
export const pipeTable: Syntax = {
  ...common,
  micromark: gfmTable(),
  parse: { kinds, blockNames: ['table'] },
  extensions: [
    Table,
    TableRow,
    ...[TableCell, TableHeader].map((cell) => cell.extend({ content: 'paragraph', traits: { singleParagraph: true } })),
  ],
}

/** ReadMe's tables: pipes, with the separator rows that it repairs, or `<Table>` for cells that hold blocks. */
export const table: Syntax = {
  ...common,
  parse: { kinds, blockNames: ['table'], micromark: (window) => ({ flow: { null: repairedTable(window) } }) },
  extensions: [Table, TableRow, TableCell, TableHeader],
}
