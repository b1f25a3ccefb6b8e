import { mergeAttributes, Node } from '@tiptap/core'
import { emojiCharacter } from '../../parser/emoji-names.ts'
import { dataAttributes } from '../attributes.ts'
import { reads } from '../mapping.ts'

const shown = (name: string): string => emojiCharacter(name) ?? `:${name}:`

/** `:name:`, an emoji or icon by its shortcode. */
export const Emoji = Node.create({
  name: 'emoji',
  group: 'inline',
  inline: true,
  atom: true,

  addAttributes: () => dataAttributes({ name: 'smile' }),

  parseHTML: () => [{ tag: 'span[data-type="emoji"]' }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'span',
    mergeAttributes(HTMLAttributes, { 'data-type': 'emoji' }),
    shown(node.attrs.name),
  ],
  renderText: ({ node }) => shown(node.attrs.name),

  mdast: {
    from: ['emoji'],
    read: reads('emoji', ({ name }) => ({ attrs: { name } })),
    write: ({ attrs }) => ({ type: 'emoji', name: attrs.name }),
  },
})
