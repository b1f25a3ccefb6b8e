import { createEditor, editorKey } from './create-editor.ts'
import { textAttributes } from './embedding/attributes.ts'
import type { PageStore } from './store/page-store.ts'

/** Creates the TipTap editor of a store, replaces it when a prop needs that, and destroys it. */
export class EditorLifecycle {
  #store: PageStore
  #key = ''
  #shown?: string
  #closing?: ReturnType<typeof setTimeout>

  constructor(store: PageStore) {
    this.#store = store
  }

  /** Brings the editor in line with the host's props, and creates it if there is none. */
  update(): void {
    clearTimeout(this.#closing)
    const store = this.#store
    const { props } = store.host
    const { readOnly, disabled, collaboration } = props
    const isEditable = !readOnly && !disabled
    if (!store.editor || this.#key !== editorKey(props)) this.#replace()
    // `setEditable` also has ProseMirror read the text's attributes again.
    const shown = JSON.stringify([isEditable, textAttributes(props, 'rich')])
    if (this.#shown !== undefined && this.#shown !== shown) store.editor?.setEditable(isEditable, false)
    this.#shown = shown
    if (collaboration) collaboration.introduce()
    else store.value.update()
  }

  /** Destroys the editor once its views are unmounted, unless StrictMode mounts them again first. */
  close(): void {
    this.#closing = setTimeout(() => {
      this.#store.editor?.destroy()
      this.#store.editor = null
    })
  }

  #replace(): void {
    const { host, editor: old } = this.#store
    const { dialect, collaboration } = host.props
    this.#key = editorKey(host.props)
    if (old) setTimeout(() => old.destroy())
    // If the host's syntaxes or extensions cannot be set up, the page opens without them.
    this.#store.attach(
      () => host.guard(() => createEditor(host, host.props)) ?? createEditor(host, { dialect, collaboration }),
    )
  }
}
