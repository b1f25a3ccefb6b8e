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
  CopyPlus,
  type IconNode,
  Rows3,
  TableCellsMerge,
  TableCellsSplit,
  Trash2,
} from 'lucide'
import type { ViewAction, ViewForm, ViewHandle } from '../../schema/view.ts'
import { isRightToLeft } from '../../ui/keys.ts'
import { command } from '../editing/edit.ts'
import { labelsOf } from '../labels.ts'
import { deleteAction } from '../view-helpers/actions.ts'
import { canDuplicateLine, duplicateLine } from './duplicate.ts'
import { caretToCell, isPipesOnly, type Line } from './edits.ts'

const ADD = { above: 'addRowBefore', below: 'addRowAfter', left: 'addColumnBefore', right: 'addColumnAfter' } as const

/** The menu for a row, for a column, or with no name for the whole table, which holds the other two. */
export const popup: ViewForm['popup'] = (view, name) => {
  const { editor } = view.context
  const labels = labelsOf(view.context)
  const item = (label: string, icon: IconNode, commands: (chain: ChainedCommands) => ChainedCommands): ViewAction => ({
    label,
    icon,
    disabled: !commands(editor.can().chain()).run(),
    run: () => view.run(commands),
  })
  /** Adds a row or column on one side of the selected cells, and puts the caret in it. */
  const add = (side: keyof typeof ADD, label: string, icon: IconNode): ViewAction => ({
    ...item(label, icon, (chain) => chain[ADD[side]]()),
    run() {
      const { tableStart, top, left, bottom, right } = selectedRect(editor.state)
      const [row, column] = [side === 'below' ? bottom : top, side === 'right' ? right : left]
      view.run((chain) => chain[ADD[side]]().command(({ tr }) => caretToCell(tr, tableStart, row, column)))
    },
  })
  const duplicate = (line: Line, label: string): ViewAction => ({
    label,
    icon: CopyPlus,
    disabled: !isInTable(editor.state) || !canDuplicateLine(selectedRect(editor.state), line),
    run: () => view.run((chain) => chain.command(command((tr) => duplicateLine(tr, line)))),
  })
  const align = (side: 'left' | 'center' | 'right', label: string, icon: IconNode): ViewAction => {
    const checked = isInTable(editor.state) && selectionCell(editor.state).nodeAfter?.attrs.align === side
    return { ...item(label, icon, (chain) => chain.alignColumn(checked ? null : side)), checked }
  }

  // From right to left, the column on the left is the one after.
  const [toLeft, toRight] = isRightToLeft(view.dom) ? (['right', 'left'] as const) : (['left', 'right'] as const)
  const move = (side: 'left' | 'right') => (chain: ChainedCommands) => chain.moveColumn(side === 'left' ? -1 : 1)

  const row = () => [
    add('above', labels.tableRowAbove, BetweenHorizontalStart),
    add('below', labels.tableRowBelow, BetweenHorizontalEnd),
    duplicate('row', labels.tableRowDuplicate),
    { ...item(labels.tableRowUp, ArrowUp, (chain) => chain.moveRow(-1)), separated: true },
    item(labels.tableRowDown, ArrowDown, (chain) => chain.moveRow(1)),
    { ...item(labels.tableRowDelete, Trash2, (chain) => chain.deleteRow()), separated: true, danger: true },
  ]
  const column = () => [
    add(toLeft, labels.tableColumnLeft, BetweenVerticalStart),
    add(toRight, labels.tableColumnRight, BetweenVerticalEnd),
    duplicate('column', labels.tableColumnDuplicate),
    { ...item(labels.tableColumnBack, ArrowLeft, move(toLeft)), separated: true },
    item(labels.tableColumnOn, ArrowRight, move(toRight)),
    { ...align('left', labels.alignLeft, AlignLeft), separated: true },
    align('center', labels.alignCenter, AlignCenter),
    align('right', labels.alignRight, AlignRight),
    { ...item(labels.tableColumnDelete, Trash2, (chain) => chain.deleteColumn()), separated: true, danger: true },
  ]
  // Only a table that is written with tags can hold a cell that spans others.
  const spans = !isPipesOnly(editor.schema)
    ? [
        item(labels.tableMerge, TableCellsMerge, (chain) => chain.mergeCells()),
        item(labels.tableSplit, TableCellsSplit, (chain) => chain.splitCell()),
      ].filter(({ disabled }) => !disabled)
    : []

  if (!name) {
    const lines = [
      { label: labels.tableRow, icon: Rows3, items: row() },
      { label: labels.tableColumn, icon: Columns3, items: column() },
    ]
    return { items: [...lines, ...spans] }
  }
  return {
    label: labels.settingsOf(name === 'row' ? labels.tableRow : labels.tableColumn),
    items: [...(name === 'row' ? row() : column()), ...spans.map((each, index) => ({ ...each, separated: !index }))],
  }
}

/** The last item of the table's menu. */
export function actions(view: ViewHandle): ViewAction[] {
  return [{ ...deleteAction(view, labelsOf(view.context).tableDelete), separated: true }]
}
