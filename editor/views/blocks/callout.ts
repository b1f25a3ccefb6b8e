import { SmilePlus } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import { chrome, element, fill, setHint } from '../core/dom.ts'
import { namedIcon } from '../core/named-icon.ts'
import { View } from '../core/view.ts'

const SYNONYMS = new Map(Object.entries({ warning: 'warn', ok: 'okay', success: 'okay', err: 'error' }))

/** The theme that ReadMe's style sheet gives a callout, which knows some under several names. */
export function shownTheme(theme: string): string {
  return SYNONYMS.get(theme) ?? (['info', 'okay', 'warn', 'error'].includes(theme) ? theme : 'default')
}

/** A callout. Its icon is the button for its settings. */
export class CalloutView extends View {
  protected readonly followsText = true
  readonly panel = 'callout'
  readonly contentDOM = element('div', 'rme-body')
  #icon = this.readOnly ? chrome('span', 'rme-callout-icon') : this.settingsButton({ className: 'rme-callout-icon' })
  readonly dom = element('div', 'rme-callout', this.#icon, this.contentDOM)

  get name(): string {
    return this.labels.calloutName
  }

  get anchor(): Element {
    return this.#icon
  }

  protected build(): void {
    this.dom.setAttribute('role', 'note')
    setHint(this.dom, this.labels.partTitle)
  }

  protected draw(): void {
    const { icon, theme } = this.node.attrs
    this.dom.dataset.calloutTheme = shownTheme(theme)
    this.dom.toggleAttribute('data-iconless', !icon)
    fill(this.#icon, icon ? namedIcon(this.stage, icon) : !this.readOnly && iconElement(SmilePlus))
  }
}
