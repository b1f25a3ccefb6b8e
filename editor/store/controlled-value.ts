import { Echoes } from './echoes.ts'
import type { PageStore } from './page-store.ts'

/** The `value` and `onChange` props: tells the host of edits, and loads a `value` that is not one of those coming back. */
export class ControlledValue {
  #store: PageStore
  #value: string | undefined
  #echoes = new Echoes()

  constructor(store: PageStore) {
    this.#store = store
    this.#value = store.host.props.value
  }

  /** Takes in the latest `value`. */
  update(): void {
    const { value } = this.#store.host.props
    if (value === this.#value) return
    this.#value = value
    if (typeof value === 'string' && !this.#echoes.take(value) && value !== this.#store.text) this.#store.load(value)
  }

  /** Gives `onChange` the text after an edit. */
  report(text: string): void {
    const { host } = this.#store
    const { value, onChange } = host.props
    if (value !== undefined) this.#echoes.expect(text)
    host.guard(() => onChange?.(text))
  }

  /** Called when the host loads a page, after which an earlier text counts as a new value. */
  forgetReports(): void {
    this.#echoes.clear()
  }
}
