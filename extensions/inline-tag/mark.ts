import { Mark, mergeAttributes } from '@tiptap/core'
import { isElement, propsOf, textElement } from '../../parser/props.ts'
import { TEXT_TAGS } from '../../parser/tag-names.ts'
import { dataAttribute, TEXT_PROPS } from '../../schema/attributes.ts'

/** Tags that keep their meaning when they are pasted from elsewhere. */
const PASTED_TAGS = ['kbd', 'sup', 'sub', 'u', 'mark']

/** An HTML element that formats text, such as `<kbd>`, `<sup>` or `<span class="…">`. Several can overlap. */
export const HtmlElement = Mark.create({
  name: 'htmlElement',
  excludes: '',

  readerText: TEXT_PROPS,
  addAttributes: () => ({
    name: dataAttribute('name', 'span', (element) => element.localName),
    props: dataAttribute('props', {}),
  }),

  parseHTML: () => [{ tag: '[data-type="htmlElement"]', priority: 60 }, ...PASTED_TAGS.map((tag) => ({ tag }))],
  renderHTML({ mark, HTMLAttributes }) {
    const tag = TEXT_TAGS.has(mark.attrs.name) && mark.attrs.name !== 'a' ? mark.attrs.name : 'span'
    return [tag, mergeAttributes(HTMLAttributes, { 'data-type': 'htmlElement' }), 0]
  },

  mdast: {
    from: ['mdxJsxTextElement'],
    read: (node) =>
      isElement(node) && TEXT_TAGS.has(node.name) ? { attrs: { name: node.name, props: propsOf(node) } } : undefined,
    write: ({ attrs }, children) => textElement(attrs.name, attrs.props, children),
  },
})
