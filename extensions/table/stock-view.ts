import type { AnyExtension } from '@tiptap/core'
import { Table as StockTable } from '@tiptap/extension-table'
import { Table } from './node.ts'

/**
 * Gives our table TipTap's own HTML and node view, with their column widths, for an editor that has none of our views.
 * Any other extension is returned as it is.
 */
export function withStockTableView(extension: AnyExtension): AnyExtension {
  const { addOptions, renderHTML, addNodeView } = StockTable.config
  return extension === Table ? Table.extend({ addOptions, renderHTML, addNodeView }) : extension
}
