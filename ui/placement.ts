import { autoUpdate, computePosition, flip, hide, offset, type Placement, shift, size } from '@floating-ui/dom'
import { topBars } from './bars.ts'
import { type Anchor, elementOf, moveTo } from './float.ts'

const EDGE = 8

/** How far down the window the toolbar covers the page's content. */
function coveredAbove(element: Element): number {
  if (!element.closest('.rme-content')) return 0
  return Math.max(0, topBars(element)[0]?.getBoundingClientRect().bottom ?? 0)
}

/** Keeps an element beside its anchor and inside the window, until the returned function is called. */
export function keepPlaced(element: HTMLElement, anchor: Anchor, placement: Placement, gap: number): () => void {
  // Something in the margin stays level with its anchor.
  const isBeside = placement === 'left'
  let stopped = false
  const stop = autoUpdate(anchor, element, async () => {
    const covered = coveredAbove(elementOf(anchor))
    const padding = { top: covered + EDGE, right: EDGE, bottom: EDGE, left: EDGE }
    // The room that is left must not make the element look as if it fits.
    element.style.removeProperty('--room')
    const { x, y, middlewareData } = await computePosition(anchor, element, {
      strategy: 'fixed',
      placement,
      middleware: [
        offset(gap),
        ...(isBeside
          ? [shift({ mainAxis: false, crossAxis: true })]
          : [flip({ padding, crossAxis: false }), shift({ padding })]),
        size({ padding, apply: ({ availableHeight }) => element.style.setProperty('--room', `${availableHeight}px`) }),
        hide({ rootBoundary: { x: 0, y: covered, width: innerWidth, height: innerHeight - covered } }),
      ],
    })
    if (stopped) return
    moveTo(element, x, y)
    element.toggleAttribute('data-adrift', !!middlewareData.hide?.referenceHidden)
  })
  return () => {
    stopped = true
    stop()
  }
}
