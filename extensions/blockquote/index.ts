import { Blockquote as BaseBlockquote } from '@tiptap/extension-blockquote'
import type { Syntax } from '../../schema/syntax.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import { blockRule } from '../editing/block-rule.ts'
import { command } from '../editing/edit.ts'
import { findNode, unwrap } from '../editing/structure.ts'
import { wrapParagraph, wrapSelection } from '../editing/wrap.ts'

const IN_QUOTE: Surroundings = { before: '> ', prefix: '> ', path: ['blockquote', 'paragraph'] }

/** A plain quote. */
const Blockquote = BaseBlockquote.extend({
  addCommands() {
    const set = command((tr) => wrapSelection(tr, this.type))
    const unset = command((tr) => {
      const quote = findNode(tr, undefined, this.name)
      return !!quote && unwrap(tr, quote)
    })
    return {
      setBlockquote: () => set,
      toggleBlockquote: () => (props) => unset(props) || set(props),
      unsetBlockquote: () => unset,
    }
  },

  addKeyboardShortcuts: () => ({ 'Mod-Shift-b': ({ editor }) => editor.commands.toggleBlockquote() }),

  addInputRules() {
    return [blockRule(/> /, (tr) => wrapParagraph(tr, this.type))]
  },

  mdast: {
    from: ['blockquote'],
    firstParagraph: () => IN_QUOTE,
    write: (node, writer) => ({ type: 'blockquote', children: writer.blocks(node.children) }),
  },
})

/** Quotes. */
export const blockquote: Syntax = {
  name: 'blockquote',
  extensions: [Blockquote],
}
