import type { Node } from '@tiptap/pm/model'
import { ArrowUpRight, BookOpen, Ellipsis, Plus } from 'lucide'
import type { ViewContext, ViewHandle, ViewParts } from '../../schema/view.ts'
import { traitsOf } from '../../schema/traits.ts'
import { element, fill, setAttribute, uneditable, viewButton } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { lengthOf, propText } from '../component/props.ts'
import { contentElement, createFold } from '../component/view-parts.ts'
import { namedIcon } from '../emoji/named-icon.ts'
import { labelsOf } from '../labels.ts'
import { setLink } from '../link/address.ts'
import { enterOnPress, settingsButton } from '../view-helpers/controls.ts'
import { createTabs } from '../view-helpers/tabs.ts'
import { createTile } from '../view-helpers/tile.ts'
import { createTabTitle } from './tab-title.ts'
import { createTitle, editNewTitle } from './title-field.ts'

function iconOf(context: ViewContext, node: Node): HTMLElement | false {
  const icon = propText(node, 'icon')
  return !!icon && namedIcon(context, icon, propText(node, 'iconColor'))
}

function titleOf(context: ViewContext, node: Node, props = ['title']): string {
  return props.map((name) => propText(node, name)).find(Boolean) ?? labelsOf(context).partUntitled
}

/** The button that adds a tab, card or column at the end of its group. */
function addButton(group: ViewHandle): HTMLElement | false {
  const { context, node } = group
  const label = labelsOf(context).partAdd(traitsOf(node).childKind?.(node) ?? '')
  const onClick = () => {
    group.run((chain, pos) => chain.addComponentChild(pos))
    editNewTitle(context)
  }
  return !context.readOnly && viewButton({ icon: Plus, label, className: 'rme-on-use', onClick })
}

/** `<Tabs>`. A tab's title is the first of `titleProps` that it has. */
export function createTabGroup(view: ViewHandle, { titleProps = ['title'], canAdd = true } = {}): ViewParts {
  const { context } = view
  const { strip, ...tabs } = createTabs(view, {
    isTab: (child) => child.type === view.node.type && child.attrs.name === traitsOf(view.node).childKind?.(view.node),
    tabContent: (tab) => [iconOf(context, tab), element('span', 'rme-tab-title', titleOf(context, tab, titleProps))],
    onShow: () => title.draw(),
    onRename: (click): boolean => title.edit(click),
  })
  const settings: HTMLElement = settingsButton(view, {
    icon: Ellipsis,
    label: labelsOf(context).settingsOf('Tab'),
    onClick: () => (tabs.activeChild() ?? view).toggleForm(settings),
  })
  const head = uneditable('div', 'rme-tabs-head', strip, canAdd && addButton(view), !context.readOnly && settings)
  const title = createTabTitle({ head, titleProps, activeTab: tabs.activeChild })
  return { ...tabs, dom: element('div', 'rme-tabs', head, tabs.contentDOM), editTitle: () => title.edit() }
}

/** `<Cards>` and `<Columns>`: parts side by side, which stack where there is no room. */
export function createGrid(view: ViewHandle): ViewParts {
  const contentDOM = contentElement(view)
  const tools = uneditable('div', 'rme-corner', addButton(view), settingsButton(view))
  const dom = element('div', 'rme-grid', contentDOM, !view.context.readOnly && tools)

  function draw(): void {
    const { node } = view
    dom.dataset.grid = node.attrs.name
    dom.toggleAttribute('data-empty', !node.childCount)
    const columns = Math.min(12, parseInt(propText(node, 'columns')))
    dom.style.setProperty('--columns', String(columns > 0 ? columns : 12))
    const width = lengthOf(propText(node, 'cardWidth')) ?? '200px'
    dom.style.setProperty('--least', columns > 0 ? '140px' : width)
  }
  return { dom, contentDOM, draw, anchor: () => tools }
}

/** `<Card>`. For a reader, one with an address is a link. */
export function createCard(view: ViewHandle): ViewParts {
  const { context } = view
  const contentDOM = contentElement(view)
  const icon = element('span', 'rme-card-icon')
  const title = createTitle(view)
  const link = element('a', '', title.dom)
  const badge = element('span', 'rme-card-badge')
  const arrow = element('span', 'rme-card-arrow', iconElement(ArrowUpRight))
  const settings = !context.readOnly && settingsButton(view)
  const head = uneditable('div', 'rme-card-head', icon, link, badge, arrow, settings)
  const dom = element('div', 'rme-card', head, contentDOM)
  enterOnPress(view, head)

  function draw(): void {
    const { node } = view
    const href = propText(node, 'href')
    title.draw()
    fill(icon, iconOf(context, node))
    fill(badge, propText(node, 'badge'))
    arrow.hidden = !href
    setAttribute(dom, 'data-kind', propText(node, 'kind') === 'tile' && 'tile')
    setAttribute(head, 'data-address', href)
    if (!context.readOnly) return setAttribute(arrow, 'data-tooltip', href)
    setLink(link, href, propText(node, 'target'))
    setAttribute(link, 'aria-label', !propText(node, 'title') && href)
  }
  return { dom, contentDOM, draw, followsText: true, editTitle: title.edit, anchor: () => settings || dom }
}

/** `<Accordion>`. It starts closed, and opens on a click or when the caret comes into it. */
export function createAccordion(view: ViewHandle): ViewParts {
  const { context } = view
  const contentDOM = contentElement(view)
  const dom = element('div', 'rme-accordion')
  const fold = createFold(view, dom)
  const icon = element('span', 'rme-accordion-icon')
  const title = createTitle(view)
  const settings = !context.readOnly && settingsButton(view)
  const head = uneditable('div', 'rme-accordion-head', fold.button, icon, title.dom, settings)
  fill(dom, head, contentDOM)
  head.dataset.ownEvents = ''
  head.addEventListener('mousedown', (event) => {
    if (!(event.target instanceof HTMLTextAreaElement)) event.preventDefault()
  })
  head.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('button, textarea')) fold.toggle()
  })

  function draw(): void {
    title.draw()
    fill(icon, iconOf(context, view.node))
    fold.button.ariaLabel = labelsOf(context).foldToggle(titleOf(context, view.node))
  }
  return {
    dom,
    contentDOM,
    draw,
    followsText: true,
    anchor: () => settings || dom,
    editTitle: title.edit,
    hides: fold.isClosed,
    reveal: fold.open,
    unhide: fold.open,
  }
}

/** `<Recipe>`, of which a page holds only the title and slug. */
export function createRecipe(view: ViewHandle): ViewParts {
  const { context } = view
  const { dom, anchor, picture, text } = createTile(view)
  function draw(): void {
    const { node, name } = view
    const slug = propText(node, 'slug')
    fill(picture, propText(node, 'emoji') || iconElement(BookOpen))
    fill(
      text,
      element('b', '', titleOf(context, node)),
      element('small', '', slug && !context.readOnly ? `${name} · ${slug}` : name),
    )
  }
  return { dom, anchor, draw }
}
