import * as base from '@tiptap/extension-table'
import { dataAttribute } from '../attributes.ts'
import { cellMapping, rowMapping, tableMapping } from './table-mdast.ts'

/** A pipe table, `<Table>`, `<table>` or `[block:parameters]`. It is saved with pipes for as long as they can hold it. */
export const Table = base.Table.extend({
  addAttributes: () => ({ props: dataAttribute('props', {}) }),
  mdast: tableMapping,
})

/** A row. */
export const TableRow = base.TableRow.extend({
  addAttributes: () => ({ props: dataAttribute('props', {}) }),
  mdast: rowMapping,
})

/** A cell, with block content. Each cell has its own `align`. */
export const TableCell = base.TableCell.extend({
  addAttributes() {
    return { ...this.parent?.(), props: dataAttribute('props', {}) }
  },
  mdast: cellMapping('td'),
})

/** A header cell. */
export const TableHeader = base.TableHeader.extend({
  addAttributes() {
    return { ...this.parent?.(), props: dataAttribute('props', {}) }
  },
  mdast: cellMapping('th'),
})
