import type { Editor } from '@tiptap/core'
import type { PageStore } from './page-store.ts'
import { firstCaret } from './pane-selection.ts'
import { LONG_PAGE, screenful } from './slices.ts'

/** How long, in milliseconds, the text may lag behind other writers' edits when nothing reads it. */
const MAX_LAG = 200

/** The `collaboration` prop: joins the shared page, and takes in other writers' edits. */
export class Sharing {
  /** Why the shared page cannot be edited: it has not arrived, or it was refused. */
  blocked: 'waiting' | Error | undefined

  #store: PageStore
  #isReadScheduled = false
  /** Whether the editor shows only the start of a long page so far. */
  #isOpening = false

  constructor(store: PageStore) {
    this.#store = store
  }

  /** Connects a new editor to the shared page. Returns `false` if the page is not shared. */
  join(editor: Editor): boolean {
    const { collaboration } = this.#store.host.props
    this.blocked = collaboration && 'waiting'
    this.#isOpening = false
    collaboration?.join(editor, (text) => {
      this.#isOpening = text.length > LONG_PAGE && !this.#store.selection.rawPane
      return this.#isOpening ? screenful(text, innerHeight) : undefined
    })
    return Boolean(collaboration)
  }

  /** Opens what is left of a long page now. */
  finishOpening(): void {
    const { editor, host } = this.#store
    if (!this.#isOpening || !editor) return
    this.#isOpening = false
    host.props.collaboration?.join(editor)
  }

  /** Called when the shared page arrives or others edit it. That is not the writer's edit, so `onChange` is not told. */
  receive({ state, view }: Editor): void {
    const store = this.#store
    const [before, blocked] = [this.blocked, store.host.props.collaboration?.haltOf(state)]
    this.blocked = blocked
    // The start of a page must not be taken for its text.
    if (blocked === 'waiting' && before === 'waiting') return
    this.#isOpening = false
    if (blocked instanceof Error && String(blocked) !== String(before)) store.host.report(blocked)
    // Many writers' keys come faster than Markdown can be written, so that waits until the text is read.
    if (before !== 'waiting' || !blocked) store.invalidateText()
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
