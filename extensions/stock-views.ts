import type { AnyExtension, Node } from '@tiptap/core'
import { TaskItem as StockTaskItem } from '@tiptap/extension-list/task-item'
import { Table as StockTable } from '@tiptap/extension-table'

/**
 * Gives our table and task TipTap's own HTML and node views, with column widths and a box to tick, for an editor that has
 * none of our views. Any other extension is returned as it is.
 */
export function withStockView(extension: AnyExtension): AnyExtension {
  const stock = [StockTable, StockTaskItem].find(({ name }) => name === extension.name)
  if (!stock) return extension
  const { addOptions, renderHTML, addNodeView } = (stock as Node).config
  return (extension as Node).extend({ addOptions, renderHTML, addNodeView })
}
