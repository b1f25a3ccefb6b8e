import { scrollerOf, visibleBand } from './bars.ts'

/** How far the pointer moves before a press becomes a drag. */
export const DRAG_SLACK = 4
/** How near an edge the pointer must be for a box to scroll. */
const SCROLL_ZONE = 48

/** A place at which something that is dragged can be dropped. */
export interface Drop {
  /** Where the line that shows it is drawn, in the window. */
  line: { left: number; top: number; width: number; height: number }
}

interface DragOptions<T extends Drop> {
  /** The editor's content, which scrolls when the pointer comes near its top or bottom. */
  content: Element
  /** A box that scrolls when the pointer comes near its left or right. */
  sideways?: Element
  /** Whether what is dragged is as it was. Once it is not, the drag is cancelled. */
  isValid(): boolean
  dropAt(x: number, y: number): T | undefined
  /** Called when the drag is over, with no `drop` if it was cancelled. */
  onEnd(drop?: T): void
}

/** How far a coordinate is inside the zone at the start (negative) or the end (positive) of a range. */
const pastEdge = (at: number, start: number, end: number): number =>
  Math.min(0, at - start - SCROLL_ZONE) + Math.max(0, at - end + SCROLL_ZONE)

/**
 * Follows the pointer with a line that shows where a drop would go, until release, Escape or a call of the returned
 * function. It uses pointer events, since the browser's own dragging does not work with a finger.
 */
export function followDrag<T extends Drop>(start: PointerEvent, options: DragOptions<T>): () => void {
  const { content, sideways, isValid, dropAt, onEnd } = options
  const line = Object.assign(document.createElement('div'), { className: 'rme-drop-line', popover: 'manual' })
  content.closest('.rme')?.append(line)
  line.showPopover?.()
  const scroller = scrollerOf(content)
  const listening = new AbortController()
  let { clientX: x, clientY: y } = start
  let frame = 0

  const stop = () => {
    listening.abort()
    cancelAnimationFrame(frame)
    line.remove()
  }
  const end = (drop?: T) => {
    stop()
    onEnd(drop)
  }
  const follow = () => {
    if (!isValid()) return end()
    const { top, bottom } = visibleBand(content)
    const down = pastEdge(y, top, bottom)
    if (down) scroller.scrollBy({ top: down / 3, behavior: 'instant' })
    if (sideways) {
      const { left, right } = sideways.getBoundingClientRect()
      sideways.scrollBy({ left: pastEdge(x, left, right) / 3, behavior: 'instant' })
    }
    line.style.cssText = Object.entries(dropAt(x, y)?.line ?? {})
      .map(([name, value]) => `${name}:${value}px`)
      .join(';')
    frame = requestAnimationFrame(follow)
  }
  const release = ({ clientX, clientY }: PointerEvent) => end(isValid() ? dropAt(clientX, clientY) : undefined)
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return
    event.preventDefault()
    event.stopPropagation()
    end()
  }

  const listen = { capture: true, signal: listening.signal }
  window.addEventListener('pointermove', (event) => ({ clientX: x, clientY: y } = event), listen)
  window.addEventListener('pointerup', release, listen)
  window.addEventListener('pointercancel', () => end(), listen)
  window.addEventListener('keydown', onKeyDown, listen)
  follow()
  return stop
}
