import type { Placement } from '@floating-ui/dom'

/** What a floating element stands beside: an element, or a rectangle inside one, such as a range of text. */
export type Anchor = Element | { getBoundingClientRect(): DOMRect; contextElement: Element }

/** The space between a floating element and its anchor, in pixels. */
const GAP = 6

/** The element that an anchor is, or is in. */
export function elementOf(anchor: Anchor): Element {
  return 'contextElement' in anchor ? anchor.contextElement : anchor
}

/** Puts a floating element at a point of the window. */
export function moveTo(element: HTMLElement, x: number, y: number): void {
  Object.assign(element.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` })
}

let loaded: typeof import('./placement.ts') | undefined

/** Loads Floating UI, which no first screen needs. */
export async function loadPlacement(): Promise<void> {
  loaded ??= await import('./placement.ts')
}

/**
 * Keeps an element with `popover="manual"` beside its anchor and inside the window, until the returned function is
 * called. It goes in the top layer, so that none of the host's boxes can clip or cover it.
 */
export function float(element: HTMLElement, anchor: Anchor, placement: Placement, gap = GAP): () => void {
  element.showPopover?.()
  if (loaded) return loaded.keepPlaced(element, anchor, placement, gap)

  // Until Floating UI is there, and for good if it cannot be loaded, the element stands under its anchor.
  const { left, bottom } = anchor.getBoundingClientRect()
  moveTo(element, Math.max(0, Math.min(left, innerWidth - element.offsetWidth)), bottom + gap)
  let stop: (() => void) | undefined
  let isStopped = false
  loadPlacement().then(
    () => (stop = isStopped ? undefined : loaded?.keepPlaced(element, anchor, placement, gap)),
    // The menus load it too, and report that they could not.
    () => {},
  )
  return () => {
    isStopped = true
    stop?.()
  }
}
