import type { Node } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { childrenOf } from '../../parser/nodes.ts'
import { attributeText, flowElement, isElement } from '../../parser/props.ts'
import type { NodeMapping } from '../../schema/mapping.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { isEmptyParagraph } from '../../schema/traits.ts'
import { keepContainer } from '../../serializer/blocks/container.ts'
import { type Context, toWritten, type Written } from '../../serializer/context.ts'
import { prefixOf, spliceExcerpt, splicePrefixed, stripPrefixes } from '../../serializer/prefixes.ts'
import { patchNodeTag } from '../../serializer/node-tag.ts'
import { encodeValue, leadingTag } from '../../serializer/tag.ts'
import { tagProps } from '../image/write.ts'

/** Updates the `caption` attribute of the tag at the start of `source`, which has no container prefixes. */
function spliceCaption(source: string, caption: Node, { save }: Context): string | undefined {
  const attribute = leadingTag(source)?.attributes.findLast(({ name }) => name === 'caption')
  const old = attribute && attributeText(source, attribute)
  if (!old || !/["']/.test(source[old.start(0) - 1])) return
  const { text } = save.saveText(caption.children, old.text, { within: 'element', blocks: 'all' })
  const encode = (insert: string): string =>
    source[old.start(0) - 1] === "'" ? encodeValue(insert).replaceAll("'", '&#39;') : encodeValue(insert)
  return (
    source.slice(0, old.start(0)) + spliceExcerpt(source, old, text, encode) + source.slice(old.end(old.text.length))
  )
}

/** Saves an edited `<Image>` by patching its source, whether the caption is an attribute or its children. */
function keepFigure(node: Node, origin: Origin, context: Context): Written | undefined {
  const { save } = context
  const prefix = prefixOf(origin)
  const caption = origin.children[1]
  if (!isElement(origin.source) || !caption) return
  const isAttribute = origin.source.data?.encoded
  // In the source the caption's blocks are direct children of the figure's tag.
  const holder = { ...origin, node: caption.node, children: caption.children }
  const prefixed = isAttribute
    ? origin.text.slice(origin.from, origin.to)
    : keepContainer(node.child(1), holder, context)?.text
  const patched = prefixed && patchNodeTag(stripPrefixes(prefixed, prefix).text, origin.node, node, save)
  const plain =
    patched && isAttribute && !node.child(1).eq(caption.node) ? spliceCaption(patched, node.child(1), context) : patched
  return plain ? toWritten(splicePrefixed(origin, origin.from, origin.to, plain, save.style.eol), node) : undefined
}

/** Reads and writes figures. The parser supplies the caption as children, even if the source has a `caption` prop. */
export const figureMapping: NodeMapping = {
  from: ['<Image>', '<img>'],
  keep: keepFigure,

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

/** The parts of a figure have no mdast type, so `figureMapping` passes them on as the closest standard type. */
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
