import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../../schema/attributes.ts'
import { command } from '../editing/edit.ts'
import { findNode, unwrap } from '../editing/structure.ts'
import { hiddenAsComment } from './hidden-content.ts'
import { magicBlockMapping } from './write.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    magicBlock: {
      /**
       * Converts the magic block at `pos` or around the selection to the current syntax. Hidden content becomes a
       * comment.
       */
      convertMagicBlock: (pos?: number) => ReturnType
    }
  }
}

/**
 * A legacy `[block:type]`: a wrapper around the equivalent ordinary node. `fields` holds the JSON that the node does
 * not represent, such as `sidebar`. Unwrapping it converts it to the current syntax.
 */
export const MagicBlock = Node.create({
  name: 'magicBlock',
  group: 'block',
  content: 'block',
  defining: true,
  isolating: true,
  traits: { wrapper: true },

  addAttributes: () => dataAttributes({ type: 'html', fields: null }),

  parseHTML: () => [{ tag: 'div[data-type="magicBlock"]' }],
  renderHTML: ({ HTMLAttributes }) => ['div', mergeAttributes(HTMLAttributes, { 'data-type': 'magicBlock' }), 0],

  addCommands: () => ({
    convertMagicBlock: (pos) =>
      command((tr) => {
        const block = findNode(tr, pos, 'magicBlock')
        if (!block || !unwrap(tr, block)) return false
        tr.insert(block.pos + block.node.content.size, hiddenAsComment(block.node))
        return true
      }),
  }),

  mdast: magicBlockMapping,
})
