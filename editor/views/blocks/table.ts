import { GripHorizontal, GripVertical, type IconNode, Plus } from 'lucide'
import type { Node as Block } from '@tiptap/pm/model'
import { CellSelection, TableMap } from '@tiptap/pm/tables'
import { Selection } from '@tiptap/pm/state'
import type { PanelKind } from '../core/controls.ts'
import { chrome, control, element, scrollsWithCaret } from '../core/dom.ts'
import { SETTINGS_KEY, View } from '../core/view.ts'
import { isLongTable, setColumns } from './long-table.ts'

/** A table that scrolls sideways when it is wide. The cell under the pointer, or the caret, has a grip on two edges. */
export class TableView extends View {
  readonly panel = 'table'
  readonly contentDOM = element('tbody')
  #table = element('table', '', this.contentDOM)
  #scroller = element('div', 'rme-table-scroller', this.#table)
  readonly dom = element('div', 'rme-table', this.#scroller)
  #grips: { row: HTMLElement; column: HTMLElement } | undefined
  #cell: Element | undefined
  #caretCell: Element | undefined
  #frame = 0

  get name(): string {
    return this.labels.tableName
  }

  get anchor(): Element {
    return this.#caretCell?.isConnected ? this.#caretCell : this.dom
  }

  protected build(): void {
    if (this.readOnly) return void (this.#scroller.tabIndex = 0)
    scrollsWithCaret(this.#scroller)
    this.dom.addEventListener('pointerover', ({ target }) => this.#pointAt(this.#cellOf(target as Node)))
    this.dom.addEventListener('pointerleave', () => this.#pointAt(this.#caretCell))
    this.#scroller.addEventListener('scroll', () => this.#pointAt(this.#cell))
    this.onDestroy(() => cancelAnimationFrame(this.#frame))
  }

  /** Columns that moved while the writer types would have every row laid out again. */
  protected differs(before: Block): boolean {
    const { node } = this
    const isLong = this.#table.classList.contains('rme-long-table')
    const headsOf = (table: Block) => table.child(0).children
    const haveMoved = () => headsOf(node).filter((head, index) => head !== headsOf(before)[index]).length > 1
    return isLong !== isLongTable(node) || (isLong && (headsOf(node).length !== headsOf(before).length || haveMoved()))
  }

  protected draw(): void {
    if (this.#table.classList.toggle('rme-long-table', isLongTable(this.node))) setColumns(this.#table, this.node)
  }

  /** Its menus act on the selection, so that has to be in it. */
  togglePanel(kind?: PanelKind, anchor?: Element): void {
    if (this.stage.controls.panel?.view !== this) this.enter()
    super.togglePanel(kind, anchor)
  }

  follow(target: Node): void {
    this.#caretCell = this.#cellOf(target)
    if (!this.readOnly && this.#caretCell !== this.#cell) this.#pointAt(this.#caretCell)
  }

  /** The cell of this table, not of one inside it, that holds a node. */
  #cellOf(node: Node | null): Element | undefined {
    let cell = node
    while (cell && cell.parentNode?.parentNode !== this.contentDOM) cell = cell.parentNode
    return cell instanceof Element ? cell : undefined
  }

  #pointAt(cell: Element | undefined): void {
    // An open menu keeps its grip.
    if (!cell || this.stage.controls.panel?.view === this) return
    this.#cell = cell
    cancelAnimationFrame(this.#frame)
    this.#frame = requestAnimationFrame(() => {
      const { row, column } = (this.#grips ??= this.#addControls())
      const table = this.dom.getBoundingClientRect()
      const box = cell.getBoundingClientRect()
      const [left, right] = [Math.max(box.left, table.left), Math.min(box.right, table.right)]
      row.style.top = `${box.top + box.height / 2 - table.top}px`
      column.style.left = `${(left + right) / 2 - table.left}px`
      column.hidden = right <= left
    })
  }

  #addControls(): { row: HTMLElement; column: HTMLElement } {
    const { labels } = this
    const grip = (kind: 'row' | 'column', icon: IconNode, label: string) => {
      const onClick = () => {
        this.#select(kind)
        this.togglePanel(kind, button)
      }
      const button = control({ icon, label, className: `rme-grip-${kind}`, onClick })
      button.dataset.keys = SETTINGS_KEY
      button.ariaHasPopup = 'menu'
      return button
    }
    const adder = (kind: 'row' | 'column', label: string) =>
      control({ icon: Plus, label, className: `rme-add-${kind}`, onClick: () => this.#append(kind) })
    const row = grip('row', GripVertical, labels.settingsOf(labels.tableRow))
    const column = grip('column', GripHorizontal, labels.settingsOf(labels.tableColumn))
    const adders = [adder('row', labels.tableAddRow), adder('column', labels.tableAddColumn)]
    this.dom.append(chrome('div', 'rme-table-controls', row, column, ...adders))
    return { row, column }
  }

  #select(kind: 'row' | 'column'): void {
    const { view } = this.stage
    if (!this.#cell?.isConnected) return
    const $cell = view.state.doc.resolve(view.posAtDOM(this.#cell, 0) - 1)
    const line = kind === 'row' ? CellSelection.rowSelection : CellSelection.colSelection
    // The grip of one of several selected rows or columns stands for them all.
    const current = view.state.selection
    const isSelected =
      current instanceof CellSelection && current.ranges.some(({ $from }) => $from.pos === $cell.pos + 1)
    const selection = isSelected ? line(current.$anchorCell, current.$headCell) : line($cell)
    view.dispatch(view.state.tr.setSelection(selection))
    view.focus()
  }

  /** Adds a row or column at the end, and puts the caret in its first cell. */
  #append(kind: 'row' | 'column'): void {
    const pos = this.getPos()
    if (pos === undefined) return
    const chain = this.stage.editor.chain()
    const caretTo = (slot: (map: TableMap) => number) =>
      chain.command(({ tr }) => {
        const map = TableMap.get(tr.doc.nodeAt(pos) ?? this.node)
        return !!tr.setSelection(Selection.near(tr.doc.resolve(pos + 2 + map.map[slot(map)])))
      })
    caretTo(({ map }) => map.length - 1)
    if (kind === 'row') chain.addRowAfter()
    else chain.addColumnAfter()
    caretTo(({ map, width }) => (kind === 'row' ? map.length - width : width - 1))
    this.stage.view.focus()
    chain.scrollIntoView().run()
  }
}
