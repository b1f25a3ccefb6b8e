// What the features' static HTML shares. Each has the markup of a reader's view, so that one style sheet lays out both.
import type { Node } from '@tiptap/pm/model'
import type { IconNode } from 'lucide'
import { directionOf } from '../../schema/direction.ts'
import type { Html, HtmlAttributes, HtmlContext, HtmlElement, NodeHtml } from '../../schema/static-html.ts'

type Child = Html | false | null | undefined

/** An element with a class. */
export const box = (tag: string, className: string, ...children: Child[]): HtmlElement => [
  tag,
  { class: className },
  ...children,
]

/** An element with more attributes. Text stays as it is. */
export function withAttributes(html: Html, attributes: HtmlAttributes): Html {
  if (typeof html === 'string') return html
  const [tag, own, ...children] = html
  return [tag, { ...own, ...attributes }, ...children]
}

/** The element that holds a node's content. */
export const body = (node: Node, content: Html[]): HtmlElement => [
  node.isInline ? 'span' : 'div',
  { class: 'rme-body' },
  ...content,
]

/** The `dir` of a node that is laid out in the direction of its text. */
export const dirOf = (node: Node): string | undefined => directionOf(node) || undefined

/** An icon from `lucide`. */
export function icon(shapes: IconNode): HtmlElement {
  return ['svg', { class: 'rme-icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' }, ...shapes]
}

/** The attributes of a link to an address from the page. Any other target could name one of the host's own frames. */
export function linkTo(context: HtmlContext, href: string, target?: string | null): HtmlAttributes {
  return { href: context.linkUrl(href), rel: 'noopener noreferrer', target: target === '_blank' && target }
}

/** What is for writers alone. Its text is left out. A block leaves an empty element, as its view does, for the same margins. */
export const writerOnly: NodeHtml = (node) => (node.isInline ? '' : box('div', 'rme-writer-only'))

/** A block of literal text. */
export const sourceBlock: NodeHtml = (_, content) =>
  box('div', 'rme-source', ['pre', { class: 'rme-source-text' }, ...content])

/** A card with a picture and two lines of text. */
export function tile(picture: Child[], heading: Html, note: string): HtmlElement {
  const text = box('span', 'rme-tile-text', heading, ['small', {}, note])
  return box('div', 'rme-tile', box('div', 'rme-tile-head', box('span', 'rme-tile-picture', ...picture), text))
}

/** A child that is a tab: its name, and an icon before that. */
export interface Tab {
  name: string
  icon?: Child
}

/** The strip and the panes of some tabs. With no script to switch them, the style sheet shows one pane under another. */
export function tabs(node: Node, content: Html[], tabOf: (child: Node) => Tab | undefined): [HtmlElement, HtmlElement] {
  const all = node.children.map(tabOf)
  const first = all.find(Boolean)
  const names = all.map(
    (tab): Child =>
      tab && ['span', { class: 'rme-tab', role: 'tab', 'aria-selected': String(tab === first) }, tab.icon, tab.name],
  )
  const panes = content.map((pane, index) => {
    const tab = all[index]
    return tab
      ? withAttributes(pane, { role: 'tabpanel', 'data-tab-name': tab.name, 'data-shown': tab === first })
      : pane
  })
  return [
    ['div', { class: 'rme-tab-strip', role: 'tablist' }, ...names],
    ['div', { class: 'rme-panes-of-tabs', 'data-spread': true }, ...panes],
  ]
}
