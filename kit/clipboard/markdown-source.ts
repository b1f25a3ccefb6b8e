import type { Fragment, Node } from '@tiptap/pm/model'
import { isBreak } from '../../extensions/editing/structure.ts'
import { is } from '../../schema/traits.ts'

/** Kinds of markup. Prose or code may have any one of them by chance, as in `1. FC Köln` or a `# comment`. */
const MARKUP = [
  /^#{1,6} \S/m,
  /^(?:[-*+]|\d+\.) \S/m,
  /^> \S/m,
  /^```/m,
  /^\|? ?:?-{3,}:? ?\|/m,
  /(?<!\w)\[[^[\]\n]+\]\([^\s)]+\)/,
  /(?<![\w*])\*\*\w[^*\n]*\*\*(?!\w)/,
]

const hasMarkup = (text: string): boolean => MARKUP.filter((pattern) => pattern.test(text)).length > 1

/** Whether text from a code editor that names no language is a Markdown document. */
export const isMarkdownDocument = (text: string): boolean => text.includes('\n\n') && hasMarkup(text)

/**
 * Whether HTML only wraps lines of Markdown source, as note apps and chat windows give them: with no paragraphs and no
 * formatting of its own. `content` is what was read from it, and `text` is the plain text beside it.
 */
export function wrapsMarkdown(html: string, content: Fragment, text: string): boolean {
  const isPlain = (node: Node): boolean =>
    node.isInline
      ? isBreak(node) || (node.isText && !node.marks.length)
      : is(node, 'paragraph') && node.children.every(isPlain)
  return !/<p[\s>]/i.test(html) && text.trim().includes('\n') && hasMarkup(text) && content.content.every(isPlain)
}
