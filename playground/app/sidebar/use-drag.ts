import { type DragEvent, type HTMLAttributes, useRef, useState } from 'react'
import type { Entry, Placement } from '../../protocol.ts'
import { ancestorsOf, placementAt, type Zone } from './tree.ts'

type Drop = { row: Entry; zone: Zone; placement: Placement }

/** Where an entry would land if it were let go at a height of a row, from 0 at its top to 1. */
function dropAt(root: Entry, entry: Entry, row: Entry, height: number): Drop | undefined {
  const [parent] = ancestorsOf(root, row.path)
  const edge: Zone = height < 0.5 ? 'before' : 'after'
  const fitsInside = row.holdsPages && entry.kind === 'page'
  const isInside = fitsInside && (row.kind !== 'page' || Math.abs(height - 0.5) < 0.25)
  // Where the order cannot be changed, a drop beside a row is a drop into the folder that holds it.
  const [target, zone]: [Entry, Zone] =
    isInside || !parent ? [row, 'inside'] : parent.isOrdered ? [row, edge] : [parent, 'inside']
  const placement = placementAt(root, entry, target, zone)
  return placement && { row: target, zone, placement }
}

type DragProps = HTMLAttributes<HTMLElement> & { 'data-drop'?: Zone }

/** Gives the props that let a row of the sidebar be dragged, and others be dropped on it. */
export function useDrag(root: Entry, onDrop: (entry: Entry, to: Placement) => void): (row: Entry) => DragProps {
  const dragged = useRef<Entry>(undefined)
  const [shown, setShown] = useState<Drop>()

  function dropFor(row: Entry, event: DragEvent): Drop | undefined {
    event.stopPropagation()
    const { top, height } = event.currentTarget.getBoundingClientRect()
    const drop = dragged.current && dropAt(root, dragged.current, row, (event.clientY - top) / height)
    if (drop) event.preventDefault()
    return drop
  }

  return (row) => ({
    draggable: row !== root && row.kind !== 'section' && !row.isFixed,
    'data-drop': shown?.row === row ? shown.zone : undefined,
    onDragStart(event) {
      event.stopPropagation()
      // Firefox starts no drag without data. A type of our own keeps the editor from taking a drop as text.
      event.dataTransfer.setData('application/x-sidebar-entry', row.path)
      event.dataTransfer.effectAllowed = 'move'
      dragged.current = row
    },
    onDragOver(event) {
      const drop = dropFor(row, event)
      if (drop?.row !== shown?.row || drop?.zone !== shown?.zone) setShown(drop)
    },
    onDragLeave: (event) => event.currentTarget.contains(event.relatedTarget as Node) || setShown(undefined),
    onDrop(event) {
      const drop = dropFor(row, event)
      setShown(undefined)
      if (drop) onDrop(dragged.current!, drop.placement)
    },
    onDragEnd() {
      dragged.current = undefined
      setShown(undefined)
    },
  })
}
