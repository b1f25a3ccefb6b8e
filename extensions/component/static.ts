import type { Node } from '@tiptap/pm/model'
import { ChevronRight } from 'lucide'
import { isComponentName } from '../../parser/tag-names.ts'
import type { Html, HtmlContext, HtmlElement, NodeHtml, StaticHtml } from '../../schema/static-html.ts'
import { fontAwesomeName } from '../emoji/icon-name.ts'
import { namedIcon } from '../emoji/static.ts'
import { labelsOf } from '../labels.ts'
import { body, box, dirOf, icon, linkTo } from '../view-helpers/static.ts'
import { descriptionOf, isDrawnByHost } from './description.ts'
import { propText } from './props.ts'
import { summaryOf } from './summary.ts'

/** The arrow of a `<details>`, which folds with no script. */
export const foldArrow = box('span', 'rme-button rme-fold-toggle', icon(ChevronRight))

/** Any component: its content, after the reusable content that it stands for. A host's `view` is React, and is left out. */
function custom(node: Node, content: Html[], context: HtmlContext): HtmlElement {
  const { attrs, isInline, childCount } = node
  const tag = isInline ? 'span' : 'div'
  const { name = '', view, content: markdown } = descriptionOf(attrs.name, context) ?? {}
  const isReusable = markdown !== undefined && !view
  const reusable = isReusable && context.renderDocument(markdown, name)
  const loop: Html = ['i', {}, labelsOf(context).reusableLoop]
  return [
    tag,
    {
      class: 'rme-component',
      'data-component': attrs.name,
      'data-inline': isInline,
      'data-empty': !childCount,
      'data-look': isReusable && 'reusable',
    },
    isReusable &&
      box(
        tag,
        'rme-reusable',
        reusable ? [tag, { class: 'rme-document' }, ...(isInline ? reusable.map(asPhrasing) : reusable)] : loop,
      ),
    childCount > 0 && body(node, content),
  ]
}

const BLOCKS = /^(?:blockquote|details|div|figcaption|figure|h\d|hr|li|ol|p|pre|summary|t(?:able|body|[dhr])|ul)$/

/** An HTML parser ends a paragraph at the first block in it, so in a sentence each becomes a span. */
function asPhrasing(html: Html): Html {
  if (typeof html === 'string') return html
  const [tag, attributes, ...children] = html
  return [BLOCKS.test(tag) ? 'span' : tag, attributes, ...children.map((child) => child && asPhrasing(child))]
}

/** An HTML element, as a plain box that is styled by its tag's name. None of its attributes is passed on. */
function element(node: Node, content: Html[], context: HtmlContext): HtmlElement {
  const { attrs, isInline, childCount } = node
  const isLink = attrs.name === 'a' && childCount > 0
  const classes = propText(node, 'class') || propText(node, 'className')
  return [
    isLink ? 'a' : isInline ? 'span' : 'div',
    {
      class: 'rme-element',
      'data-tag': attrs.name,
      'data-inline': isInline,
      'data-empty': !childCount,
      ...(isLink && linkTo(context, propText(node, 'href'), propText(node, 'target'))),
    },
    childCount ? body(node, content) : ['span', {}, fontAwesomeName(classes) && namedIcon(classes)],
  ]
}

function details(node: Node, content: Html[], context: HtmlContext): HtmlElement {
  const hasSummary = !!summaryOf(node)
  const title = hasSummary
    ? body(node, content.slice(0, 1))
    : box('div', 'rme-details-title', labelsOf(context).foldDetails)
  return [
    'details',
    { class: 'rme-element rme-details', 'data-open': true, dir: dirOf(node) },
    ['summary', {}, foldArrow, title],
    body(node, content.slice(hasSummary ? 1 : 0)),
  ]
}

const component: NodeHtml = (node, content, context) => {
  const { attrs, childCount, isBlock } = node
  if (isComponentName(attrs.name) || isDrawnByHost(attrs.name, context)) return custom(node, content, context)
  return (attrs.name === 'details' && childCount && isBlock ? details : element)(node, content, context)
}

/** Renders components and HTML elements. */
export const componentHtml: StaticHtml = { nodes: { component, inlineComponent: component } }
