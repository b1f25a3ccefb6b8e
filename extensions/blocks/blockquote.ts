import { Blockquote as BaseBlockquote } from '@tiptap/extension-blockquote'

/** A plain quote. */
export const Blockquote = BaseBlockquote.extend({
  mdast: {
    from: ['blockquote'],
    write: (node, writer) => ({ type: 'blockquote', children: writer.blocks(node.children) }),
  },
})
