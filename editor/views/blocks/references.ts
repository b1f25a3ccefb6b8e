import { Link2 } from 'lucide'
import { identifierOf } from '../../../extensions/link/label.ts'
import { iconElement } from '../../../ui/icon.tsx'
import { chrome, control, element, fill } from '../core/dom.ts'
import { View, viewOf } from '../core/view.ts'

/** `[label]: address`, as one quiet line. */
export class DefinitionView extends View {
  readonly panel = 'definition'
  #line = element('span')
  readonly dom = chrome('div', 'rme-definition', iconElement(Link2), this.#line, this.settingsButton())

  get name(): string {
    return this.labels.definitionName
  }

  protected build(): void {
    this.dom.addEventListener('dblclick', () => this.togglePanel())
  }

  protected draw(): void {
    const { label, href, title } = this.node.attrs
    fill(this.#line, element('b', '', label), ` ${href}`, title && ` “${title}”`)
  }
}

/** One end of a footnote, which shows its number and leads to the other end. */
abstract class FootnoteEnd extends View {
  protected get number(): string {
    const { label } = this.node.attrs
    return String(this.stage.references.footnotes.get(identifierOf(label)) ?? label)
  }

  protected build(): void {
    this.onDestroy(this.stage.watchReferences(this.redraw))
  }

  protected jumpButton(type: string): HTMLButtonElement {
    const button = control({ className: 'rme-footnote-number', onClick: () => this.#jump(type) })
    if (this.readOnly) button.tabIndex = 0
    return button
  }

  #jump(type: string): void {
    const { view } = this.stage
    const id = identifierOf(this.node.attrs.label)
    let other: View | undefined
    view.state.doc.descendants((node, pos) => {
      if (!other && node.type.name === type && identifierOf(node.attrs.label) === id) other = viewOf(view.nodeDOM(pos))
      return !other
    })
    if (!other) return this.enter()
    other.enter()
    this.stage.show(other.dom)
    if (this.readOnly) other.dom.querySelector('button')?.focus({ preventScroll: true })
  }
}

/** The call of a footnote. */
export class FootnoteCallView extends FootnoteEnd {
  #button = this.jumpButton('footnoteDefinition')
  readonly dom = chrome('sup', 'rme-footnote-call', this.#button)

  protected draw(): void {
    this.#button.textContent = this.number
    this.#button.ariaLabel = this.labels.footnoteName(this.number)
    if (!this.readOnly) this.#button.dataset.tooltip = this.labels.footnoteName(this.node.attrs.label)
  }
}

/** The text of a footnote. */
export class FootnoteView extends FootnoteEnd {
  protected readonly followsText = true
  readonly contentDOM = element('div', 'rme-body')
  #button = this.jumpButton('footnoteReference')
  readonly dom = element('div', 'rme-footnote', this.#button, this.contentDOM)

  protected draw(): void {
    this.#button.textContent = this.number
    this.#button.ariaLabel = this.#button.dataset.tooltip = this.labels.footnoteBack(this.number)
  }
}
