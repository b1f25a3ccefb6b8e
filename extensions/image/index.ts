import { Node } from '@tiptap/core'
// Imports only the command types, because TipTap's extension includes a resizing view that we do not use.
import type {} from '@tiptap/extension-image'
import { dataAttribute } from '../../schema/attributes.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { command } from '../editing/edit.ts'
import { insertInline } from '../editing/insert-block.ts'
import { imageMapping } from './write.ts'

const fromHtml = (name: string): ReturnType<typeof dataAttribute> =>
  dataAttribute(name, null, (element) => element.getAttribute(name) || null)

/**
 * An image, always inline. `width` and `height` are CSS lengths or numbers of pixels, as text. One that takes its
 * address from a definition has a `reference` and no `src`.
 */
const Image = Node.create({
  name: 'image',
  group: 'inline',
  inline: true,
  draggable: true,

  readerText: ['alt', 'title'],
  addAttributes: () => ({
    src: fromHtml('src'),
    alt: fromHtml('alt'),
    title: fromHtml('title'),
    width: dataAttribute('width', null),
    height: dataAttribute('height', null),
    align: dataAttribute('align', null),
    border: dataAttribute('border', false),
    reference: dataAttribute('reference', null),
    props: dataAttribute('props', {}),
  }),

  parseHTML: () => [{ tag: 'img[src]' }, { tag: 'img[data-type="image"]' }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'img',
    { ...HTMLAttributes, 'data-type': 'image', src: node.attrs.src, alt: node.attrs.alt ?? '' },
  ],

  addCommands() {
    return {
      setImage: ({ src, alt, title, width, height }) => {
        const size = { width: width ? String(width) : null, height: height ? String(height) : null }
        return command((tr) =>
          insertInline(tr, this.type.create({ src, alt: alt || null, title: title || null, ...size })),
        )
      },
    }
  },

  mdast: imageMapping,
})

/** Images. */
export const image: Syntax = {
  name: 'image',
  extensions: [Image],
}
