import { Paragraph as BaseParagraph } from '@tiptap/extension-paragraph'
import { Text } from '@tiptap/extension-text'
import { isElement } from '../../parser/props.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { command } from '../editing/edit.ts'
import { setTextType } from '../editing/turn-into.ts'

/** A paragraph. An image on a line of its own is a paragraph that holds only that image. */
const Paragraph = BaseParagraph.extend({
  addCommands() {
    return { setParagraph: () => command((tr) => setTextType(tr, this.type)) }
  },

  mdast: {
    from: ['paragraph', '<Image>', '<img>'],
    read(node) {
      if (!isElement(node)) return {}
      return node.children.length ? undefined : { children: [node] }
    },
    write: (node, writer) => ({ type: 'paragraph', children: writer.inline(node, 'paragraph') }),
  },
})

/** Paragraphs and their text. */
export const paragraph: Syntax = {
  name: 'paragraph',
  extensions: [Paragraph, Text],
}
