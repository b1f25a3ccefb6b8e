import { LiveHost } from './host.ts'
import { EditorLifecycle } from './lifecycle.ts'
import { PublishCheck } from './problems/publish-check.ts'
import type { ReadmeEditorHandle, ReadmeEditorProps } from './props.ts'
import { PageStore } from './store/page-store.ts'
import { PaneFocus } from './store/pane-focus.ts'

/** All that keeps one text and its editor, outside React. */
export interface Parts {
  host: LiveHost
  store: PageStore
  lifecycle: EditorLifecycle
  check: PublishCheck
  paneFocus: PaneFocus
  /** Made once: with a new getter on each render, `useSyncExternalStore` would schedule a task on each key. */
  read: { blocked(): PageStore['sharing']['blocked']; failure(): string | undefined }
}

/** Makes the parts. The editor itself is made by `lifecycle.update`. */
export function createParts(props: ReadmeEditorProps): Parts {
  const host = new LiveHost(props)
  const store = new PageStore(host)
  const lifecycle = new EditorLifecycle(store)
  const check = new PublishCheck(store)
  const paneFocus = new PaneFocus(store)
  const read = { blocked: () => store.sharing.blocked, failure: () => store.failure?.message }
  return { host, store, lifecycle, check, paneFocus, read }
}

/** The component's `ref`. It reads and saves the page, and writes where the writer does. */
export function handleOf(page: Parts, { store, paneFocus }: Parts): ReadmeEditorHandle {
  return {
    getMarkdown: () => page.store.getMarkdown(),
    setMarkdown: (markdown) => page.store.load(markdown),
    insertMarkdown: (markdown) => store.selection.insert(markdown),
    select(from, to) {
      const [anchor, head] = [from, to].map((offset) => Math.min(Math.max(offset || 0, 0), store.text.length))
      store.selection.select({ anchor, head })
      store.selection.rawPane?.select({ anchor, head })
    },
    save: () => page.store.saving.save(() => page.check.run()),
    focus: () => paneFocus.focus(),
    get editor() {
      return store.editor
    },
  }
}
