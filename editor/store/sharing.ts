import type { Editor } from '@tiptap/core'
import type { PageStore } from './page-store.ts'
import { firstCaret } from './pane-selection.ts'

/** How long, in milliseconds, the text may lag behind other writers' edits when nothing reads it. */
const MAX_LAG = 200

/** The `collaboration` prop: joins the shared page, and takes in other writers' edits. */
export class Sharing {
  /** Why the shared page cannot be edited: it has not arrived, or it was refused. */
  blocked: 'waiting' | Error | undefined

  #store: PageStore
  #isReadScheduled = false

  constructor(store: PageStore) {
    this.#store = store
  }

  /** Connects a new editor to the shared page. Returns `false` if the page is not shared. */
  join(editor: Editor): boolean {
    const { collaboration } = this.#store.host.props
    this.blocked = collaboration && 'waiting'
    collaboration?.join(editor)
    return Boolean(collaboration)
  }

  /** Called when the shared page arrives or others edit it. That is not the writer's edit, so `onChange` is not told. */
  receive({ state, view }: Editor): void {
    const store = this.#store
    const [before, blocked] = [this.blocked, store.host.props.collaboration?.haltOf(state)]
    this.blocked = blocked
    if (blocked instanceof Error && String(blocked) !== String(before)) store.host.report(blocked)
    // Many writers' keys come faster than Markdown can be written, so that waits until the text is read.
    store.invalidateText()
    if (!this.#isReadScheduled) setTimeout(this.#readText, MAX_LAG)
    this.#isReadScheduled = true
    if (before === 'waiting' && !blocked) {
      store.saving.markSaved(store.text)
      view.dispatch(state.tr.setSelection(firstCaret(state.doc)))
    }
    // Only the raw pane shows the text, and so needs it at once.
    if (store.selection.rawPane || blocked !== before) store.notify()
  }

  #readText = (): void => {
    this.#isReadScheduled = false
    this.#store.host.guard(() => this.#store.text)
  }
}
