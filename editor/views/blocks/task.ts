import { chrome, element } from '../core/dom.ts'
import { View } from '../core/view.ts'

/** An item with a box to tick. */
export class TaskView extends View {
  protected readonly followsText = true
  readonly contentDOM = element('div', 'rme-body')
  #box = Object.assign(element('input'), { type: 'checkbox', tabIndex: -1, disabled: this.readOnly })
  readonly dom = element('li', 'rme-task', chrome('label', '', this.#box), this.contentDOM)

  protected build(): void {
    this.#box.ariaLabel = this.labels.taskDone
    this.#box.addEventListener('mousedown', (event) => event.preventDefault())
    this.#box.addEventListener('click', (event) => {
      this.setAttrs({ checked: this.#box.checked })
      this.redraw()
      // So that undo is a key away. On a phone that would only bring up the keyboard.
      if (!this.stage.view.hasFocus() && (event as PointerEvent).pointerType !== 'touch') this.enter()
    })
  }

  protected draw(): void {
    this.#box.checked = this.node.attrs.checked
    this.dom.dataset.checked = String(this.node.attrs.checked)
  }
}
