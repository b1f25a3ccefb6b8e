import type { AnyExtension } from '@tiptap/core'
import { TaskItem as StockTaskItem } from '@tiptap/extension-list/task-item'
import { Table as StockTable } from '@tiptap/extension-table'
import { TaskItem } from './list/node.ts'
import { Table } from './table/node.ts'

/**
 * Gives our table and task TipTap's own HTML and node views, with column widths and a box to tick, for an editor that has
 * none of our views. Any other extension is returned as it is.
 */
export function withStockView(extension: AnyExtension): AnyExtension {
  if (extension !== Table && extension !== TaskItem) return extension
  const { addOptions, renderHTML, addNodeView } = (extension === Table ? StockTable : StockTaskItem)
    .config as typeof Table.config
  return (extension as typeof Table).extend({ addOptions, renderHTML, addNodeView })
}
