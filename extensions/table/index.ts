import { gfmTableFromMarkdown } from 'mdast-util-gfm-table'
import type { ParseRules } from '../../parser/grammar.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { Table, TableCell, TableHeader, TableRow } from './node.ts'
import { repairedTable, whereLikely } from './parse.ts'
import { inlineReferences } from './references.ts'
import { pipeCell, pipesToMarkdown } from './write.ts'

const kinds: ParseRules['kinds'] = {
  table: { isPart: true, isContainer: true, keepsChildren: () => true },
  tableRow: { isPart: true },
  tableCell: { holdsInline: true },
}

/** The delimiter row and empty body row that complete a typed header row into a table. */
function rowsAfterHeader(line: string): string | undefined {
  return /^\|.+\|$/.test(line) ? `${'|-'.repeat(line.split(/(?<!\\)\|/).length - 2)}|\n||` : undefined
}

const common = {
  name: 'table',
  fromMarkdown: gfmTableFromMarkdown(),
  toMarkdown: pipesToMarkdown,
  write: { places: { cell: pipeCell } },
  typing: { closeBlock: rowsAfterHeader },
}

/** GFM's tables, whose cells hold one paragraph each. */
export const pipeTable: Syntax = {
  ...common,
  parse: { kinds, blockNames: ['table'], micromark: (window) => ({ flow: { null: whereLikely(window) } }) },
  extensions: [
    Table,
    TableRow,
    ...[TableCell, TableHeader].map((cell) => cell.extend({ content: 'paragraph', traits: { singleParagraph: true } })),
  ],
}

/** ReadMe's tables: pipes, with the separator rows that it repairs, or `<Table>` for cells that hold blocks. */
export const table: Syntax = {
  ...common,
  parse: {
    kinds,
    blockNames: ['table'],
    micromark: (window) => ({ flow: { null: whereLikely(window, repairedTable(window)) } }),
  },
  extensions: [Table, TableRow, TableCell, TableHeader],
  write: { ...common.write, prepare: inlineReferences },
}

/** MDX's tables: pipes, or `<table>` for cells that hold blocks. */
export const htmlTable: Syntax = { ...pipeTable, extensions: table.extensions }
