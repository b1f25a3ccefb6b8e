import type { AriaAttributes } from 'react'

/** The attributes that `ariaOf` reads. */
export const ARIA = ['aria-label', 'aria-labelledby', 'aria-describedby', 'aria-invalid']

const textOf = (nodes: Iterable<Node | null>) =>
  Array.from(nodes, (node) => node?.textContent)
    .join(' ')
    .trim() || undefined

/** What an element's labels and attributes say of it. An id cannot be reached from a shadow root, so its text is given. */
export function ariaOf(element: Element, labels: Iterable<Node>): AriaAttributes {
  const root = element.getRootNode() as Document
  const named = (name: string) =>
    textOf(
      element
        .getAttribute(name)
        ?.split(/\s+/)
        .map((id) => root.getElementById(id)) ?? [],
    )
  return {
    'aria-label': named('aria-labelledby') ?? element.getAttribute('aria-label') ?? textOf(labels),
    'aria-description': named('aria-describedby'),
    'aria-invalid': element.getAttribute('aria-invalid') === 'true' || undefined,
  }
}
