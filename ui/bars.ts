/** The children that match a selector. A query would walk the whole page, which is too slow for each key. */
export function childrenMatching(parent: Element | null | undefined, selector: string): Element[] {
  return Array.from(parent?.children ?? []).filter((child) => child.matches(selector))
}

/** The bars that stick to the top of the window, of the editor that holds an element. */
export function topBars(inside: Element): Element[] {
  return childrenMatching(inside.closest('.rme'), '.rme-toolbar, .rme-find')
}
