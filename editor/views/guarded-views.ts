// ProseMirror cannot go on drawing after a view has thrown, so the views of a host's extensions are kept from doing so.
import type { AnyExtension, Editor } from '@tiptap/core'
import { wrapFields } from '../../kit/wrap-fields.ts'
import { hostOf } from '../host.ts'

type Method = (...values: unknown[]) => unknown
type Renderer = (props: unknown) => Record<string, Method | undefined> | undefined

/** What ProseMirror calls on a view. If `update` throws we return undefined, so ProseMirror rebuilds the view. */
const METHODS = ['update', 'selectNode', 'deselectNode', 'setSelection', 'stopEvent', 'ignoreMutation', 'destroy']

const drawnPlainly = new WeakSet<Editor>()

/** Given no view, ProseMirror draws the plain node or mark, which can still be edited. */
function guarded(editor: Editor, render: Renderer): Renderer {
  return (props) => {
    const view = drawnPlainly.has(editor) ? undefined : hostOf(editor).guard(() => render(props))
    if (!view) return
    for (const name of METHODS) {
      const method = view[name]
      if (method) view[name] = (...values) => hostOf(editor).guard(() => method.apply(view, values))
    }
    return view
  }
}

/** An extension, or a kit of them, whose node and mark views report what they throw. */
export function guardViews(extension: AnyExtension): AnyExtension {
  return wrapFields(extension, {
    addExtensions: (children: AnyExtension[]) => children.map(guardViews),
    [extension.type === 'mark' ? 'addMarkView' : 'addNodeView']: (render: Renderer | null, editor: Editor) =>
      render && guarded(editor, render),
  })
}

/** Has an editor do without the guarded views from its next drawing on. It gives `false` if it already does. */
export function dropGuardedViews(editor: Editor): boolean {
  if (drawnPlainly.has(editor)) return false
  drawnPlainly.add(editor)
  return true
}
