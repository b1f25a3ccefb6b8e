import { mergeAttributes, Node } from '@tiptap/core'
import { flowElement, isElement, propsOf, takeText } from '../../parser/props.ts'
import { dataAttributes, hasProps, TEXT_PROPS } from '../../schema/attributes.ts'
import { command } from '../editing/edit.ts'
import { insertBlock } from '../editing/insert-block.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    embed: {
      /** Inserts an embed, and selects it. */
      insertEmbed: (attributes: { url: string; title?: string | null }) => ReturnType
    }
  }
}

/** An `@embed` link, `<Embed>` or `[block:embed]`. `props` holds the rest of `<Embed>`'s attributes. */
export const Embed = Node.create({
  name: 'embed',
  group: 'block',
  atom: true,

  readerText: ['title', ...TEXT_PROPS],
  addAttributes: () => dataAttributes({ url: null, title: null, props: {} }),

  parseHTML: () => [{ tag: 'div[data-type="embed"]' }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'div',
    mergeAttributes(HTMLAttributes, { 'data-type': 'embed' }),
    String(node.attrs.title ?? node.attrs.url ?? ''),
  ],

  addCommands() {
    return {
      insertEmbed: ({ url, title }) =>
        command((tr) => insertBlock(tr, this.type.create({ url: url.trim() || null, title: title?.trim() || null }))),
    }
  },

  mdast: {
    from: ['embed', '<Embed>'],
    read(node) {
      if (node.type === 'embed') return { attrs: { url: node.url || null, title: node.title || null } }
      if (!isElement(node) || node.children.length) return
      const props = propsOf(node)
      return { attrs: { url: takeText(props, 'url'), title: takeText(props, 'title'), props } }
    },
    write({ attrs: { url, title, props } }, writer) {
      // ReadMe fails on the link form unless its address is absolute and its title plain.
      const fitsLink = /^https?:\/\//.test(url ?? '') && /^[\p{L}\p{N}][\p{L}\p{N} ,.'?!()-]*$/u.test(title ?? '')
      if (fitsLink && !hasProps(props) && !writer.prefersTag) return { type: 'embed', url, title }
      return flowElement('Embed', { url, title, ...props })
    },
  },
})
