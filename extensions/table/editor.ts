import { Selection } from '@tiptap/pm/state'
import { CellSelection, TableMap } from '@tiptap/pm/tables'
import { GripHorizontal, GripVertical, type IconNode, Plus } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, scrollsWithCaret, uneditable, viewButton } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { SETTINGS_KEY } from '../view-helpers/controls.ts'
import type { Line } from './edits.ts'
import { columnsOf, isLongTable } from './long-table.ts'

/** Selects the row or column of a cell. If that cell is one of several selected, it selects the lines of them all. */
function selectLine({ context: { editorView } }: ViewHandle, cell: Element, kind: Line): void {
  const { doc, selection, tr } = editorView.state
  const $cell = doc.resolve(editorView.posAtDOM(cell, 0) - 1)
  const line = kind === 'row' ? CellSelection.rowSelection : CellSelection.colSelection
  const isSelected =
    selection instanceof CellSelection && selection.ranges.some(({ $from }) => $from.pos === $cell.pos + 1)
  editorView.dispatch(tr.setSelection(isSelected ? line(selection.$anchorCell, selection.$headCell) : line($cell)))
  editorView.focus()
}

/** Adds a row or column at the end, and puts the caret in its first cell. */
function appendLine(view: ViewHandle, kind: Line): void {
  const pos = view.getPos()
  if (pos === undefined) return
  const chain = view.context.editor.chain()
  const caretTo = (slot: (map: TableMap) => number) =>
    chain.command(({ tr }) => {
      const map = TableMap.get(tr.doc.nodeAt(pos) ?? view.node)
      return !!tr.setSelection(Selection.near(tr.doc.resolve(pos + 2 + map.map[slot(map)])))
    })
  caretTo(({ map }) => map.length - 1)
  if (kind === 'row') chain.addRowAfter()
  else chain.addColumnAfter()
  caretTo(({ map, width }) => (kind === 'row' ? map.length - width : width - 1))
  view.context.editorView.focus()
  chain.scrollIntoView().run()
}

/** Adds the buttons round a table, and gives the two grips that drag `cell`'s row and column, and open their menus. */
function addControls(view: ViewHandle, cell: () => Element | undefined): Record<Line, HTMLElement> {
  const labels = labelsOf(view.context)
  const grip = (kind: Line, icon: IconNode, label: string) => {
    const select = () => cell()?.isConnected && selectLine(view, cell()!, kind)
    const onClick = () => {
      select()
      view.toggleForm(button, kind)
    }
    const button = viewButton({ icon, label, className: `rme-grip-${kind}`, onClick })
    button.dataset.keys = SETTINGS_KEY
    button.ariaHasPopup = 'menu'
    import('./drag.ts').then(({ makeDraggable }) => makeDraggable(view, button, kind, select), view.context.report)
    return button
  }
  const adder = (kind: Line, label: string) =>
    viewButton({ icon: Plus, label, className: `rme-add-${kind}`, onClick: () => appendLine(view, kind) })
  const row = grip('row', GripVertical, labels.settingsOf(labels.tableRow))
  const column = grip('column', GripHorizontal, labels.settingsOf(labels.tableColumn))
  const adders = [adder('row', labels.tableAddRow), adder('column', labels.tableAddColumn)]
  view.dom.append(uneditable('div', 'rme-table-controls', row, column, ...adders))
  return { row, column }
}

function create(view: ViewHandle): ViewParts {
  const { readOnly } = view.context
  const contentDOM = element('tbody')
  const table = element('table', '', contentDOM)
  const scroller = element('div', 'rme-table-scroller', table)
  const dom = element('div', 'rme-table', scroller)
  let grips: Record<Line, HTMLElement> | undefined
  let gripCell: Element | undefined
  let caretCell: Element | undefined
  let frame = 0

  if (readOnly) scroller.tabIndex = 0
  else {
    scrollsWithCaret(scroller)
    dom.addEventListener('pointerover', ({ target }) => moveGrips(cellOf(target as Element)))
    dom.addEventListener('pointerleave', () => moveGrips(caretCell))
    scroller.addEventListener('scroll', () => moveGrips(gripCell))
    view.onDestroy(() => cancelAnimationFrame(frame))
  }

  /** The cell of this table, not of one inside it, that holds a DOM node. */
  function cellOf(target: globalThis.Node | null): Element | undefined {
    let cell = target
    while (cell && cell.parentNode?.parentNode !== contentDOM) cell = cell.parentNode
    return cell instanceof Element ? cell : undefined
  }

  function moveGrips(cell: Element | undefined): void {
    // An open menu is anchored to a grip.
    if (!cell || view.isFormOpen) return
    gripCell = cell
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(() => {
      const { row, column } = (grips ??= addControls(view, () => gripCell))
      const outer = dom.getBoundingClientRect()
      const box = cell.getBoundingClientRect()
      const [left, right] = [Math.max(box.left, outer.left), Math.min(box.right, outer.right)]
      row.style.top = `${box.top + box.height / 2 - outer.top}px`
      column.style.left = `${(left + right) / 2 - outer.left}px`
      column.hidden = right <= left
    })
  }

  return {
    dom,
    contentDOM,
    anchor: () => (caretCell?.isConnected ? caretCell : dom),
    // The menus act on the selection, so that has to be in the table.
    onFormOpen: () => view.enter(),
    // Typing leaves a long table's column widths alone, since a change would have every row laid out again.
    needsDraw(before) {
      const isLong = table.classList.contains('rme-long-table')
      const [heads, oldHeads] = [view.node, before].map((node) => node.child(0).children)
      const haveMoved = () => heads.filter((head, index) => head !== oldHeads[index]).length > 1
      return isLong !== isLongTable(view.node) || (isLong && (heads.length !== oldHeads.length || haveMoved()))
    },
    draw() {
      if (table.classList.toggle('rme-long-table', isLongTable(view.node))) table.style.cssText = columnsOf(view.node)
    },
    onCaret(target) {
      caretCell = cellOf(target)
      if (!readOnly && caretCell !== gripCell) moveGrips(caretCell)
    },
  }
}

/** Draws a table that scrolls sideways when it is wide. The cell under the pointer, or the caret, has a grip on two edges. */
export const tableViews: SyntaxViews = {
  views: [
    {
      node: 'table',
      label: ({ context }) => labelsOf(context).tableName,
      create,
      form: () => import('./form.ts'),
    },
  ],
}
