import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../../attributes.ts'
import { blockRule } from '../../editing/block-rule.ts'
import { command } from '../../editing/edit.ts'
import { wrapParagraph } from '../../editing/wrap.ts'
import { association, labelOf } from '../../label.ts'
import { reads } from '../../mapping.ts'
import { insertFootnote } from './footnote-edits.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    footnoteDefinition: {
      /** Inserts the call of a new footnote, and moves the caret to its text at the end of the page. */
      insertFootnote: () => ReturnType
    }
  }
}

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

  addCommands: () => ({ insertFootnote: () => command(insertFootnote) }),

  addInputRules() {
    return [blockRule(/\[\^([^\s[\]\\]+)\]: /, (tr, [, label]) => wrapParagraph(tr, this.type, { label }))]
  },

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
