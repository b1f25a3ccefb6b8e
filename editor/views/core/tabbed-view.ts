import type { Node } from '@tiptap/pm/model'
import { stepOf } from '../../../ui/keys.ts'
import { element } from './dom.ts'
import { SETTINGS_KEY, View, viewOf } from './view.ts'

let lastId = 0

/** A group that shows one of its children at a time, under a strip of tabs. */
export abstract class TabbedView extends View {
  readonly contentDOM = element('div', 'rme-panes-of-tabs')
  protected strip = element('div', 'rme-tab-strip')
  #id = `rme-tabs-${++lastId}`
  #active = 0

  /** Whether a child is one of the tabs. Any other child is always shown. */
  protected abstract isTab(child: Node): boolean
  /** What a child's tab shows. */
  protected abstract tabContent(child: Node): (HTMLElement | string | false)[]
  /** Called when a tab has come into view. */
  protected shown?(child: Node): void

  get #panes(): View[] {
    const children = Array.from(this.contentDOM.children, viewOf)
    return children.filter((child): child is View => !!child && this.isTab(child.node))
  }

  /** The child in view. */
  get current(): View | undefined {
    return this.#panes[this.#active]
  }

  get anchor(): Element {
    return this.strip.children[this.#active] ?? this.dom
  }

  protected build(): void {
    this.strip.setAttribute('role', 'tablist')
    this.strip.addEventListener('keydown', (event) => {
      const next = stepOf(event.key, this.#active, this.strip.childElementCount, 'row')
      if (next === undefined) return
      event.preventDefault()
      this.#show(next)
      ;(this.anchor as HTMLElement).focus()
    })
  }

  protected differs(before: Node): boolean {
    const { children } = this.node
    // ProseMirror may have made a child's view anew, which starts hidden.
    this.stage.afterDrawing(this.#checkShown)
    return children.length !== before.childCount || children.some((child, i) => !child.sameMarkup(before.child(i)))
  }

  protected draw(): void {
    const children = this.node.children.filter((child) => this.isTab(child))
    // The buttons are kept, since an open form stands beside one.
    while (this.strip.childElementCount > children.length) this.strip.lastElementChild?.remove()
    children.forEach((child, index) => {
      const tab = this.strip.children[index] ?? this.strip.appendChild(this.#makeTab(index))
      tab.replaceChildren(...this.tabContent(child).filter((part) => part !== false))
    })
    this.stage.afterDrawing(() => this.#show(this.#active))
  }

  reveal(target: globalThis.Node): void {
    const index = this.#panes.findIndex(({ dom }) => dom.contains(target))
    if (index >= 0 && index !== this.#active) this.#show(index)
  }

  hides(index: number): boolean {
    const { children } = this.node
    if (this.contentDOM.hasAttribute('data-spread') || !this.isTab(children[index])) return false
    return children.slice(0, index).filter((child) => this.isTab(child)).length !== this.#active
  }

  /** Lays the panes out one under another, each with its tab's name. */
  unhide(): void {
    this.#panes.forEach(({ dom }, index) => (dom.dataset.tabName = this.strip.children[index]?.textContent ?? ''))
    this.contentDOM.dataset.spread = ''
  }

  hideAgain(): void {
    delete this.contentDOM.dataset.spread
  }

  #checkShown = (): void => {
    if (this.#panes.some(({ dom }, i) => dom.hasAttribute('data-shown') !== (i === this.#active)))
      this.#show(this.#active)
  }

  #makeTab(index: number): HTMLElement {
    const tab = Object.assign(element('button', 'rme-tab'), {
      type: 'button',
      id: `${this.#id}-${index}`,
      tabIndex: -1,
    })
    tab.setAttribute('role', 'tab')
    if (!this.readOnly) tab.addEventListener('mousedown', (event) => event.preventDefault())
    tab.addEventListener('click', () => {
      const wasActive = index === this.#active
      this.#show(index)
      if (this.readOnly) return
      const { current } = this
      if (this.stage.controls.panel?.view !== current) current?.enter()
      if (wasActive) current?.togglePanel(current.panel, tab)
    })
    return tab
  }

  #show(index: number): void {
    const panes = this.#panes
    this.#active = Math.max(0, Math.min(index, panes.length - 1))
    panes.forEach(({ dom, node, name }, at) => {
      const tab = this.strip.children[at] as HTMLElement | undefined
      const isActive = at === this.#active
      dom.toggleAttribute('data-shown', isActive)
      if (!tab) return
      dom.setAttribute('role', 'tabpanel')
      dom.setAttribute('aria-labelledby', tab.id)
      tab.ariaSelected = String(isActive)
      if (this.readOnly) tab.tabIndex = isActive ? 0 : -1
      else if (isActive) Object.assign(tab.dataset, { tooltip: this.labels.settingsOf(name), keys: SETTINGS_KEY })
      else delete tab.dataset.tooltip
      if (isActive) this.shown?.(node)
    })
  }
}
