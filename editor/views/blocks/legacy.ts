import { Pin } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import { chrome, control, element, fill } from '../core/dom.ts'
import { View } from '../core/view.ts'

/** A magic block: the block that it means, with a badge. */
export class LegacyView extends View {
  readonly panel = 'legacy'
  readonly contentDOM = element('div', 'rme-body')
  #badge = chrome('div', 'rme-legacy-badge')
  readonly dom = element('div', 'rme-legacy', !this.readOnly && this.#badge, this.contentDOM)

  get name(): string {
    return this.labels.legacyBadge
  }

  get anchor(): Element {
    return this.#badge
  }

  get #isPinned(): boolean {
    return this.node.attrs.fields?.sidebar === true
  }

  /** What converting will do, in words. */
  get convertHint(): string {
    return this.#isPinned ? this.labels.legacyConvertUnpins : this.labels.legacyConvertHint
  }

  convert(): void {
    this.stage.editor.chain().convertMagicBlock(this.getPos()).focus(null, { scrollIntoView: false }).run()
  }

  protected build(): void {
    this.enterOnPress(this.#badge)
  }

  protected draw(): void {
    const { labels } = this
    this.dom.dataset.legacyType = this.node.attrs.type
    if (this.readOnly) return
    const name = element('span', '', labels.legacyBadge)
    name.dataset.tooltip = labels.legacyHint
    const pin = element('span', '', iconElement(Pin), labels.legacyPinned)
    pin.dataset.tooltip = labels.legacyPinnedHint
    const convert = control({ text: labels.legacyConvert, className: 'rme-on-use', onClick: () => this.convert() })
    convert.dataset.tooltip = this.convertHint
    fill(this.#badge, convert, this.#isPinned && pin, name)
  }
}
