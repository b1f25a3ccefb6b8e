import type { Node } from '@tiptap/pm/model'
import { ArrowUpRight, BookOpen } from 'lucide'
import type { Html, HtmlContext, HtmlElement, NodeHtml, StaticHtml } from '../../schema/static-html.ts'
import { traitsOf } from '../../schema/traits.ts'
import { isDrawnByHost } from '../component/description.ts'
import { lengthOf, propText } from '../component/props.ts'
import { foldArrow } from '../component/static.ts'
import { namedIcon } from '../emoji/static.ts'
import { labelsOf } from '../labels.ts'
import { body, box, dirOf, icon, linkTo, tabs, tile } from '../view-helpers/static.ts'

const iconOf = (node: Node) => propText(node, 'icon') && namedIcon(propText(node, 'icon'), propText(node, 'iconColor'))
const heading = (node: Node): Html => ['span', { class: 'rme-title', dir: 'auto' }, propText(node, 'title')]
const bodyOf = (node: Node, content: Html[]) => node.childCount > 0 && body(node, content)

function titleOf(context: HtmlContext, node: Node, props = ['title']): string {
  return props.map((name) => propText(node, name)).find(Boolean) ?? labelsOf(context).partUntitled
}

/** `<Tabs>`. A tab's title is the first of `titleProps` that it has. */
export function tabGroup(node: Node, content: Html[], context: HtmlContext, titleProps?: string[]): HtmlElement {
  const kind = traitsOf(node).childKind?.(node)
  const [strip, panes] = tabs(node, content, (child) =>
    child.type === node.type && child.attrs.name === kind
      ? { name: titleOf(context, child, titleProps), icon: iconOf(child) }
      : undefined,
  )
  return box('div', 'rme-tabs', box('div', 'rme-tabs-head', strip), panes)
}

const grid: NodeHtml = (node, content) => {
  const columns = Math.min(12, parseInt(propText(node, 'columns')))
  const least = columns > 0 ? '140px' : (lengthOf(propText(node, 'cardWidth')) ?? '200px')
  const style = `--columns: ${columns > 0 ? columns : 12}; --least: ${least}`
  return [
    'div',
    { class: 'rme-grid', 'data-grid': node.attrs.name, 'data-empty': !node.childCount, style },
    bodyOf(node, content),
  ]
}

const card: NodeHtml = (node, content, context) => {
  const href = propText(node, 'href')
  const link = { ...linkTo(context, href, propText(node, 'target')), 'aria-label': !propText(node, 'title') && href }
  const head = box(
    'div',
    'rme-card-head',
    box('span', 'rme-card-icon', iconOf(node)),
    ['a', link, heading(node)],
    box('span', 'rme-card-badge', propText(node, 'badge')),
    href && box('span', 'rme-card-arrow', icon(ArrowUpRight)),
  )
  return [
    'div',
    { class: 'rme-card', dir: dirOf(node), 'data-kind': propText(node, 'kind') === 'tile' && 'tile' },
    head,
    bodyOf(node, content),
  ]
}

const accordion: NodeHtml = (node, content) => [
  'details',
  { class: 'rme-accordion', 'data-open': true, dir: dirOf(node) },
  box('summary', 'rme-accordion-head', foldArrow, box('span', 'rme-accordion-icon', iconOf(node)), heading(node)),
  bodyOf(node, content),
]

const recipe: NodeHtml = (node, _, context) =>
  node.childCount
    ? undefined
    : tile([propText(node, 'emoji') || icon(BookOpen)], ['b', {}, titleOf(context, node)], labelsOf(context).recipeName)

const BY_NAME = new Map(
  Object.entries<NodeHtml>({
    Accordion: accordion,
    Card: card,
    Cards: grid,
    Columns: grid,
    Recipe: recipe,
    Tabs: tabGroup,
    TutorialTile: recipe,
  }),
)

/** Renders the components that ReadMe has built in. */
export const readmeComponentsHtml: StaticHtml = {
  nodes: {
    component: (node, content, context) =>
      isDrawnByHost(node.attrs.name, context) ? undefined : BY_NAME.get(node.attrs.name)?.(node, content, context),
  },
}
