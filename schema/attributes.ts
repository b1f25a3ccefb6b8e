import type { Attribute } from '@tiptap/core'
import type { Props } from '../parser/props.ts'

/**
 * An attribute that is stored in HTML as JSON in `data-rme-<name>`, so that browsers ignore it and it survives copy and
 * paste. `fromHtml` reads the value from HTML that another program produced.
 */
export function dataAttribute(
  name: string,
  fallback: unknown,
  fromHtml?: (element: HTMLElement) => unknown,
): Attribute {
  const key = `data-rme-${name.toLowerCase()}`
  const written = JSON.stringify(fallback)
  return {
    default: fallback,
    parseHTML(element) {
      const json = element.getAttribute(key)
      if (json === null) return fromHtml?.(element) ?? fallback
      try {
        const value: unknown = JSON.parse(json)
        return fallback === null || (value !== null && typeof value === typeof fallback) ? value : fallback
      } catch {
        return fallback
      }
    },
    renderHTML(attributes) {
      const json = JSON.stringify(attributes[name])
      return json === written ? null : { [key]: json }
    },
  }
}

/** Several data attributes, from their defaults. */
export function dataAttributes(defaults: Record<string, unknown>): Record<string, Attribute> {
  return Object.fromEntries(Object.entries(defaults).map(([name, fallback]) => [name, dataAttribute(name, fallback)]))
}

/** The props that a reader sees as text, on any tag. They are for a node's or mark's `readerText`. */
export const TEXT_PROPS =
  'title subtitle heading label badge caption description summary text message question placeholder alt aria-label'
    .split(' ')
    .map((name) => `props.${name}`)

/** Whether there is any prop. */
export function hasProps(props: Props): boolean {
  return Object.keys(props).length > 0
}
