import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../../schema/attributes.ts'
import { reads } from '../../schema/mapping.ts'
import { blockRule } from '../editing/block-rule.ts'
import { command } from '../editing/edit.ts'
import { wrapParagraph } from '../editing/wrap.ts'
import { association, identifierOf, labelOf } from '../link/label.ts'
import { insertFootnote } from './edits.ts'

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
  traits: { removedWhenEmpty: true, typedByRule: true, labelPrefix: '^' },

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
    defines: ({ attrs }) => `^${identifierOf(attrs.label)}`,
    read: reads('footnoteDefinition', (node) => ({ attrs: { label: labelOf(node) } })),
    write: (node, writer) => ({
      type: 'footnoteDefinition',
      ...association(node.attrs.label),
      children: writer.blocks(node.children),
    }),
  },
})
