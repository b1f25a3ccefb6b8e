import { type Command, getExtensionField, Node } from '@tiptap/core'
// Only the types of the table's commands. We replace most of them, and it brings column resizing and a Markdown parser.
import type {} from '@tiptap/extension-table'
import { TableCell as BaseCell } from '@tiptap/extension-table/cell'
import { TableHeader as BaseHeader } from '@tiptap/extension-table/header'
import { TableRow as BaseRow } from '@tiptap/extension-table/row'
import { Plugin, type Command as TableCommand } from '@tiptap/pm/state'
import { dataAttribute } from '../../schema/attributes.ts'
import { command, type Edit, key } from '../editing/edit.ts'
import { backspaceKeys, deleteKeys } from '../editing/key-names.ts'
import { indentKey } from '../keys/tab.ts'
import { cellClipboard, rowClipboard, tableClipboard } from './clipboard.ts'
import {
  addColumn,
  alignColumn,
  type Alignment,
  breakInCell,
  canMoveLine,
  deleteRowsOrColumns,
  deleteTable,
  deleteWholeTable,
  insertTable,
  isPipesOnly,
  keepingShape,
  moveLine,
  tableEdit,
} from './edits.ts'
import { cellMapping, rowMapping, tableMapping } from './mapping.ts'
import { keepTable } from './write.ts'
import * as tables from '@tiptap/pm/tables'
import type { EditorView } from '@tiptap/pm/view'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    tableLines: {
      /** Moves the row at the selection down, or up when `by` is negative. The first row is always the header. */
      moveRow: (by: number) => ReturnType
      /** Moves the column at the selection to the right, or to the left when `by` is negative. */
      moveColumn: (by: number) => ReturnType
      /** Aligns the selected columns. */
      alignColumn: (align: Alignment) => ReturnType
    }
  }
}

/** A right click on one of several selected cells keeps them selected, so that the context menu copies them all. */
function keepCellsSelected({ state: { selection } }: EditorView, event: MouseEvent): boolean {
  const isOnSelection = event.target instanceof Element && !!event.target.closest('.selectedCell')
  if (event.button !== 2 || selection.ranges.length < 2 || !isOnSelection) return false
  event.preventDefault()
  return true
}

/** A pipe table, `<Table>`, `<table>` or `[block:parameters]`. It is saved with pipes for as long as they can hold it. */
export const Table = Node.create({
  name: 'table',
  group: 'block',
  content: 'tableRow+',
  tableRole: 'table',
  isolating: true,

  extendNodeSchema: (extension) => ({ tableRole: getExtensionField(extension, 'tableRole') }),

  addAttributes: () => ({ props: dataAttribute('props', {}) }),

  parseHTML: () => [{ tag: 'table' }],
  renderHTML: ({ HTMLAttributes }) => ['table', HTMLAttributes, ['tbody', 0]],

  addCommands() {
    const pipesOnly = isPipesOnly(this.type.schema)
    // A dry run (`editor.can()`) only calls `applies`, because the edit takes time in proportion to the table's size.
    const inTable =
      (edit: Edit, applies: TableCommand = tables.isInTable): Command =>
      (props) =>
        props.dispatch ? command(edit)(props) : applies(props.state)
    const unlessPipesOnly = (run: TableCommand): Command => (pipesOnly ? () => false : inTable(tableEdit(run), run))
    return {
      goToNextCell:
        () =>
        ({ state, dispatch }) =>
          tables.goToNextCell(1)(state, dispatch),
      goToPreviousCell:
        () =>
        ({ state, dispatch }) =>
          tables.goToNextCell(-1)(state, dispatch),
      // The state that a command gets has the command's own transaction as its `tr`.
      fixTables:
        () =>
        ({ state, dispatch }) => {
          if (dispatch) tables.fixTables(state)
          return true
        },
      setCellSelection:
        ({ anchorCell, headCell }) =>
        ({ tr, dispatch }) =>
          !dispatch || !!tr.setSelection(tables.CellSelection.create(tr.doc, anchorCell, headCell)),
      insertTable: ({ rows = 3, cols = 3, withHeaderRow = true } = {}) =>
        command((tr) => (withHeaderRow || !pipesOnly) && insertTable(tr, rows, cols, withHeaderRow)),
      addRowBefore: () => inTable(keepingShape(tableEdit(tables.addRowBefore))),
      addRowAfter: () => inTable(keepingShape(tableEdit(tables.addRowAfter))),
      addColumnBefore: () => inTable((tr) => addColumn(tr, tables.addColumnBefore, 'left')),
      addColumnAfter: () => inTable((tr) => addColumn(tr, tables.addColumnAfter, 'right')),
      deleteRow: () =>
        inTable((tr) => keepingShape(() => deleteRowsOrColumns(tr, tables.deleteRow))(tr) || deleteTable(tr)),
      deleteColumn: () => inTable((tr) => deleteRowsOrColumns(tr, tables.deleteColumn) || deleteTable(tr)),
      deleteTable: () => inTable(deleteTable),
      moveRow: (by) =>
        inTable(
          (tr) => moveLine(tr, 'row', by),
          (state) => canMoveLine(state, 'row', by),
        ),
      moveColumn: (by) =>
        inTable(
          (tr) => moveLine(tr, 'column', by),
          (state) => canMoveLine(state, 'column', by),
        ),
      alignColumn: (align) => inTable((tr) => alignColumn(tr, align)),
      mergeCells: () => unlessPipesOnly(tables.mergeCells),
      splitCell: () => unlessPipesOnly(tables.splitCell),
      mergeOrSplit: () => (props) => props.commands.mergeCells() || props.commands.splitCell(),
      toggleHeaderRow: () => unlessPipesOnly(tables.toggleHeader('row')),
      toggleHeaderColumn: () => unlessPipesOnly(tables.toggleHeader('column')),
      toggleHeaderCell: () => unlessPipesOnly(tables.toggleHeaderCell),
      setCellAttribute: (name, value) => (props) =>
        pipesOnly && name === 'align'
          ? props.commands.alignColumn(value)
          : unlessPipesOnly(tables.setCellAttr(name, value))(props),
    }
  },

  addKeyboardShortcuts: () => ({
    Enter: key(breakInCell),
    // Indenting code or a list in the cell takes priority over moving to the next cell.
    Tab: ({ editor }) =>
      tables.isInTable(editor.state) &&
      (indentKey(1)({ editor }) || editor.commands.goToNextCell() || editor.chain().addRowAfter().goToNextCell().run()),
    'Shift-Tab': ({ editor }) =>
      tables.isInTable(editor.state) && (indentKey(-1)({ editor }) || editor.commands.goToPreviousCell()),
    ...backspaceKeys(key(deleteWholeTable)),
    ...deleteKeys(key(deleteWholeTable)),
  }),

  addProseMirrorPlugins: () => [
    tables.tableEditing(),
    new Plugin({ props: { handleDOMEvents: { mousedown: keepCellsSelected } } }),
  ],

  clipboard: tableClipboard,
  mdast: { ...tableMapping, keep: keepTable },
})

/** A row. */
export const TableRow = BaseRow.extend({
  addAttributes: () => ({ props: dataAttribute('props', {}) }),
  clipboard: rowClipboard,
  mdast: rowMapping,
})

/** A cell, with block content. Each cell has its own `align`. */
export const TableCell = BaseCell.extend({
  addAttributes() {
    return { ...this.parent?.(), props: dataAttribute('props', {}) }
  },
  clipboard: cellClipboard,
  mdast: cellMapping('td'),
})

/** A header cell. */
export const TableHeader = BaseHeader.extend({
  addAttributes() {
    return { ...this.parent?.(), props: dataAttribute('props', {}) }
  },
  clipboard: cellClipboard,
  mdast: cellMapping('th'),
})
