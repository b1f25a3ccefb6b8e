import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import { Listeners } from '../../util/listeners.ts'
import type { PageStore } from './page-store.ts'

/** The `onSave` and `savedValue` props: saves the page, and remembers what was saved last. */
export class Saving {
  /** Called before each save, so that what else the host stores can be brought up to date. */
  readonly beforeSave = new Listeners()

  #store: PageStore
  #saved: string

  constructor(store: PageStore) {
    this.#store = store
    this.#saved = store.text
  }

  /** The text that Changes compares with. */
  get saved(): string {
    return this.#store.host.props.savedValue ?? this.#saved
  }

  markSaved(text: string): void {
    this.#saved = text
  }

  /** Gives the page to `onSave`. It counts as saved unless that throws or its promise is rejected. */
  save(check: () => Diagnostic[] | Promise<Diagnostic[]>): void {
    const store = this.#store
    const { onSave } = store.host.props
    if (!onSave || store.sharing.blocked) return
    void store.host.guard(async () => {
      this.beforeSave.notify()
      const [text, loads] = [store.getMarkdown(), store.loads]
      const checked = check()
      await onSave(text, Array.isArray(checked) ? checked : await checked)
      // The host may have loaded another page meanwhile.
      if (loads === store.loads) this.#saved = text
      store.notify()
    })
  }
}
