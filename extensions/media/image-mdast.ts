import type { Attrs } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { childrenOf, type Element } from '../../parser/nodes.ts'
import {
  flowElement,
  isElement,
  propsOf,
  type PropsToWrite,
  takeFlag,
  takeText,
  textElement,
} from '../../parser/props.ts'
import { hasProps } from '../attributes.ts'
import { association, labelOf } from '../label.ts'
import { isEmptyParagraph, type NodeMapping, type Reading } from '../mapping.ts'

const TEXT_PROPS = ['src', 'alt', 'title', 'width', 'height', 'align']

function readTag(element: Element): Reading {
  const props = propsOf(element)
  const attrs = Object.fromEntries(TEXT_PROPS.map((name) => [name, takeText(props, name)]))
  return { attrs: { ...attrs, border: takeFlag(props, 'border'), props } }
}

function tagProps(attrs: Attrs): PropsToWrite {
  const text = Object.fromEntries(TEXT_PROPS.map((name) => [name, attrs[name] || null]))
  return { ...text, border: attrs.border && { expression: 'true' }, ...attrs.props }
}

/** Reads every form of image, and writes a tag only for what `![alt](src)` cannot say. */
export const imageMapping: NodeMapping = {
  from: ['image', 'imageReference', '<Image>', '<img>', 'magicBlock'],

  read(node) {
    if (node.type === 'image')
      return { attrs: { src: node.url || null, alt: node.alt || null, title: node.title || null } }
    if (node.type === 'imageReference') return { attrs: { reference: labelOf(node), alt: node.alt || null } }
    const element = node.type === 'magicBlock' ? node.children[0] : node
    return isElement(element) && element.children.length === 0 ? readTag(element) : undefined
  },

  write({ attrs }, { dialect, prefersTag }) {
    const { src, alt, title, reference } = attrs
    if (reference && !src) return { type: 'imageReference', ...association(reference), referenceType: 'full', alt }
    const needsTag = attrs.width || attrs.height || attrs.align || attrs.border || hasProps(attrs.props)
    if (!needsTag && !prefersTag) return { type: 'image', url: src ?? '', alt, title }
    return textElement(dialect === 'readme' ? 'Image' : 'img', tagProps(attrs))
  },
}

/** The parser gives an image its caption as children, whether it was written so or as the `caption` prop. */
export const figureMapping: NodeMapping = {
  from: ['<Image>', '<img>'],

  read(node) {
    if (!isElement(node) || node.children.length === 0) return
    const attributes = node.attributes.filter((attribute) => !('name' in attribute) || attribute.name !== 'caption')
    const image = { ...node, attributes, children: [] }
    const parts = [
      { type: 'paragraph', children: [image] },
      { type: 'blockquote', children: node.children },
    ]
    return { children: parts as RootContent[] }
  },

  write: (node, writer) =>
    flowElement('Image', tagProps(node.child(0).child(0).attrs), writer.blocks(node.child(1).children)),

  settle(node) {
    if (!node.child(1).children.every(isEmptyParagraph)) return node
    return node.type.schema.nodes.paragraph.create(null, node.child(0).content)
  },
}

/** The parts of a figure have no mdast of their own, so the figure passes them on as the nearest standard type. */
export function figurePartMapping(type: 'paragraph' | 'blockquote'): NodeMapping {
  return {
    from: [type],
    read: (node) => ({ children: childrenOf(node) }),
    write: (node, writer) =>
      type === 'paragraph'
        ? { type, children: writer.inline(node, 'paragraph') }
        : { type, children: writer.blocks(node.children) },
  }
}
