import { emojiCharacter } from '../../../extensions/emoji/names.ts'
import { reasonInWords } from '../blocks/source.ts'
import { chrome, element, fill, setAttribute } from '../core/dom.ts'
import { namedIcon } from '../core/named-icon.ts'
import { View } from '../core/view.ts'
import { valueOf } from '../reader/variables-in-code.ts'

/** An atom in a sentence. A click selects it, and a double click opens its form. */
abstract class ChipView extends View {
  readonly dom = chrome('span')

  protected build(): void {
    if (!this.readOnly) this.dom.addEventListener('dblclick', () => this.togglePanel())
  }
}

/** A variable: its name for a writer, and its value for a reader. */
export class VariableView extends ChipView {
  readonly panel = 'variable'

  get name(): string {
    return this.labels.chipVariable
  }

  protected draw(): void {
    const { name } = this.node.attrs
    const value = valueOf(name, this.stage.host)
    this.dom.textContent = this.readOnly ? (value ?? name.toUpperCase()) : name
    this.dom.classList.toggle('rme-variable', !this.readOnly)
    if (!this.readOnly) this.dom.dataset.tooltip = value ? `${this.name}: ${value}` : this.name
  }
}

/** A glossary term, with its definition as a tooltip. */
export class TermView extends ChipView {
  readonly panel = 'term'

  get name(): string {
    return this.labels.chipTerm
  }

  protected draw(): void {
    const term: string = this.node.attrs.term
    const entry = this.stage.host.props.glossary?.find((known) => known.term.toLowerCase() === term.toLowerCase())
    this.dom.textContent = term
    this.dom.classList.add('rme-term')
    setAttribute(this.dom, 'data-tooltip', entry?.definition || (!this.readOnly && this.name))
    setAttribute(this.dom, 'aria-description', entry?.definition)
    setAttribute(this.dom, 'tabindex', this.readOnly && entry?.definition && '0')
  }
}

/** An emoji, or an icon by its name. */
export class EmojiView extends ChipView {
  readonly panel = 'emoji'

  get name(): string {
    return this.labels.chipEmoji
  }

  protected draw(): void {
    const { name } = this.node.attrs
    const character = emojiCharacter(name)
    fill(this.dom, character ?? namedIcon(this.stage, name))
    setAttribute(this.dom, 'role', !character && 'img')
    setAttribute(this.dom, 'aria-label', !character && name.replace(/^fa-/, ''))
    if (!this.readOnly) this.dom.dataset.tooltip = `:${name}:`
  }
}

/** Source in a sentence that could not be understood. Its tooltip says why. */
export class RawInlineView extends View {
  readonly dom = element('span', 'rme-raw-inline')
  readonly contentDOM = this.dom

  protected draw(): void {
    this.dom.spellcheck = false
    if (!this.readOnly) this.dom.dataset.tooltip = reasonInWords(this.node.attrs.reason, this.labels)
  }
}
