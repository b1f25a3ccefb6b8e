import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../attributes.ts'
import { association, labelOf } from '../label.ts'
import { reads } from '../mapping.ts'

/** `[^label]: …`, the text of a footnote. */
export const FootnoteDefinition = Node.create({
  name: 'footnoteDefinition',
  group: 'block',
  content: 'block+',
  defining: true,

  addAttributes: () => dataAttributes({ label: '1' }),

  parseHTML: () => [{ tag: 'div[data-type="footnoteDefinition"]' }],
  renderHTML: ({ HTMLAttributes }) => [
    'div',
    mergeAttributes(HTMLAttributes, { 'data-type': 'footnoteDefinition' }),
    0,
  ],

  mdast: {
    from: ['footnoteDefinition'],
    read: reads('footnoteDefinition', (node) => ({ attrs: { label: labelOf(node) } })),
    write: (node, writer) => ({
      type: 'footnoteDefinition',
      ...association(node.attrs.label),
      children: writer.blocks(node.children),
    }),
  },
})
