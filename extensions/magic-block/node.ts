import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../../schema/attributes.ts'
import { command } from '../editing/edit.ts'
import { findNode, unwrap } from '../editing/structure.ts'
import { hiddenAsComment } from './hidden-content.ts'
import { magicBlockMapping } from './write.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    magicBlock: {
      /** Converts the magic block at `pos`, or round the selection, to today's syntax. Hidden content becomes a comment. */
      convertMagicBlock: (pos?: number) => ReturnType
    }
  }
}

/**
 * A legacy `[block:type]`: a wrapper round the ordinary node that it means. `fields` holds the JSON that the node does
 * not, such as `sidebar`. Unwrapping it converts it to today's syntax.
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
