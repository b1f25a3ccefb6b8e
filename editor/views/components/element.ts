import type { Node } from '@tiptap/pm/model'
import { setLink } from '../core/addresses.ts'
import { chrome, element, fill } from '../core/dom.ts'
import { fontAwesomeName, namedIcon } from '../core/named-icon.ts'
import { propText } from '../core/props.ts'
import { FoldView } from './built-in.ts'
import { TagView } from './tag-view.ts'

/**
 * An HTML element, as a block or in a sentence. It is a plain box that the style sheet dresses by its tag's name, and
 * it names its tag only while it is in use, or when it has nothing else to show.
 */
export class ElementView extends TagView {
  #hint = !this.readOnly && this.settingsButton({ text: this.node.attrs.name, className: 'rme-tag' })
  #icon = !this.contentDOM && chrome('span')
  readonly dom = element(this.#tag, 'rme-element', this.#icon, this.contentDOM, this.#hint)

  get #tag(): 'a' | 'span' | 'div' {
    if (this.readOnly && this.node.attrs.name === 'a' && this.contentDOM) return 'a'
    return this.node.isInline ? 'span' : 'div'
  }

  protected build(): void {
    this.dom.dataset.tag = this.node.attrs.name
    this.dom.toggleAttribute('data-inline', this.node.isInline)
    if (this.contentDOM) return
    this.dom.dataset.empty = ''
    this.enterOnPress(this.dom)
  }

  protected draw(): void {
    const { dom, node } = this
    if (dom instanceof HTMLAnchorElement) setLink(dom, propText(node, 'href'), propText(node, 'target'))
    if (!this.#icon) return
    const classes = propText(node, 'class') || propText(node, 'className')
    const isIcon = !!fontAwesomeName(classes)
    fill(this.#icon, isIcon && namedIcon(this.stage, classes))
    if (this.#hint) this.#hint.hidden = isIcon
  }
}

/** `<details>`, whose `<summary>` stays in sight while the rest is folded away. */
export class DetailsView extends FoldView {
  #title = chrome('div', 'rme-details-title', this.labels.foldDetails)
  #hint = !this.readOnly && this.settingsButton({ text: this.node.attrs.name, className: 'rme-tag' })
  readonly dom = element('div', 'rme-element rme-details', this.toggle, this.#title, this.contentDOM, this.#hint)

  /** The tag stands either on its own lines, or in the first paragraph. */
  static #summaryOf(details: Node): Node | undefined {
    const first = details.firstChild
    const isSummary = (node?: Node | null) => node?.attrs.name === 'summary'
    return first && (isSummary(first) || isSummary(first.firstChild)) ? first : undefined
  }

  protected build(): void {
    super.build()
    this.dom.addEventListener('click', ({ target }) => {
      const isOnSummary = this.readOnly && this.#isInSummary(target as Element) && !(target as Element).closest('a')
      if (target === this.#title || isOnSummary) this.toggleOpen()
    })
  }

  protected differs(before: Node): boolean {
    return DetailsView.#summaryOf(before) !== DetailsView.#summaryOf(this.node)
  }

  protected draw(): void {
    const summary = DetailsView.#summaryOf(this.node)
    this.#title.hidden = !!summary
    this.dom.toggleAttribute('data-summary', !!summary)
    this.toggle.ariaLabel = this.labels.foldToggle(summary?.textContent || this.labels.foldDetails)
  }

  reveal(target: globalThis.Node): void {
    if (!this.#isInSummary(target)) this.setOpen(true)
  }

  hides(index: number): boolean {
    return super.hides(index) && (index > 0 || !this.#title.hidden)
  }

  #isInSummary(target: globalThis.Node): boolean {
    return this.#title.hidden && !!this.contentDOM?.firstElementChild?.contains(target)
  }
}
