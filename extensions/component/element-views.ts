import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, uneditable } from '../../ui/dom.ts'
import { fontAwesomeName } from '../emoji/icon-name.ts'
import { namedIcon } from '../emoji/named-icon.ts'
import { labelsOf } from '../labels.ts'
import { setLink } from '../link/address.ts'
import { enterOnPress, settingsButton } from '../view-helpers/controls.ts'
import { propText } from './props.ts'
import { summaryOf } from './summary.ts'
import { contentElement, createFold } from './view-parts.ts'

const tagButton = (view: ViewHandle): HTMLElement | false =>
  !view.context.readOnly && settingsButton(view, { text: view.node.attrs.name, className: 'rme-tag' })

/**
 * An HTML element, as a block or in a sentence. It is a plain box that is styled by its tag's name. It shows that name
 * only while it is in use, or when it has nothing else to show.
 */
export function createElement(view: ViewHandle): ViewParts {
  const { context } = view
  const { attrs, isInline } = view.node
  const contentDOM = contentElement(view)
  const button = tagButton(view)
  const icon = !contentDOM && uneditable('span')
  const isLink = context.readOnly && attrs.name === 'a' && contentDOM
  const dom = element(isLink ? 'a' : isInline ? 'span' : 'div', 'rme-element', icon, contentDOM, button)
  dom.dataset.tag = attrs.name
  dom.toggleAttribute('data-inline', isInline)
  dom.toggleAttribute('data-empty', !contentDOM)
  if (!contentDOM) enterOnPress(view, dom)

  function draw(): void {
    const { node } = view
    if (dom instanceof HTMLAnchorElement) setLink(dom, propText(node, 'href'), propText(node, 'target'))
    if (!icon) return
    const classes = propText(node, 'class') || propText(node, 'className')
    const isIcon = !!fontAwesomeName(classes)
    fill(icon, isIcon && namedIcon(context, classes))
    if (button) button.hidden = isIcon
  }
  return { dom, contentDOM, draw }
}

/** `<details>`, whose `<summary>` stays in sight while the rest is folded away. */
export function createDetails(view: ViewHandle): ViewParts {
  const labels = labelsOf(view.context)
  const contentDOM = contentElement(view)
  const dom = element('div', 'rme-element rme-details')
  const fold = createFold(view, dom)
  const defaultTitle = uneditable('div', 'rme-details-title', labels.foldDetails)
  const isInSummary = (target: globalThis.Node) =>
    defaultTitle.hidden && !!contentDOM?.firstElementChild?.contains(target)
  fill(dom, fold.button, defaultTitle, contentDOM, tagButton(view))
  dom.addEventListener('click', (event) => {
    const target = event.target as Element
    if (target === defaultTitle || (view.context.readOnly && isInSummary(target) && !target.closest('a'))) fold.toggle()
  })

  return {
    dom,
    contentDOM,
    followsText: true,
    needsDraw: (before) => summaryOf(before) !== summaryOf(view.node),
    draw() {
      const summary = summaryOf(view.node)
      defaultTitle.hidden = dom.toggleAttribute('data-summary', !!summary)
      fold.button.ariaLabel = labels.foldToggle(summary?.textContent || labels.foldDetails)
    },
    hides: (index) => fold.isClosed() && (index > 0 || !defaultTitle.hidden),
    unhide: fold.open,
    reveal: (target) => isInSummary(target) || fold.open(),
  }
}
