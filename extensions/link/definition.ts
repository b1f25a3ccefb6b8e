import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../../schema/attributes.ts'
import { reads } from '../../schema/mapping.ts'
import { association, identifierOf, labelOf } from './label.ts'

/** `[label]: address "title"`, which links and images with that `reference` lead to. */
export const Definition = Node.create({
  name: 'definition',
  group: 'block',
  atom: true,
  traits: { labelPrefix: '' },

  readerText: ['title'],
  addAttributes: () => dataAttributes({ label: '', href: '', title: null }),

  parseHTML: () => [{ tag: 'div[data-type="definition"]' }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'div',
    mergeAttributes(HTMLAttributes, { 'data-type': 'definition' }),
    `[${node.attrs.label}]: ${node.attrs.href}`,
  ],

  mdast: {
    from: ['definition'],
    defines: ({ attrs }) => identifierOf(attrs.label),
    read: reads('definition', (node) => ({
      attrs: { label: labelOf(node), href: node.url, title: node.title || null },
    })),
    write: ({ attrs }) => ({ type: 'definition', ...association(attrs.label), url: attrs.href, title: attrs.title }),
  },
})
