import type { AnyExtension } from '@tiptap/core'
import { CollaborationCaret } from '@tiptap/extension-collaboration-caret'
import type { EditorState, Plugin } from '@tiptap/pm/state'
import {
  absolutePositionToRelativePosition,
  relativePositionToAbsolutePosition,
  yCursorPluginKey,
} from '@tiptap/y-tiptap'
import type { Awareness } from 'y-protocols/awareness'
import { createRelativePositionFromJSON } from 'yjs'
import type { Caret } from '../../kit/sharing.ts'
import { syncStateOf } from './sync.ts'

/** A writer, as the others see them. It is the `user` field of their awareness state. */
export interface CollaborationUser {
  name: string
  /** As `#rrggbb`. It is the background of the name, which is white. @default one of eight, chosen by the name */
  color?: string
}

const COLOR = /^#[\da-f]{6}$/i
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
  if (COLOR.test(color)) return { name, color }
  throw new TypeError(`A user's color must be written as #rrggbb, not '${color}'.`)
}

/** CSS draws the name, so that it is not selected, searched or read aloud with the text. */
function drawCaret({ name, color }: Partial<CollaborationUser>): HTMLElement {
  const caret = document.createElement('span')
  caret.className = 'rme-caret'
  if (name) caret.dataset.name = name
  caret.ariaHidden = 'true'
  caret.style.setProperty('--caret-color', color && COLOR.test(color) ? color : COLORS[0])
  return caret
}

/** Shows the other writers' carets and selections, and publishes this writer's. */
export function carets(awareness: Awareness): AnyExtension {
  return CollaborationCaret.extend({
    // Keep only the cursor plugin. TipTap's other plugin would overwrite the current user with the initial one.
    addProseMirrorPlugins(this: { parent?: () => Plugin[] }) {
      return this.parent?.().filter((plugin) => plugin.spec.key === yCursorPluginKey) ?? []
    },
  }).configure({ provider: { awareness }, render: drawCaret })
}

/** Where the other writers are in an editor's document. */
export function caretsOf(awareness: Awareness, state: EditorState): Caret[] {
  const { doc, type, binding, halt } = syncStateOf(state)
  return [...awareness.getStates()].flatMap(([client, { cursor, user = {} }]) => {
    if (halt || client === awareness.clientID || !cursor) return []
    const pos = relativePositionToAbsolutePosition(
      doc,
      type,
      createRelativePositionFromJSON(cursor.head),
      binding.mapping,
    )
    if (pos === null) return []
    return {
      pos: Math.min(pos, state.doc.content.size),
      look: `${user.color} ${user.name}`,
      draw: () => drawCaret(user),
    }
  })
}

/** The cursors that `tellCaret` published. It clears only these, because rich mode may have published its own since. */
const told = new WeakSet<object>()

/** Publishes a selection in y-tiptap's format. y-tiptap itself does so only while the rich view has the focus. */
export function tellCaret(
  awareness: Awareness,
  state: EditorState,
  selection: { anchor: number; head: number } | null,
): void {
  const { type, binding, halt } = syncStateOf(state)
  const known = awareness.getLocalState()?.cursor
  if (!selection || halt) {
    if (told.has(known)) awareness.setLocalStateField('cursor', null)
    return
  }
  const [anchor, head] = [selection.anchor, selection.head].map((pos) =>
    absolutePositionToRelativePosition(pos, type, binding.mapping),
  )
  const cursor = { anchor, head }
  if (told.has(known) && JSON.stringify(cursor) === JSON.stringify(known)) return
  told.add(cursor)
  awareness.setLocalStateField('cursor', cursor)
}
