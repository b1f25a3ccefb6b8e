import type { Node } from '@tiptap/pm/model'
import type { Html, HtmlContext } from '../index.ts'

type Attributes = Exclude<Html, string>[1]

/** The static HTML of a node whose view has `draw`: its face, and then its content. */
export function drawn(node: Node, attributes: Attributes, face: (Html | false)[], content: Html[] = []): Html {
  const tag = node.isInline ? 'span' : 'div'
  return [
    tag,
    { ...attributes, class: `rme-syntax ${attributes.class ?? ''}`.trim() },
    [tag, { class: 'rme-syntax-face' }, ...face],
    !node.isLeaf && [tag, { class: 'rme-body' }, ...content],
  ]
}

/** A link, if the address is safe. */
export function staticLink(
  { linkUrl }: HtmlContext,
  address: string | undefined,
  attributes: Attributes,
  text: string,
): Html {
  const href = address && linkUrl(address)
  return href ? ['a', { ...attributes, href, rel: 'noopener noreferrer' }, text] : ['span', attributes, text]
}
