import { mergeAttributes, Node } from '@tiptap/core'
import type { Node as ProseMirrorNode } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { dataAttributes } from '../schema/attributes.ts'
import type { NodeMapping } from '../schema/mapping.ts'
import type { Traits } from '../schema/traits.ts'

interface LiteralOptions {
  name: string
  /** The mdast type whose `value` is the text. */
  type: RootContent['type']
  /** @default 'block' */
  group?: 'block' | 'inline' | null
  /** Gives the nearest text that the delimiters can hold, or `null` to leave the node out. */
  settleText?(text: string): string | null
  defaults?: Record<string, unknown>
  traits?: Traits
  mdast?: Partial<NodeMapping>
}

/** Makes a node whose content is literal text, edited as it stands. */
export function literalNode(options: LiteralOptions): Node {
  const { name, type, group = 'block', settleText, defaults = {}, traits, mdast } = options
  const inline = group === 'inline'
  const tag = inline ? 'span' : 'pre'

  function settle(node: ProseMirrorNode): ProseMirrorNode | null {
    const text = settleText ? settleText(node.textContent) : node.textContent
    if (text === node.textContent) return node
    return text === null ? null : node.type.create(node.attrs, text ? node.type.schema.text(text) : null, node.marks)
  }

  return Node.create({
    name,
    group: group ?? undefined,
    inline,
    content: 'text*',
    marks: '',
    code: true,
    defining: true,
    traits,

    addAttributes: () => dataAttributes(defaults),

    parseHTML: () => [{ tag: `${tag}[data-type="${name}"]`, preserveWhitespace: 'full', priority: 60 }],
    renderHTML: ({ HTMLAttributes }) => [tag, mergeAttributes(HTMLAttributes, { 'data-type': name }), 0],

    mdast: {
      from: [type],
      read: (node) => ({ text: 'value' in node ? node.value : '' }),
      write: (node) => ({ type, value: node.textContent, ...node.attrs }) as RootContent,
      settle,
      ...mdast,
    },
  })
}

/** For source with no delimiters of its own: it cannot be empty, or have whitespace at its ends. */
export function trimmedOrNothing(text: string): string | null {
  return text.replace(/^[ \t\n]+/, '').replace(/(?<![ \t\n])[ \t\n]+$/, '') || null
}
