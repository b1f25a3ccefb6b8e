import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../../schema/attributes.ts'
import { reads } from '../../schema/mapping.ts'
import { association, labelOf } from '../link/label.ts'

/** `[^label]`, the call of a footnote. */
export const FootnoteReference = Node.create({
  name: 'footnoteReference',
  group: 'inline',
  inline: true,
  atom: true,
  traits: { labelPrefix: '^' },

  addAttributes: () => dataAttributes({ label: '1' }),

  parseHTML: () => [{ tag: 'sup[data-type="footnoteReference"]', priority: 60 }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'sup',
    mergeAttributes(HTMLAttributes, { 'data-type': 'footnoteReference' }),
    String(node.attrs.label),
  ],

  mdast: {
    from: ['footnoteReference'],
    read: reads('footnoteReference', (node) => ({ attrs: { label: labelOf(node) } })),
    write: ({ attrs }) => ({ type: 'footnoteReference', ...association(attrs.label) }),
  },
})
