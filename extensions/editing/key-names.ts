import { isiOS, isMacOS, type KeyboardShortcutCommand } from '@tiptap/core'

type Shortcuts = Record<string, KeyboardShortcutCommand>

function bind(handler: KeyboardShortcutCommand, keys: string[], appleKeys: string[]): Shortcuts {
  return Object.fromEntries([...keys, ...(isMacOS() || isiOS() ? appleKeys : [])].map((name) => [name, handler]))
}

/** One handler for every key that deletes backwards. */
export function backspaceKeys(handler: KeyboardShortcutCommand): Shortcuts {
  return bind(handler, ['Backspace', 'Mod-Backspace', 'Shift-Backspace'], ['Ctrl-h', 'Alt-Backspace'])
}

/** One handler for every key that deletes forwards. */
export function deleteKeys(handler: KeyboardShortcutCommand): Shortcuts {
  return bind(handler, ['Delete', 'Mod-Delete'], ['Ctrl-d', 'Ctrl-Alt-Backspace', 'Alt-Delete', 'Alt-d'])
}
