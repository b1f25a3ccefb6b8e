import type { Attrs } from '@tiptap/pm/model'
import type { Element } from '../../parser/nodes.ts'
import { isElement, propsOf, type PropsToWrite, takeFlag, takeText, textElement } from '../../parser/props.ts'
import { hasProps } from '../../schema/attributes.ts'
import { type NodeMapping, type ReadResult, readsTag } from '../../schema/mapping.ts'
import { association, labelOf } from '../link/label.ts'

const TEXT_PROPS = ['src', 'alt', 'title', 'width', 'height', 'align']

function readTag(element: Element): ReadResult {
  const props = propsOf(element)
  const attrs = Object.fromEntries(TEXT_PROPS.map((name) => [name, takeText(props, name)]))
  return { attrs: { ...attrs, border: takeFlag(props, 'border'), props } }
}

/** The props of the `<Image>` or `<img>` tag for an image's attributes. */
export function tagProps(attrs: Attrs): PropsToWrite {
  const text = Object.fromEntries(TEXT_PROPS.map((name) => [name, attrs[name] || null]))
  return { ...text, border: attrs.border && { expression: 'true' }, ...attrs.props }
}

/** Reads every form of image, and writes a tag only if `![alt](src)` cannot express the attributes. */
export const imageMapping: NodeMapping = {
  from: ['image', 'imageReference', '<Image>', '<img>', 'magicBlock'],

  read(node) {
    if (node.type === 'image')
      return { attrs: { src: node.url || null, alt: node.alt || null, title: node.title || null } }
    if (node.type === 'imageReference') return { attrs: { reference: labelOf(node), alt: node.alt || null } }
    const element = node.type === 'magicBlock' ? node.children[0] : node
    return isElement(element) && element.children.length === 0 ? readTag(element) : undefined
  },

  write({ attrs, type }, { prefersTag }) {
    const { src, alt, title, reference } = attrs
    if (reference && !src) return { type: 'imageReference', ...association(reference), referenceType: 'full', alt }
    const needsTag = attrs.width || attrs.height || attrs.align || attrs.border || hasProps(attrs.props)
    if (!needsTag && !prefersTag) return { type: 'image', url: src ?? '', alt, title }
    return textElement(readsTag(type, 'Image') ? 'Image' : 'img', tagProps(attrs))
  },
}
