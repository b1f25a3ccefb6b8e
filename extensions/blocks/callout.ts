import { mergeAttributes, Node } from '@tiptap/core'
import { dataAttributes } from '../attributes.ts'
import { calloutMapping } from './callout-mdast.ts'

/** An emoji quote, `<Callout>` or `[block:callout]`. Its title is its first child, when that is a heading. */
export const Callout = Node.create({
  name: 'callout',
  group: 'block',
  content: 'block+',
  defining: true,

  addAttributes: () => dataAttributes({ icon: null, theme: 'default', props: {} }),

  parseHTML: () => [{ tag: 'div[data-type="callout"]' }],
  renderHTML: ({ HTMLAttributes }) => ['div', mergeAttributes(HTMLAttributes, { 'data-type': 'callout' }), 0],

  mdast: calloutMapping,
})
