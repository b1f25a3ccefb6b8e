import { CellSelection, selectedRect } from '@tiptap/pm/tables'
import type { ViewHandle } from '../../schema/view.ts'
import { type Drop, DRAG_SLACK, followDrag } from '../../ui/drag.ts'
import { isRightToLeft } from '../../ui/keys.ts'
import { countWhile } from '../../util/count-while.ts'
import type { Line } from './edits.ts'

interface LineDrop extends Drop {
  /** How many places the dragged rows or columns move. */
  by: number
}

/** Finds the edge between rows or columns that is nearest to a point, for the selected ones to go to. */
function dropFinder({ context: { editorView }, dom }: ViewHandle, kind: Line) {
  const { map, table, tableStart, top, bottom, left, right } = selectedRect(editorView.state)
  const isRow = kind === 'row'
  const [start, end, count] = isRow ? [top, bottom, map.height] : [left, right, map.width]
  const body = dom.querySelector('tbody')!
  const isReversed = isRightToLeft(body)
  // A column is measured at a cell that spans no other.
  const measured = Array.from({ length: count }, (_, index) => {
    if (isRow) return body.children[index]
    const own = map.map.find((offset, slot) => slot % count === index && table.nodeAt(offset)!.attrs.colspan === 1)
    return editorView.nodeDOM(tableStart + (own ?? map.map[index])) as Element
  })

  return (x: number, y: number): LineDrop | undefined => {
    const edge = countWhile(measured, (element) => {
      const box = element.getBoundingClientRect()
      return isRow ? box.top + box.height / 2 < y : box.left + box.width / 2 < x !== isReversed
    })
    if (edge >= start && edge <= end) return
    const outer = dom.getBoundingClientRect()
    const box = measured[Math.min(edge, count - 1)].getBoundingClientRect()
    const side = Math.max(outer.left, Math.min(edge < count !== isReversed ? box.left : box.right, outer.right))
    return {
      by: edge < start ? edge - start : edge - end,
      line: isRow
        ? { left: outer.left, width: outer.width, top: (edge < count ? box.top : box.bottom) - 1.5, height: 3 }
        : { top: outer.top, height: outer.height, left: side - 1.5, width: 3 },
    }
  }
}

function dragSelected(view: ViewHandle, kind: Line, start: PointerEvent): void {
  const { editorView } = view.context
  const { doc, selection } = editorView.state
  if (!(selection instanceof CellSelection)) return
  followDrag(start, {
    content: editorView.dom,
    sideways: kind === 'column' ? view.dom.firstElementChild! : undefined,
    isValid: () => !editorView.isDestroyed && editorView.state.doc === doc && editorView.state.selection.eq(selection),
    dropAt: dropFinder(view, kind),
    onEnd(drop) {
      if (editorView.isDestroyed) return
      // With no drop this only leaves a caret, so that the next key empties no cell.
      view.run((chain) => (!drop ? chain : kind === 'row' ? chain.moveRow(drop.by) : chain.moveColumn(drop.by)))
    },
  })
}

/** Lets a grip drag its row or column, which `select` selects. */
export function makeDraggable(view: ViewHandle, grip: HTMLElement, kind: Line, select: () => void): void {
  let press: PointerEvent | undefined
  let hasDragged = false
  grip.addEventListener('pointerdown', (event) => {
    press = event.button ? undefined : event
    hasDragged = false
    grip.setPointerCapture(event.pointerId)
  })
  grip.addEventListener('pointermove', (event) => {
    if (!press || !event.buttons || hasDragged || view.isFormOpen) return
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < DRAG_SLACK) return
    hasDragged = true
    select()
    dragSelected(view, kind, event)
  })
  // The browser ends a drag with a click on the grip, which would open its menu.
  grip.addEventListener('click', (event) => hasDragged && event.detail && event.stopImmediatePropagation(), true)
}
