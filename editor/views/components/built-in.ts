import type { Node } from '@tiptap/pm/model'
import { ArrowUpRight, ChevronRight, Ellipsis, Plus } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import { setLink } from '../core/addresses.ts'
import { chrome, control, element, fill, setAttribute } from '../core/dom.ts'
import { namedIcon } from '../core/named-icon.ts'
import { lengthOf, propText } from '../core/props.ts'
import type { Stage } from '../core/stage.ts'
import { TabbedView } from '../core/tabbed-view.ts'
import type { View } from '../core/view.ts'
import { isSameKind, PARTS } from './kinds.ts'
import { TagView } from './tag-view.ts'
import { TitleField } from './title-field.ts'

function iconOf(stage: Stage, node: Node): HTMLElement | false {
  const icon = propText(node, 'icon')
  return !!icon && namedIcon(stage, icon, propText(node, 'iconColor'))
}

/** Adds a tab, card or column at the end of its group. */
function addPart(group: View): void {
  const pos = group.getPos()
  if (pos !== undefined) group.stage.editor.chain().addComponentChild(pos).focus().run()
}

function addButton(group: View): HTMLElement | false {
  const label = group.labels.partAdd(PARTS.get(group.node.attrs.name) ?? '')
  return !group.readOnly && control({ icon: Plus, label, className: 'rme-on-use', onClick: () => addPart(group) })
}

/** `<Tabs>`. */
export class TabsView extends TabbedView {
  readonly panel = 'props'
  #head: HTMLElement = chrome(
    'div',
    'rme-tabs-head',
    this.strip,
    addButton(this),
    !this.readOnly && this.#tabSettings(),
  )
  readonly dom = element('div', 'rme-tabs', this.#head, this.contentDOM)

  get name(): string {
    return this.node.attrs.name
  }

  protected accepts(node: Node): boolean {
    return isSameKind(node, this.node)
  }

  protected isTab(child: Node): boolean {
    return child.type === this.node.type && child.attrs.name === 'Tab'
  }

  protected tabContent(tab: Node): (HTMLElement | string | false)[] {
    return [iconOf(this.stage, tab), propText(tab, 'title') || this.labels.partUntitled]
  }

  #tabSettings(): HTMLElement {
    const button: HTMLElement = this.settingsButton({
      icon: Ellipsis,
      label: this.labels.settingsOf('Tab'),
      onClick: () => (this.current ?? this).togglePanel('props', button),
    })
    return button
  }
}

/** `<Cards>` and `<Columns>`: parts side by side, which stack where there is no room. */
export class GridView extends TagView {
  #tools: HTMLElement = chrome('div', 'rme-corner', addButton(this), this.settingsButton())
  readonly dom = element('div', 'rme-grid', this.contentDOM, !this.readOnly && this.#tools)

  get anchor(): Element {
    return this.#tools
  }

  protected draw(): void {
    const { dom, node } = this
    dom.dataset.grid = node.attrs.name
    dom.toggleAttribute('data-empty', !node.childCount)
    const columns = Math.min(12, parseInt(propText(node, 'columns')))
    dom.style.setProperty('--columns', String(columns > 0 ? columns : 12))
    const width = lengthOf(propText(node, 'cardWidth')) ?? '200px'
    dom.style.setProperty('--least', columns > 0 ? '140px' : width)
  }
}

/** `<Card>`. For a reader, one with an address is a link. */
export class CardView extends TagView {
  protected readonly followsText = true
  #icon = element('span', 'rme-card-icon')
  #title: TitleField = new TitleField(this)
  #link: HTMLAnchorElement = element('a', '', this.#title.dom)
  #badge = element('span', 'rme-card-badge')
  #arrow = element('span', 'rme-card-arrow', iconElement(ArrowUpRight))
  #settings = !this.readOnly && this.settingsButton()
  #head: HTMLElement = chrome('div', 'rme-card-head', this.#icon, this.#link, this.#badge, this.#arrow, this.#settings)
  readonly dom = element('div', 'rme-card', this.#head, this.contentDOM)

  get anchor(): Element {
    return this.#settings || this.dom
  }

  protected build(): void {
    this.enterOnPress(this.#head)
  }

  protected draw(): void {
    const { node } = this
    const href = propText(node, 'href')
    this.#title.draw()
    fill(this.#icon, iconOf(this.stage, node))
    fill(this.#badge, propText(node, 'badge'))
    this.#arrow.hidden = !href
    setAttribute(this.dom, 'data-kind', propText(node, 'kind') === 'tile' && 'tile')
    if (!this.readOnly) return setAttribute(this.#arrow, 'data-tooltip', href)
    setLink(this.#link, href, propText(node, 'target'))
    setAttribute(this.#link, 'aria-label', !propText(node, 'title') && href)
  }
}

/** A block that starts closed, and opens on a click or when the caret comes into it. */
export abstract class FoldView extends TagView {
  protected readonly followsText = true
  protected toggle = control({ icon: ChevronRight, className: 'rme-fold-toggle', onClick: () => this.toggleOpen() })

  protected build(): void {
    if (this.readOnly) this.toggle.tabIndex = 0
    this.setOpen(false)
  }

  reveal(_target: globalThis.Node): void {
    this.setOpen(true)
  }

  hides(_index: number): boolean {
    return !this.dom.hasAttribute('data-open')
  }

  unhide(): void {
    this.setOpen(true)
  }

  toggleOpen(): void {
    this.setOpen(!this.dom.hasAttribute('data-open'))
    if (!this.readOnly) this.leaveHidden()
  }

  protected setOpen(open: boolean): void {
    this.dom.toggleAttribute('data-open', open)
    this.toggle.ariaExpanded = String(open)
  }
}

/** `<Accordion>`. */
export class AccordionView extends FoldView {
  #icon = element('span', 'rme-accordion-icon')
  #title: TitleField = new TitleField(this)
  #settings = !this.readOnly && this.settingsButton()
  #head: HTMLElement = chrome('div', 'rme-accordion-head', this.toggle, this.#icon, this.#title.dom, this.#settings)
  readonly dom = element('div', 'rme-accordion', this.#head, this.contentDOM)

  get anchor(): Element {
    return this.#settings || this.dom
  }

  protected build(): void {
    super.build()
    this.#head.dataset.ownEvents = ''
    this.#head.addEventListener('mousedown', (event) => {
      if (!(event.target instanceof HTMLTextAreaElement)) event.preventDefault()
    })
    this.#head.addEventListener('click', ({ target }) => {
      if (!(target as Element).closest('button, textarea')) this.toggleOpen()
    })
  }

  protected draw(): void {
    this.#title.draw()
    fill(this.#icon, iconOf(this.stage, this.node))
    this.toggle.ariaLabel = this.labels.foldToggle(propText(this.node, 'title') || this.labels.partUntitled)
  }
}
