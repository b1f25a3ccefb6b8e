import type { HtmlOptions } from './options.ts'
import { Renderer } from './renderer.ts'
import { serialize } from './serialize.ts'

export type { HtmlOptions }

/**
 * Renders a page as a reader sees it, with no React or DOM. Nothing in the result can run. For the style sheet to apply,
 * put it in an element of the class `rme`.
 *
 * @throws A `RangeError` if the text is larger than 5 MB.
 */
export function toHtml(markdown: string, options: HtmlOptions = {}): string {
  return serialize(new Renderer(markdown, options).render())
}
