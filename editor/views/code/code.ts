import { control, element, scrollsWithCaret, whenNear } from '../core/dom.ts'
import { View } from '../core/view.ts'
import { CodeBar } from './code-bar.ts'
import { CodeTabsView } from './code-tabs.ts'
import { Diagram } from './diagram.ts'
import { Highlighting } from './highlighting.ts'
import { isDiagram } from './languages.ts'

/** A block of code, with its diagram if it is `mermaid`. In a group of tabs, the group's bar stands in for its own. */
export class CodeView extends View {
  readonly panel = 'code'
  readonly contentDOM = element('code')
  #title: HTMLElement = this.readOnly
    ? element('span')
    : control({ onClick: () => this.togglePanel('code', this.#title) })
  #bar: CodeBar = new CodeBar(this.stage, this.#title, this.settingsButton(), () => this)
  #text = Object.assign(element('pre', '', this.contentDOM), { spellcheck: false, translate: false })
  readonly dom = element('div', 'rme-code', this.#bar.dom, this.#text)
  #highlighting = new Highlighting(this, () => this.node.attrs.language)
  #diagram: Diagram | undefined
  #isNear = false
  #drawnAttrs: object | undefined

  get name(): string {
    return this.labels.codeName
  }

  /** The group of tabs that it is in. */
  get #group(): CodeTabsView | undefined {
    const [parent] = this.outer
    return parent instanceof CodeTabsView ? parent : undefined
  }

  get anchor(): Element {
    return this.#group?.anchor ?? this.#bar.settings
  }

  /** Copies its code. */
  copy(): void {
    void (this.#group?.bar ?? this.#bar).copy(this)
  }

  protected build(): void {
    this.#title.classList.add('rme-code-title')
    if (this.readOnly) this.#text.tabIndex = 0
    else scrollsWithCaret(this.#text)
    this.enterOnPress(this.#bar.dom)
    const stop = whenNear(this.dom, () => {
      this.#isNear = true
      this.#highlighting.start()
      this.#drawDiagram()
    })
    this.onDestroy(() => {
      stop()
      this.#highlighting.stop()
      this.#diagram?.destroy()
    })
  }

  protected redecorated(): void {
    this.#highlighting.restore()
  }

  protected differs(): boolean {
    return true
  }

  protected draw(): void {
    const { attrs } = this.node
    if (attrs !== this.#drawnAttrs) {
      this.#drawnAttrs = attrs
      this.#title.textContent = attrs.title
      this.#title.hidden = !attrs.title?.trim()
      this.#bar.draw(this.node)
    }
    this.#highlighting.refresh()
    if (this.#isNear) this.#drawDiagram()
  }

  #drawDiagram(): void {
    if (!isDiagram(this.node)) {
      this.#diagram?.destroy()
      this.#diagram = undefined
    } else if (this.#diagram) this.#diagram.refresh()
    else {
      this.#diagram = new Diagram(this)
      this.enterOnPress(this.#diagram.dom)
      this.dom.append(this.#diagram.dom)
    }
  }
}
