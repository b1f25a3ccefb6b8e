import type { ChainedCommands } from '@tiptap/core'
import { isInTable, selectedRect, selectionCell } from '@tiptap/pm/tables'
import {
  AlignCenter,
  AlignLeft,
  AlignRight,
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  BetweenHorizontalEnd,
  BetweenHorizontalStart,
  BetweenVerticalEnd,
  BetweenVerticalStart,
  Columns3,
  type IconNode,
  Rows3,
  TableCellsMerge,
  TableCellsSplit,
  Trash2,
} from 'lucide'
import { caretToCell } from '../../../extensions/table/edits.ts'
import type { MenuItem } from '../../../ui/menu.tsx'
import type { View } from '../core/view.ts'
import { deleteAction, outwardActions, runOn } from './actions.ts'

const ADD = { above: 'addRowBefore', below: 'addRowAfter', left: 'addColumnBefore', right: 'addColumnAfter' } as const

/** The items of the menu for a row, for a column, or for the whole table, which holds the other two. */
export function tableItems(view: View, kind: 'row' | 'column' | 'table'): MenuItem[] {
  const { labels } = view
  const { editor } = view.stage
  const item = (label: string, icon: IconNode, commands: (chain: ChainedCommands) => ChainedCommands): MenuItem => ({
    label,
    icon,
    disabled: !commands(editor.can().chain()).run(),
    run: () => runOn(view, commands),
  })
  /** Adds a row or column on one side of the selected cells, and puts the caret in it. */
  const add = (side: keyof typeof ADD, label: string, icon: IconNode): MenuItem => ({
    ...item(label, icon, (chain) => chain[ADD[side]]()),
    run() {
      const { tableStart, top, left, bottom, right } = selectedRect(editor.state)
      const [row, column] = [side === 'below' ? bottom : top, side === 'right' ? right : left]
      runOn(view, (chain) => chain[ADD[side]]().command(({ tr }) => caretToCell(tr, tableStart, row, column)))
    },
  })
  const align = (side: 'left' | 'center' | 'right', label: string, icon: IconNode): MenuItem => {
    const checked = isInTable(editor.state) && selectionCell(editor.state).nodeAfter?.attrs.align === side
    return { ...item(label, icon, (chain) => chain.alignColumn(checked ? null : side)), checked }
  }

  const row = () => [
    add('above', labels.tableRowAbove, BetweenHorizontalStart),
    add('below', labels.tableRowBelow, BetweenHorizontalEnd),
    { ...item(labels.tableRowUp, ArrowUp, (chain) => chain.moveRow(-1)), separated: true },
    item(labels.tableRowDown, ArrowDown, (chain) => chain.moveRow(1)),
    { ...item(labels.tableRowDelete, Trash2, (chain) => chain.deleteRow()), separated: true, danger: true },
  ]
  const column = () => [
    add('left', labels.tableColumnLeft, BetweenVerticalStart),
    add('right', labels.tableColumnRight, BetweenVerticalEnd),
    { ...item(labels.tableColumnBack, ArrowLeft, (chain) => chain.moveColumn(-1)), separated: true },
    item(labels.tableColumnOn, ArrowRight, (chain) => chain.moveColumn(1)),
    { ...align('left', labels.alignLeft, AlignLeft), separated: true },
    align('center', labels.alignCenter, AlignCenter),
    align('right', labels.alignRight, AlignRight),
    { ...item(labels.tableColumnDelete, Trash2, (chain) => chain.deleteColumn()), separated: true, danger: true },
  ]
  // Only a table that is written with tags can hold a cell that spans others.
  const spans = editor.schema.nodes.component
    ? [
        item(labels.tableMerge, TableCellsMerge, (chain) => chain.mergeCells()),
        item(labels.tableSplit, TableCellsSplit, (chain) => chain.splitCell()),
      ].filter(({ disabled }) => !disabled)
    : []

  if (kind !== 'table')
    return [...(kind === 'row' ? row() : column()), ...spans.map((each, i) => ({ ...each, separated: !i }))]
  return [
    { label: labels.tableRow, icon: Rows3, items: row() },
    { label: labels.tableColumn, icon: Columns3, items: column() },
    ...spans,
    ...outwardActions(view),
    { ...deleteAction(view, labels.tableDelete), separated: true },
  ]
}
