import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../../schema/attributes.ts'
import { reads } from '../../schema/mapping.ts'
import { command } from '../editing/edit.ts'
import { insertInline } from '../editing/insert-block.ts'
import { emojiCharacter, isEmojiName } from './names.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    emoji: {
      /** Inserts the emoji or icon that has this shortcode, given without its colons. */
      insertEmoji: (name: string) => ReturnType
    }
  }
}

const shown = (name: string): string => emojiCharacter(name) ?? `:${name}:`

/** `:name:`, an emoji or icon by its shortcode. */
export const Emoji = Node.create({
  name: 'emoji',
  group: 'inline',
  inline: true,
  atom: true,
  traits: { headingText: ({ attrs }) => emojiCharacter(attrs.name) ?? '' },

  addAttributes: () => dataAttributes({ name: 'smile' }),

  parseHTML: () => [{ tag: 'span[data-type="emoji"]' }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'span',
    mergeAttributes(HTMLAttributes, { 'data-type': 'emoji' }),
    shown(node.attrs.name),
  ],
  renderText: ({ node }) => shown(node.attrs.name),

  addCommands() {
    return { insertEmoji: (name) => command((tr) => isEmojiName(name) && insertInline(tr, this.type.create({ name }))) }
  },

  mdast: {
    from: ['emoji'],
    read: reads('emoji', ({ name }) => ({ attrs: { name } })),
    write: ({ attrs }) => ({ type: 'emoji', name: attrs.name }),
  },
})
