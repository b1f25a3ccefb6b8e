import type { AnyExtension } from '@tiptap/core'
import { CollaborationCaret } from '@tiptap/extension-collaboration-caret'
import { yCursorPluginKey } from '@tiptap/y-tiptap'
import type { Awareness } from 'y-protocols/awareness'

/** A writer, as the others see them. It is the `user` field of their awareness state. */
export interface CollaborationUser {
  name: string
  /** As `#rrggbb`. The name is drawn on it in white. @default one of eight, chosen by the name */
  color?: string
}

const COLORS = ['#b3261e', '#9a4d00', '#5b6b00', '#1b6e3c', '#006b73', '#1a5fc4', '#6b3fc0', '#a82a7a']

/**
 * Fills in the colour.
 *
 * @throws A `TypeError` if the one given is not `#rrggbb`.
 */
export function withColor({ name, color }: CollaborationUser): Required<CollaborationUser> {
  if (color === undefined) {
    const sum = Array.from(name).reduce((total, letter) => total + letter.charCodeAt(0), 0)
    return { name, color: COLORS[sum % COLORS.length] }
  }
  if (/^#[\da-f]{6}$/i.test(color)) return { name, color }
  throw new TypeError(`A user's color must be written as #rrggbb, not '${color}'.`)
}

/** The name is drawn by CSS, so that it is no part of the text that is selected, searched or read aloud. */
function drawCaret({ name, color }: Partial<CollaborationUser>): HTMLElement {
  const caret = document.createElement('span')
  caret.className = 'rme-caret'
  caret.dataset.name = name
  caret.ariaHidden = 'true'
  caret.style.setProperty('--caret-color', color ?? '')
  return caret
}

/** Shows the other writers' carets and selections, and tells them this one's. */
export function carets(awareness: Awareness): AnyExtension {
  return CollaborationCaret.extend({
    // Its first plugin would put the user that the editor was made with over a later one.
    addProseMirrorPlugins() {
      return this.parent?.().filter((plugin) => plugin.spec.key === yCursorPluginKey) ?? []
    },
  }).configure({ provider: { awareness }, render: drawCaret })
}
