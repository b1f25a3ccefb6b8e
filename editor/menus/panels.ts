import type { Editor } from '@tiptap/core'
import { useSyncExternalStore } from 'react'
import type { SyntaxCommand } from '../../schema/syntax-menus.ts'
import { Listeners } from '../../util/listeners.ts'

/** A panel that takes the focus, of which one is open at a time. */
export type Dialog =
  | { kind: 'link' }
  | { kind: 'block'; anchor?: Element }
  | { kind: 'insert'; anchor?: Element }
  | { kind: 'entry'; entry: SyntaxCommand }

/** What is open. It is no part of the editor's state, because it has no place in the page or its history. */
export interface Panels {
  dialog?: Dialog
  /** A new object for each request, so that asking again moves the focus there again. */
  find?: object
  outline?: boolean
}

function createStore() {
  return { panels: {} as Panels, listeners: new Listeners() }
}

const stores = new WeakMap<Editor, ReturnType<typeof createStore>>()

function storeOf(editor: Editor) {
  let store = stores.get(editor)
  if (!store) stores.set(editor, (store = createStore()))
  return store
}

/** Opens or closes panels. It returns `true`, as a key's handler does. */
export function setPanels(editor: Editor, change: Panels): true {
  const store = storeOf(editor)
  store.panels = { ...store.panels, ...change }
  store.listeners.notify()
  return true
}

/** Closes the dialog. Unless the writer has pressed somewhere else, the focus goes back to the page. */
export function closeDialog(editor: Editor, reason?: 'escape' | 'outside'): void {
  setPanels(editor, { dialog: undefined })
  if (reason !== 'outside') editor.view.focus()
}

/** What is open in an editor. */
export function usePanels(editor: Editor): Panels {
  const store = storeOf(editor)
  const read = () => store.panels
  return useSyncExternalStore(store.listeners.subscribe, read, read)
}
