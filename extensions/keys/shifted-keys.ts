import { Extension } from '@tiptap/core'
import { Plugin } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'

/** A character that no shortcut names, so that a keymap has only the key's code to go by. */
const UNBOUND = '\uFFFF'

function pressByCode(view: EditorView, event: KeyboardEvent): boolean {
  const { key, keyCode, shiftKey, ctrlKey, metaKey, altKey } = event
  if (!shiftKey || !(ctrlKey || metaKey) || key.length !== 1 || key === UNBOUND) return false
  const byCode = new KeyboardEvent('keydown', { key: UNBOUND, keyCode, shiftKey, ctrlKey, metaKey, altKey })
  return !!view.someProp('handleKeyDown', (handle) => handle(view, byCode))
}

/**
 * Lets a shortcut that names Shift go first. Each of ProseMirror's keymaps also tries the typed character without Shift,
 * so an earlier Mod-b would take Mod-Shift-b under Caps Lock, and Mod-/ would take Mod-Shift-7 on a German keyboard.
 */
export const ShiftedKeys = Extension.create({
  name: 'shiftedKeys',
  priority: 5000,

  addProseMirrorPlugins: () => [new Plugin({ props: { handleKeyDown: pressByCode } })],
})
