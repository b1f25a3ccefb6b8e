import { isiOS, isMacOS } from '@tiptap/core'
import { isShortcut } from './shortcut.ts'

const APPLE: Record<string, string> = { Mod: '⌘', Alt: '⌥', Shift: '⇧', Ctrl: '⌃' }
const SIGNS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', Enter: '↵', Backspace: '⌫' }

/** A key such as `Mod-Shift-s` as this platform writes it. Not for the server, which cannot know the platform. */
export function formatKeys(keys: string): string {
  const apple = isMacOS() || isiOS()
  const names: Record<string, string> = { ...SIGNS, ...(apple ? APPLE : { Mod: 'Ctrl' }) }
  const parts = keys.split('-').map((part) => names[part] ?? (part.length === 1 ? part.toUpperCase() : part))
  return parts.join(apple ? '' : '+')
}

/** Whether a key belongs to an input method. Safari ends the composition before the Enter that confirms it. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229
}

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }

/** Whether an element is laid out from right to left. */
export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl'

/** The key that does the same from left to right: `ArrowRight` then always means "forward" in an element. */
export function logicalKey(key: string, element: Element): string {
  return Object.hasOwn(MIRRORED, key) && isRightToLeft(element) ? MIRRORED[key] : key
}

/** Where an arrow, Home or End leads among `count` items, wrapping at the ends, or `undefined` for any other key. */
export function stepOf(key: string, index: number, count: number, axis: 'row' | 'column'): number | undefined {
  const [back, forward] = axis === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  if (key === forward) return (index + 1) % count
  if (key === back) return index <= 0 ? count - 1 : index - 1
  if (key === 'Home') return 0
  if (key === 'End') return count - 1
  return undefined
}

/** Whether a key asks for undo or for redo, if either. */
export function historyKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (isShortcut(event, 'z')) return event.shiftKey ? 'redo' : 'undo'
  return isShortcut(event, 'y') ? 'redo' : undefined
}
