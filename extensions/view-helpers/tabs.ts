import type { Node } from '@tiptap/pm/model'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill } from '../../ui/dom.ts'
import { logicalKey, stepOf } from '../../ui/keys.ts'
import { labelsOf } from '../labels.ts'
import { SETTINGS_KEY } from './controls.ts'

let lastId = 0

interface TabsOptions {
  /** Whether a child is one of the tabs. Any other child is always shown. */
  isTab(child: Node): boolean
  /** What a child's tab shows. */
  tabContent(child: Node): (HTMLElement | string | false)[]
  /** Called when a tab has come into view. */
  onShow?(child: Node): void
  /** Called on a click on the open tab. If it gives `false` or is left out, the tab's form opens. */
  onRename?(click: MouseEvent): boolean
}

interface Tabs extends Omit<ViewParts, 'dom'> {
  /** The row of tabs, for the caller to place. */
  strip: HTMLElement
  activeChild(): ViewHandle | undefined
}

/** The parts of a view that shows one of its children at a time. The caller puts `strip` and `contentDOM` in its `dom`. */
export function createTabs(view: ViewHandle, { isTab, tabContent, onShow, onRename }: TabsOptions): Tabs {
  const { context } = view
  const { readOnly } = context
  const contentDOM = element('div', 'rme-panes-of-tabs')
  const strip = element('div', 'rme-tab-strip')
  const id = `rme-tabs-${++lastId}`
  let active = 0

  const panes = () =>
    Array.from(contentDOM.children)
      .flatMap((dom) => context.viewOf(dom) ?? [])
      .filter(({ node }) => isTab(node))
  const activeChild = () => panes()[active]
  const tabAt = (index: number) => strip.children[index] as HTMLElement | undefined

  function show(index: number): void {
    const all = panes()
    active = Math.max(0, Math.min(index, all.length - 1))
    all.forEach(({ dom, node, name }, at) => {
      const tab = tabAt(at)
      const isActive = at === active
      dom.toggleAttribute('data-shown', isActive)
      if (!tab) return
      dom.setAttribute('role', 'tabpanel')
      dom.setAttribute('aria-labelledby', tab.id)
      tab.ariaSelected = String(isActive)
      if (readOnly) tab.tabIndex = isActive ? 0 : -1
      else if (isActive && !onRename)
        Object.assign(tab.dataset, { tooltip: labelsOf(context).settingsOf(name), keys: SETTINGS_KEY })
      else delete tab.dataset.tooltip
      if (isActive) onShow?.(node)
    })
  }

  function checkShown(): void {
    if (panes().some(({ dom }, index) => dom.hasAttribute('data-shown') !== (index === active))) show(active)
  }

  function createTab(index: number): HTMLElement {
    const tab = Object.assign(element('button', 'rme-tab'), { type: 'button', id: `${id}-${index}`, tabIndex: -1 })
    tab.setAttribute('role', 'tab')
    if (!readOnly) tab.addEventListener('mousedown', (event) => event.preventDefault())
    tab.addEventListener('click', (click) => {
      const wasActive = index === active
      show(index)
      if (readOnly) return
      const child = activeChild()
      if (!child?.isFormOpen) child?.enter()
      if (wasActive && !onRename?.(click)) child?.toggleForm(tab)
    })
    return tab
  }

  strip.setAttribute('role', 'tablist')
  strip.addEventListener('keydown', (event) => {
    const next = stepOf(logicalKey(event.key, strip), active, strip.childElementCount, 'row')
    if (next === undefined) return
    event.preventDefault()
    show(next)
    tabAt(active)?.focus()
  })

  return {
    strip,
    contentDOM,
    activeChild,
    anchor: () => tabAt(active) ?? view.dom,
    needsDraw(before) {
      const { children } = view.node
      // ProseMirror may have made a child's view anew, which starts hidden.
      context.afterDrawing(checkShown)
      return children.length !== before.childCount || children.some((child, i) => !child.sameMarkup(before.child(i)))
    },
    draw() {
      const children = view.node.children.filter(isTab)
      // The buttons are reused, since an open form may be anchored to one.
      while (strip.childElementCount > children.length) strip.lastElementChild?.remove()
      children.forEach((child, index) =>
        fill(tabAt(index) ?? strip.appendChild(createTab(index)), ...tabContent(child)),
      )
      context.afterDrawing(() => show(active))
    },
    reveal(target) {
      const index = panes().findIndex(({ dom }) => dom.contains(target))
      if (index >= 0 && index !== active) show(index)
    },
    hides(index) {
      const { children } = view.node
      if (contentDOM.hasAttribute('data-spread') || !isTab(children[index])) return false
      return children.slice(0, index).filter(isTab).length !== active
    },
    // The panes are laid out one under another, each with its tab's name.
    unhide() {
      panes().forEach(({ dom }, index) => (dom.dataset.tabName = tabAt(index)?.textContent ?? ''))
      contentDOM.dataset.spread = ''
    },
    hideAgain: () => contentDOM.removeAttribute('data-spread'),
  }
}
