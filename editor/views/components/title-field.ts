import { selectBody } from '../../../extensions/keys/select-all.ts'
import { isComposing, travelOf } from '../../../ui/keys.ts'
import { isShortcut } from '../../../ui/shortcut.ts'
import { element } from '../core/dom.ts'
import { propOf, propText, withProp } from '../core/props.ts'
import type { TagView } from './tag-view.ts'

/** A component's `title` prop, typed where it is shown. The text lays it out, and a clear field lies over the text. */
export class TitleField {
  readonly dom = element('span', 'rme-title')
  #view: TagView
  #text = element('span')
  #field: HTMLTextAreaElement | undefined

  constructor(view: TagView) {
    this.#view = view
    this.dom.dir = 'auto'
    this.dom.append(this.#text)
    if (view.readOnly) return
    const field = (this.#field = element('textarea'))
    Object.assign(field, { rows: 1, tabIndex: -1, placeholder: view.labels.partUntitled })
    field.setAttribute('aria-label', view.labels.partTitle)
    field.addEventListener('input', () => this.#commit(field.value))
    field.addEventListener('keydown', (event) => this.#handleKey(event))
    this.#text.setAttribute('aria-hidden', 'true')
    this.dom.append(field)
  }

  draw(): void {
    const { node } = this.#view
    const title = propText(node, 'title')
    this.#text.textContent = title
    if (!this.#field) return
    // Typing would turn an expression into a string, so that is left to the form.
    this.#field.readOnly = typeof propOf(node, 'title') === 'object'
    if (this.#field.value !== title) this.#field.value = title
  }

  #commit(typed: string): void {
    const title = typed.replace(/\s*\n\s*/g, ' ')
    this.#view.setAttrs({ props: withProp(this.#view.node.attrs.props, 'title', title) }, { typing: true })
  }

  #isAllSelected(): boolean {
    const { value, selectionStart, selectionEnd } = this.#field!
    return !!value && selectionEnd - selectionStart === value.length
  }

  #selectBody(): void {
    const { view } = this.#view.stage
    view.dispatch(view.state.tr.setSelection(selectBody(view.state.doc)))
    view.focus()
  }

  #handleKey(event: KeyboardEvent): void {
    if (isComposing(event)) return
    const { editor } = this.#view.stage
    const { key } = event
    const direction = travelOf(event)
    if (key === 'Enter' && !this.#view.contentDOM) this.#view.addContent()
    else if (key === 'Enter' || key === 'Escape' || (key === 'Tab' && !event.shiftKey)) this.#view.enter()
    else if (isShortcut(event, 'a') && this.#isAllSelected()) this.#selectBody()
    else if (direction) editor.commands[direction]()
    else return
    event.preventDefault()
  }
}
