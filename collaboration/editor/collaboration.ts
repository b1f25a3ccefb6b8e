import { type AnyExtension, type Editor, Extension } from '@tiptap/core'
import { Collaboration as TiptapCollaboration } from '@tiptap/extension-collaboration'
import type { Plugin } from '@tiptap/pm/state'
import { ySyncPluginKey } from '@tiptap/y-tiptap'
import type { Awareness } from 'y-protocols/awareness'
import type { Doc } from 'yjs'
import { syntaxOf } from '../../kit/language.ts'
import type { Collaboration } from '../../kit/sharing.ts'
import { setMarkdown } from '../../kit/source-commands.ts'
import { replaceDocument } from '../../kit/source-replace.ts'
import { sourceAfter, sourcePage } from '../../kit/source.ts'
import type { Options } from '../../schema/language.ts'
import { keepUnsaved } from '../keep-unsaved.ts'
import { rootOf } from '../shared-page.ts'
import { carets, caretsOf, type CollaborationUser, tellCaret, withColor } from './carets.ts'
import { syncPlugin, syncStateOf } from './sync.ts'
import { createUndoManager } from './undo.ts'

/** The options of `collaboration`. */
export interface CollaborationOptions {
  /** The Yjs document, which a provider syncs with the server. */
  doc: Doc
  /** The provider's awareness. Without it there are no carets. */
  awareness?: Awareness | null
  /** Who is writing here. */
  user?: CollaborationUser
}

/** TipTap's Collaboration extension, with its undo commands and keys, but with our sync plugin. */
function sharing(doc: Doc, options: Options): AnyExtension {
  const undoManager = createUndoManager(doc)
  return TiptapCollaboration.extend({
    // TipTap's `onCreate` would warn about `undoRedo`, which here is only an empty stand-in for ReadmeKit's history.
    onCreate() {},
    addProseMirrorPlugins(this: { editor: Editor; parent?: () => Plugin[] }) {
      const sync = syncPlugin(doc, undoManager, { ...syntaxOf(options), schema: this.editor.schema })
      const plugins = this.parent?.() ?? []
      return plugins.map((plugin) => (plugin.spec.key === ySyncPluginKey ? sync : plugin))
    },
  }).configure({ fragment: rootOf(doc), yUndoOptions: { undoManager } })
}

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
    join: ({ view }) => syncStateOf(view.state).sync.pull(view),
    introduce() {
      const known = awareness?.getLocalState()?.user
      if (shown && (known?.name !== shown.name || known.color !== shown.color))
        awareness?.setLocalStateField('user', { ...known, ...shown })
    },
    haltOf: (state) => syncStateOf(state).halt,
    isRemote: (tr) => tr.getMeta(ySyncPluginKey)?.isUndoRedoOperation === false,
    caretsOf: (state) => (awareness ? caretsOf(awareness, state) : []),
    tellCaret: (state, selection) => void (awareness && tellCaret(awareness, state, selection)),
  }
}
