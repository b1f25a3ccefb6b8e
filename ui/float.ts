import { autoUpdate, computePosition, flip, hide, offset, type Placement, shift, size } from '@floating-ui/dom'
import { topBars } from './bars.ts'

/** What a floating element stands beside: an element, or a rectangle inside one, such as a range of text. */
export type Anchor = Element | { getBoundingClientRect(): DOMRect; contextElement: Element }

/** The space between a floating element and its anchor, in pixels. */
const GAP = 6
/** The space between a floating element and the window's edges. */
const EDGE = 8

/** The element that an anchor is, or is in. */
export function elementOf(anchor: Anchor): Element {
  return 'contextElement' in anchor ? anchor.contextElement : anchor
}

/** How far down the window the toolbar covers the page's content. */
function coveredAbove(element: Element): number {
  if (!element.closest('.rme-content')) return 0
  return Math.max(0, topBars(element)[0]?.getBoundingClientRect().bottom ?? 0)
}

/**
 * Keeps an element with `popover="manual"` beside its anchor and inside the window, until the returned function is
 * called. It goes in the top layer, so that none of the host's boxes can clip or cover it.
 */
export function float(element: HTMLElement, anchor: Anchor, placement: Placement, gap = GAP): () => void {
  element.showPopover?.()
  // Something in the margin stays level with its anchor.
  const isBeside = placement === 'left' || placement === 'right'
  let stopped = false
  const stop = autoUpdate(anchor, element, async () => {
    const covered = coveredAbove(elementOf(anchor))
    const padding = { top: covered + EDGE, right: EDGE, bottom: EDGE, left: EDGE }
    // With the last height limit still set, the element would always seem to fit and never flip.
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
    Object.assign(element.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` })
    element.toggleAttribute('data-anchor-hidden', !!middlewareData.hide?.referenceHidden)
  })
  return () => {
    stopped = true
    stop()
  }
}
