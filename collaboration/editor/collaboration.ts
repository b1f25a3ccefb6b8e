import { type AnyExtension, type Command, Extension } from '@tiptap/core'
import { Plugin } from '@tiptap/pm/state'
import type { Awareness } from 'y-protocols/awareness'
import type { Doc } from 'yjs'
import { syntaxOf } from '../../kit/language.ts'
import type { Collaboration } from '../../kit/sharing.ts'
import { setMarkdown } from '../../kit/source-commands.ts'
import { replaceDocument } from '../../kit/source-replace.ts'
import { sourceAfter, sourcePage } from '../../kit/source.ts'
import type { Options } from '../../schema/language.ts'
import { keepUnsaved } from '../keep-unsaved.ts'
import { rootOf } from '../layout.ts'
import { caretsOf, caretsPlugin, type CollaborationUser, tellCaret, withColor } from './carets.ts'
import { Preview } from './preview.ts'
import { fromShared, syncPlugin, syncStateOf } from './sync.ts'

/** The options of `collaboration`. */
export interface CollaborationOptions {
  /** The Yjs document, which a provider syncs with the server. */
  doc: Doc
  /** The provider's awareness. Without it there are no carets. */
  awareness?: Awareness | null
  /** Who is writing here. */
  user?: CollaborationUser
}

function undoOrRedo(direction: 'undo' | 'redo'): Command {
  return ({ tr, view, dispatch }) => {
    const { sync, halt } = syncStateOf(view.state)
    if (halt || !sync.history[direction].length) return false
    if (!dispatch) return true
    // The change comes back from the shared document, in a transaction of its own.
    tr.setMeta('preventDispatch', true)
    sync.undoOrRedo(view, direction)
    return true
  }
}

/** Binds an editor to the document, and gives it an undo that takes back only its own writer's edits. */
function sharing(doc: Doc, options: Options): AnyExtension {
  return Extension.create({
    name: 'collaboration',
    priority: 1000,
    addCommands: () => ({ undo: () => undoOrRedo('undo'), redo: () => undoOrRedo('redo') }),
    addKeyboardShortcuts: () => ({
      'Mod-z': ({ editor }) => editor.commands.undo(),
      'Mod-y': ({ editor }) => editor.commands.redo(),
      'Shift-Mod-z': ({ editor }) => editor.commands.redo(),
    }),
    addProseMirrorPlugins() {
      const { editor } = this
      // The browser's own Undo and Redo, from its menus.
      const beforeinput = (_: unknown, event: InputEvent): boolean => {
        if (event.inputType !== 'historyUndo' && event.inputType !== 'historyRedo') return false
        event.preventDefault()
        return event.inputType === 'historyUndo' ? editor.commands.undo() : editor.commands.redo()
      }
      return [
        syncPlugin(doc, { ...syntaxOf(options), schema: editor.schema }),
        new Plugin({ props: { handleDOMEvents: { beforeinput } } }),
      ]
    },
  })
}

const carets = (awareness: Awareness): AnyExtension =>
  Extension.create({
    name: 'collaborationCaret',
    priority: 999,
    addProseMirrorPlugins: () => [caretsPlugin(awareness)],
  })

const NoLocalHistory = Extension.create({ name: 'undoRedo' })

const SharedSource = Extension.create({
  name: 'sharedSource',
  // The lowest priority makes this `setMarkdown` override the kit's, because TipTap keeps the last command of a name.
  priority: 1,
  addCommands: () => ({
    setMarkdown:
      (markdown) =>
      ({ state, tr, dispatch }) => {
        if (!dispatch) return true
        const live = tr.doc
        setMarkdown(state, tr, markdown)
        const doc = keepUnsaved(live, sourceAfter(sourcePage(state), tr))
        if (!tr.doc.eq(doc)) replaceDocument(tr, doc)
        return true
      },
  }),
})

const numbers = new WeakMap<object, number>()
let count = 0

function numberOf(object: object): number {
  if (!numbers.has(object)) numbers.set(object, ++count)
  return numbers.get(object)!
}

/**
 * The value for the `collaboration` prop of `<ReadmeEditor/>`. It holds no resources, so it can be written inline.
 *
 * @throws A `TypeError` if `doc` is not a `Y.Doc` of this copy of Yjs, or the user's colour is not `#rrggbb`.
 */
export function collaboration({ doc, awareness, user }: CollaborationOptions): Collaboration {
  const root = rootOf(doc)
  const shown = user && withColor(user)
  return {
    key: `${numberOf(root)} ${awareness ? numberOf(awareness) : ''}`,
    createExtensions: (options) => [
      sharing(doc, options),
      NoLocalHistory,
      SharedSource,
      ...(awareness ? [carets(awareness)] : []),
    ],
    join({ view }, firstScreen) {
      const { sync } = syncStateOf(view.state)
      sync.preview = firstScreen && new Preview(view, firstScreen, () => sync.preview && sync.pull(view))
      sync.pull(view)
    },
    introduce() {
      const known = awareness?.getLocalState()?.user
      if (shown && (known?.name !== shown.name || known.color !== shown.color))
        awareness?.setLocalStateField('user', { ...known, ...shown })
    },
    haltOf: (state) => syncStateOf(state).halt,
    isRemote: (tr) => fromShared(tr)?.isUndoRedoOperation === false,
    caretsOf: (state) => (awareness ? caretsOf(awareness, state) : []),
    tellCaret: (state, selection) => void (awareness && tellCaret(awareness, state, selection, 'raw')),
  }
}
