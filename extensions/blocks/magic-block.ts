import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../attributes.ts'
import { magicBlockMapping } from './magic-block-mdast.ts'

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

  addAttributes: () => dataAttributes({ type: 'html', fields: null }),

  parseHTML: () => [{ tag: 'div[data-type="magicBlock"]' }],
  renderHTML: ({ HTMLAttributes }) => ['div', mergeAttributes(HTMLAttributes, { 'data-type': 'magicBlock' }), 0],

  mdast: magicBlockMapping,
})
