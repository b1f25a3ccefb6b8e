/** The children that match a selector. A query would walk the whole page, which is too slow for each key. */
export function childrenMatching(parent: Element | null | undefined, selector: string): Element[] {
  return Array.from(parent?.children ?? []).filter((child) => child.matches(selector))
}

/** The bars that stick to the top of the window, of the editor that holds an element. */
export function topBars(inside: Element): Element[] {
  return childrenMatching(inside.closest('.rme'), '.rme-toolbar, .rme-threads-bar, .rme-find')
}

/** The element that scrolls the page's content: a pane, one of the host's boxes, or the window's. */
export function scrollerOf(element: Element): Element {
  for (let box = element.parentElement; box && box !== document.body; box = box.parentElement) {
    if (box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY)) return box
  }
  return document.scrollingElement ?? document.documentElement
}

/** The top and bottom of the part of the window in which the page's content can be seen. */
export function visibleBand(content: Element): { top: number; bottom: number } {
  const scroller = scrollerOf(content)
  const box = scroller === document.scrollingElement ? undefined : scroller.getBoundingClientRect()
  const covered = topBars(content).map((bar) => bar.getBoundingClientRect().bottom)
  return { top: Math.max(0, box?.top ?? 0, ...covered), bottom: Math.min(innerHeight, box?.bottom ?? Infinity) }
}
