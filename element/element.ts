import { createElement, createRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { ReadmeEditor, type ReadmeEditorHandle } from '../editor/index.ts'
import { ARIA, ariaOf } from './aria.ts'
import { domName, type ElementProps, NEEDS, PROPS, propsOfKind } from './props.ts'
import { editorStyles } from './styles.ts'

const LAYOUT = `
:host { display: flex; flex-direction: column; min-width: 0 }
:host([hidden]) { display: none }
:where(.rme) { flex: 1 1 auto; border-radius: inherit }`

let sheet: CSSStyleSheet | undefined

function styleSheet(): CSSStyleSheet {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(editorStyles + LAYOUT)
  return sheet
}

// A server can import the module, and has no `HTMLElement`.
const Base = (globalThis.HTMLElement ?? Object) as unknown as new () => HTMLElement & ElementProps

/** `<ReadmeEditor/>` as a custom element and a form field. Its props are properties, and its callbacks are events too. */
export class ReadmeEditorElement extends Base implements ReadmeEditorHandle {
  static readonly formAssociated = true
  static readonly observedAttributes: string[] = [...propsOfKind('string', 'flag').map(domName), 'value', ...ARIA]

  #internals = this.attachInternals()
  #shadow = this.attachShadow({ mode: 'open' })
  #handle = createRef<ReadmeEditorHandle>()
  #root: Root | undefined
  #given: Record<string, unknown> = {}
  /** A page that the editor has yet to be given. */
  #pending: string | undefined
  #isDisabled = false
  #isScheduled = false
  #form: HTMLFormElement | null = null

  static {
    for (const name of Object.keys(PROPS) as (keyof ElementProps)[]) {
      const [kind, attribute] = [PROPS[name], domName(name)]
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: ReadmeEditorElement) {
          if (kind === 'flag') return this.hasAttribute(attribute)
          return kind === 'string' ? (this.getAttribute(attribute) ?? undefined) : this.#given[name]
        },
        set(this: ReadmeEditorElement, value: unknown) {
          if (kind === 'flag') this.toggleAttribute(attribute, !!value)
          else if (kind !== 'string') this.#given[name] = value ?? undefined
          else if (value === undefined || value === null) this.removeAttribute(attribute)
          else this.setAttribute(attribute, String(value))
          this.#schedule()
        },
      })
    }
  }

  constructor() {
    super()
    this.#shadow.adoptedStyleSheets = [styleSheet()]
    // A property that was set before the element was defined hides ours.
    for (const name of [...Object.keys(PROPS), 'value'].filter((each) => Object.hasOwn(this, each))) {
      const value: unknown = Reflect.get(this, name)
      Reflect.deleteProperty(this, name)
      Reflect.set(this, name, value)
    }
    // A click on a label is passed on to the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus())
  }

  /** The page as Markdown. Setting it replaces the page, and fires no event. */
  get value(): string {
    return this.#pending ?? this.#handle.current?.getMarkdown() ?? this.defaultValue ?? ''
  }

  set value(markdown: string) {
    this.#pending = String(markdown ?? '')
    this.#updateForm()
    this.#schedule()
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form
  }

  get validity(): ValidityState {
    return this.#internals.validity
  }

  get editor(): ReadmeEditorHandle['editor'] {
    return this.#current()?.editor ?? null
  }

  getMarkdown(): string {
    return this.value
  }

  setMarkdown(markdown: string): void {
    this.value = markdown
  }

  select(from: number, to: number): void {
    this.#current()?.select(from, to)
  }

  insertMarkdown(markdown: string): void {
    this.#current()?.insertMarkdown(markdown)
  }

  save(): void {
    this.#current()?.save()
  }

  override focus(): void {
    if (!this.#isDisabled) this.#current()?.focus()
  }

  connectedCallback(): void {
    this.#schedule()
  }

  disconnectedCallback(): void {
    this.#schedule()
  }

  attributeChangedCallback(name: string, _before: string | null, value: string | null): void {
    if (name === 'value') this.value = value ?? ''
    this.#schedule()
  }

  formDisabledCallback(isDisabled: boolean): void {
    this.#isDisabled = isDisabled
    this.#schedule()
  }

  /** Other writers' edits call no `onChange`, so the value is also read when the form is submitted. */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('submit', this.#updateForm, true)
    this.#form = form
    form?.addEventListener('submit', this.#updateForm, true)
  }

  /** Renders once for all that a script sets in a row. An element that is only moved keeps its editor. */
  #schedule(): void {
    if (!this.#isScheduled) queueMicrotask(() => this.#current())
    this.#isScheduled = true
  }

  /** The editor, brought up to date with the properties. */
  #current(): ReadmeEditorHandle | null {
    if (!this.#isScheduled) return this.#handle.current
    this.#isScheduled = false
    if (this.isConnected) this.#render()
    else if (this.#root) {
      this.#pending = this.value
      this.#root.unmount()
      this.#root = undefined
    }
    return this.#handle.current
  }

  #render(): void {
    const isFirst = !this.#root
    const props = {
      ...Object.fromEntries(propsOfKind('string', 'flag', 'property').map((name) => [name, this[name]])),
      ...Object.fromEntries(propsOfKind('event').map((name) => [name, this.#callback(name)])),
      ...ariaOf(this, this.#internals.labels),
      ...(isFirst && { defaultValue: this.value }),
      name: undefined,
      disabled: this.#isDisabled,
      autoFocus: this.autofocus,
      spellCheck: this.hasAttribute('spellcheck') ? this.spellcheck : undefined,
      ref: this.#handle,
    }
    const root = (this.#root ??= createRoot(this.#shadow))
    flushSync(() => root.render(createElement(ReadmeEditor, props)))
    this.#shadow.querySelector('.rme')?.setAttribute('part', 'editor')
    const pending = this.#pending
    this.#pending = undefined
    if (pending !== undefined && pending !== this.value) this.#handle.current?.setMarkdown(pending)
    this.#updateForm()
  }

  /** The callback for a prop: it fires the event, with its first argument as `detail`, and calls the property. */
  #callback(name: keyof ElementProps): ((...values: unknown[]) => unknown) | undefined {
    const needed = NEEDS[name]
    if (needed && !this[needed] && !this[name]) return undefined
    return (...values) => {
      const isEdit = name === 'onChange'
      const fire = (type: string) =>
        this.dispatchEvent(new CustomEvent(type, { detail: values[0], bubbles: isEdit, cancelable: !isEdit }))
      if (isEdit) {
        this.#updateForm()
        // Frameworks bind a field's value by this event.
        fire('input')
      }
      const isHandled = !fire(domName(name))
      const own = this[name] as ((...values: unknown[]) => unknown) | undefined
      if (name === 'onError' && !own && !isHandled) console.error(values[0])
      return own?.(...values)
    }
  }

  #updateForm = (): void => {
    const { value } = this
    // The editor has this field while it is required, as the place for the browser's message.
    const field = this.#shadow.querySelector<HTMLInputElement>('.rme-value:required')
    const isMissing = !!field && !/\S/.test(value)
    const message = () => Object.assign(document.createElement('input'), { required: true }).validationMessage
    this.#internals.setFormValue(value)
    this.#internals.setValidity({ valueMissing: isMissing }, isMissing ? message() : '', field ?? undefined)
  }
}
