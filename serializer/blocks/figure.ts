import type { Node } from '@tiptap/pm/model'
import { attributeText } from '../../parser/constructs/element.ts'
import { isElement } from '../../parser/props.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { type Context, whole, type Written } from '../context.ts'
import { prefixOf, spliceExcerpt, spliceFramed, unframe } from '../frame.ts'
import { patchNodeTag } from '../node-tag.ts'
import { encodeValue, leadingTag } from '../tag.ts'
import { keepContainer } from './container.ts'

/** Changes the `caption` attribute of the tag that some plain source starts with. */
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

/** Keeps an `<Image>` whose caption is its `caption` attribute or its children. */
export function keepFigure(node: Node, origin: Origin, context: Context): Written | undefined {
  const { save } = context
  const prefix = prefixOf(origin)
  const caption = origin.children[1]
  if (!isElement(origin.source) || !caption) return
  const isAttribute = origin.source.data?.encoded
  // The caption's blocks stand directly between the figure's tags.
  const holder = { ...origin, node: caption.node, children: caption.children }
  const framed = isAttribute
    ? origin.text.slice(origin.from, origin.to)
    : keepContainer(node.child(1), holder, context)?.text
  const patched = framed && patchNodeTag(unframe(framed, prefix).text, origin.node, node, save)
  const plain =
    patched && isAttribute && !node.child(1).eq(caption.node) ? spliceCaption(patched, node.child(1), context) : patched
  return plain ? whole(spliceFramed(origin, origin.from, origin.to, plain, save.style.eol), node) : undefined
}
