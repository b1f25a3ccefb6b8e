import type { Paragraph } from 'mdast'
import { directiveFromMarkdown, directiveToMarkdown } from 'mdast-util-directive'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toMarkdown } from 'mdast-util-to-markdown'
import { directive } from 'micromark-extension-directive'

/** A directive's attributes, with `id` and `class` among them. */
export type Attributes = Record<string, string | null | undefined>

/** Parses the text between a directive's braces, if it is well formed. */
export function readAttributes(text: string): Attributes | undefined {
  const tree = fromMarkdown(`:x{${text}}`, { extensions: [directive()], mdastExtensions: [directiveFromMarkdown()] })
  const [node, more] = (tree.children[0] as Paragraph).children
  return node.type === 'textDirective' && !more ? (node.attributes ?? {}) : undefined
}

/** Writes attributes as the text between a directive's braces. */
export function writeAttributes(attributes: Attributes): string {
  const node = { type: 'leafDirective' as const, name: 'x', attributes, children: [] }
  return /\{(.*)\}/s.exec(toMarkdown(node, { extensions: [directiveToMarkdown()] }))?.[1] ?? ''
}
