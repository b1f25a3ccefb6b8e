import type { Node } from '@tiptap/pm/model'
import type { HtmlContext, HtmlElement, StaticHtml } from '../../schema/static-html.ts'
import { findByLabel } from '../link/by-label.ts'
import { body, box, dirOf } from '../view-helpers/static.ts'

/** A footnote's number, which links to its other end if the page has ids. Only the first call has an id. */
function number(node: Node, context: HtmlContext): HtmlElement {
  const first = findByLabel(context, 'footnoteReference', node.attrs.label)
  const [call, note] = ['fnref', 'fn'].map((end) => first && context.idOf(`${end}-${first.number}`))
  const [id, other] = node.isInline ? [first?.node === node && call, note] : [note, call]
  return [
    'a',
    { class: 'rme-button rme-footnote-number', id, href: other && `#${other}` },
    String(first?.number ?? node.attrs.label),
  ]
}

/** Renders footnotes and their calls. */
export const footnoteHtml: StaticHtml = {
  nodes: {
    footnoteReference: (node, _, context) => box('sup', 'rme-footnote-call', number(node, context)),
    footnoteDefinition: (node, content, context) => [
      'div',
      { class: 'rme-footnote', dir: dirOf(node) },
      number(node, context),
      body(node, content),
    ],
  },
}
