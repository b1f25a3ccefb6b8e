import { mergeAttributes, Node } from '@tiptap/core'
import { isElement, propsOf, textElement } from '../../parser/props.ts'
import { dataAttributes, TEXT_PROPS } from '../../schema/attributes.ts'

/** An inline tag that is not a mark: a component, or an HTML element that is empty or does more than format text. */
export const InlineComponent = Node.create({
  name: 'inlineComponent',
  group: 'inline',
  inline: true,
  content: 'inline*',
  traits: { element: true },

  readerText: TEXT_PROPS,
  addAttributes: () => dataAttributes({ name: 'span', props: {} }),

  parseHTML: () => [{ tag: 'span[data-type="inlineComponent"]', preserveWhitespace: true }],
  renderHTML: ({ HTMLAttributes }) => ['span', mergeAttributes(HTMLAttributes, { 'data-type': 'inlineComponent' }), 0],

  mdast: {
    from: ['mdxJsxTextElement', 'link'],
    read(node) {
      if (isElement(node)) return { attrs: { name: node.name, props: propsOf(node) } }
      // A link with no text cannot be a mark, so it becomes an empty `<a>`.
      if (node.type !== 'link') return
      return { attrs: { name: 'a', props: node.title ? { href: node.url, title: node.title } : { href: node.url } } }
    },
    write: (node, writer) => textElement(node.attrs.name, node.attrs.props, writer.inline(node, 'element')),
  },
})
