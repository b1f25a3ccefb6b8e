import { mergeAttributes, Node } from '@tiptap/core'
import { flowElement, isElement, propsOf } from '../../parser/props.ts'
import { dataAttributes } from '../attributes.ts'

/**
 * Any tag that has no node of its own: `<Tabs>`, a project's component, reusable content, or an HTML container.
 * With no content it is self-closed; with one empty paragraph it is an empty pair of tags.
 */
export const Component = Node.create({
  name: 'component',
  group: 'block',
  content: 'block*',
  defining: true,
  isolating: true,

  addAttributes: () => dataAttributes({ name: 'div', props: {} }),

  parseHTML: () => [{ tag: 'div[data-type="component"]' }],
  renderHTML: ({ HTMLAttributes }) => ['div', mergeAttributes(HTMLAttributes, { 'data-type': 'component' }), 0],

  mdast: {
    from: ['mdxJsxFlowElement'],
    read(node) {
      if (!isElement(node)) return
      const isEmptyPair = node.children.length === 0 && node.data?.paired
      return {
        attrs: { name: node.name, props: propsOf(node) },
        children: isEmptyPair ? [{ type: 'paragraph', children: [] }] : node.children,
      }
    },
    write: (node, writer) => ({
      ...flowElement(node.attrs.name, node.attrs.props, writer.blocks(node.children)),
      data: { paired: node.childCount > 0 },
    }),
  },
})
