// ProseMirror cannot go on drawing after a view has thrown, so the views of a host's extensions are kept from doing so.
import { type AnyExtension, type Editor, getExtensionField } from '@tiptap/core'
import { hostOf } from '../host.ts'

type Method = (...values: unknown[]) => unknown
type Renderer = (props: unknown) => Record<string, Method | undefined> | undefined

/** What ProseMirror calls on a view. From `update`, no answer has the view made anew. */
const METHODS = ['update', 'selectNode', 'deselectNode', 'setSelection', 'stopEvent', 'ignoreMutation', 'destroy']

const drawnPlainly = new WeakSet<Editor>()

function attempt<T>(editor: Editor, action: () => T): T | undefined {
  try {
    return action()
  } catch (error) {
    hostOf(editor).report(error)
  }
}

/** Given no view, ProseMirror draws the plain node or mark, which can still be edited. */
function guarded(editor: Editor, render: Renderer): Renderer {
  return (props) => {
    const view = drawnPlainly.has(editor) ? undefined : attempt(editor, () => render(props))
    if (!view) return
    for (const name of METHODS) {
      const method = view[name]
      if (method) view[name] = (...values) => attempt(editor, () => method.apply(view, values))
    }
    return view
  }
}

/** An extension, or a kit of them, whose node and mark views report what they throw. */
export function guardViews(extension: AnyExtension): AnyExtension {
  if (getExtensionField(extension, 'addExtensions')) {
    extension = extension.extend({
      addExtensions(this: { parent?: () => AnyExtension[] }) {
        return this.parent?.().map(guardViews) ?? []
      },
    })
  }
  const field = extension.type === 'mark' ? 'addMarkView' : 'addNodeView'
  if (!(field in extension.config)) return extension
  return extension.extend({
    [field](this: { editor: Editor; parent?: () => Renderer | null }) {
      const render = this.parent?.()
      return render && guarded(this.editor, render)
    },
  })
}

/** Has an editor do without the guarded views from its next drawing on. It gives `false` if it already does. */
export function dropGuardedViews(editor: Editor): boolean {
  if (drawnPlainly.has(editor)) return false
  drawnPlainly.add(editor)
  return true
}
