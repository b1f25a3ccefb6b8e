import { type EditorState, Plugin, PluginKey } from '@tiptap/pm/state'
import { Decoration, DecorationSet, type EditorView } from '@tiptap/pm/view'
import type { Awareness } from 'y-protocols/awareness'
import type { Caret } from '../../kit/sharing.ts'
import type { Tree } from '../read/tree.ts'
import type { Id } from '../sequence/characters.ts'
import { locate, share, type SharedSelection } from './selection.ts'
import { fromShared, syncStateOf } from './sync.ts'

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
function drawCaret(name: string | undefined, color: string): HTMLElement {
  const caret = document.createElement('span')
  caret.className = 'rme-caret'
  if (name) caret.dataset.name = name
  caret.ariaHidden = 'true'
  caret.style.setProperty('--caret-color', color)
  return caret
}

const isId = (value?: Partial<Id>): boolean => Number.isInteger(value?.client) && Number.isInteger(value?.clock)

/** An editor of format 1 publishes its `cursor` in another form. */
const isSelection = (cursor?: Partial<SharedSelection>): cursor is SharedSelection =>
  isId(cursor?.anchor) && isId(cursor?.head)

function caretsIn(awareness: Awareness, tree: Tree | undefined): Caret[] {
  return [...awareness.getStates()].flatMap(([client, { cursor, user }]) => {
    const found = tree && client !== awareness.clientID && isSelection(cursor) && locate(tree, cursor)
    if (!found) return []
    const color = COLOR.test(user?.color) ? user.color : COLORS[0]
    return {
      pos: found.head,
      anchor: found.anchor,
      selectionAttributes: { class: 'ProseMirror-yjs-selection', style: `background-color: ${color}40` },
      look: `${color} ${user?.name}`,
      draw: () => drawCaret(user?.name, color),
    }
  })
}

/** Where the other writers are in an editor's document. */
export const caretsOf = (awareness: Awareness, state: EditorState): Caret[] =>
  caretsIn(awareness, syncStateOf(state).sync.treeOf(state))

/** The view that published each cursor. It clears only its own, because the other mode may have published one since. */
const publishers = new WeakMap<object, 'rich' | 'raw'>()

/** Publishes this writer's selection in one of the two modes, or that it has none. */
export function tellCaret(
  awareness: Awareness,
  state: EditorState,
  selection: { anchor: number; head: number } | null,
  mode: 'rich' | 'raw',
): void {
  const known = awareness.getLocalState()?.cursor
  const tree = syncStateOf(state).sync.treeOf(state)
  const cursor = (selection && tree && share(tree, selection)) ?? null
  const isOwn = publishers.get(known) === mode
  if (cursor ? isOwn && JSON.stringify(cursor) === JSON.stringify(known) : !isOwn) return
  if (cursor) publishers.set(cursor, mode)
  awareness.setLocalStateField('cursor', cursor)
}

const key = new PluginKey<DecorationSet>('readmeCarets')

function decorationsOf({ pos, anchor, selectionAttributes, look, draw }: Caret): Decoration[] {
  const widget = Decoration.widget(pos, draw, { key: look, side: 10 })
  if (anchor === pos) return [widget]
  return [widget, Decoration.inline(Math.min(anchor, pos), Math.max(anchor, pos), selectionAttributes)]
}

/** Shows the other writers' carets and selections in rich mode, and publishes this writer's. */
export function caretsPlugin(awareness: Awareness): Plugin {
  function attach(view: EditorView): ReturnType<NonNullable<Plugin['spec']['view']>> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const tell = (): void => tellCaret(awareness, view.state, view.hasFocus() ? view.state.selection : null, 'rich')
    const onChange = (_: unknown, origin: unknown): void => {
      if (origin === 'local') return
      timer ??= setTimeout(() => {
        timer = undefined
        view.dispatch(view.state.tr.setMeta(key, true))
      })
    }
    awareness.on('change', onChange)
    for (const type of ['focusin', 'focusout']) view.dom.addEventListener(type, tell)
    return {
      update: (_, { doc, selection }) =>
        void ((doc !== view.state.doc || selection !== view.state.selection) && tell()),
      destroy() {
        clearTimeout(timer)
        awareness.off('change', onChange)
        for (const type of ['focusin', 'focusout']) view.dom.removeEventListener(type, tell)
        tellCaret(awareness, view.state, null, 'rich')
      },
    }
  }

  return new Plugin({
    key,
    state: {
      init: () => DecorationSet.empty,
      apply(tr, decorations, before) {
        if (!tr.getMeta(key) && !fromShared(tr)) return decorations.map(tr.mapping, tr.doc)
        const carets = caretsIn(awareness, syncStateOf(before).sync.treeOf(tr))
        return DecorationSet.create(tr.doc, carets.flatMap(decorationsOf))
      },
    },
    props: { decorations: (state) => key.getState(state) },
    view: attach,
  })
}
