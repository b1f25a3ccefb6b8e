import { type AnyExtension, type Editor, Extension, getExtensionField } from '@tiptap/core'
import { Plugin } from '@tiptap/pm/state'
import type { NodeView } from '@tiptap/pm/view'
import { abortUploads, uploads } from '../../extensions/image/uploads.ts'
import { SETTINGS_KEY } from '../../extensions/view-helpers/controls.ts'
import { BUILT_IN_VIEWS } from '../../extensions/views.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { followCaret, targetOf } from './caret.ts'
import { DocumentContext } from './context.ts'
import { drawingPlugins } from './drawing.ts'
import { HiddenGuard } from './hidden-guard.ts'
import { syntaxViewsOf } from './syntaxes.ts'
import { viewOf, viewsAround } from './view.ts'

export { BlockControls } from './block-controls.tsx'

function viewWithSettings({ view }: Editor, pos?: number): ViewHandle | undefined {
  if (!view.editable) return
  if (pos === undefined) return viewsAround(targetOf(view), view.dom).find(({ hasForm }) => hasForm)
  const own = viewOf(view.nodeDOM(pos))
  return own?.hasForm ? own : own?.context.host.guard(() => own.parts.activeChild?.())
}

/** Whether the node at `pos` has settings. */
export function hasSettings(editor: Editor, pos: number): boolean {
  return !!viewWithSettings(editor, pos)
}

/** Opens the settings of the node at `pos`, or of the innermost block at the selection. It says whether it has any. */
export function openSettings(editor: Editor, pos?: number): boolean {
  const found = viewWithSettings(editor, pos)
  found?.toggleForm()
  return !!found
}

/** Takes TipTap's own node view off an extension for which a feature has one, since TipTap's would win. */
export function withoutStockView(extension: AnyExtension): AnyExtension {
  const isReplaced = BUILT_IN_VIEWS.some(({ node }) => node === extension.name)
  return isReplaced && getExtensionField(extension, 'addNodeView') ? extension.extend({ addNodeView: null }) : extension
}

/** All that the views show of the host's props, as a string to compare. */
function shownProps({ editor, host }: DocumentContext): string {
  const { props, labels } = host
  const data = syntaxViewsOf(editor).map(({ redrawOn }) =>
    typeof redrawOn === 'function' ? host.guard(() => redrawOn(props)) : redrawOn,
  )
  // A function written inline is new on each render, so only its presence counts.
  const shown = [!!props.readOnly, props.resolveImageUrl, labels, data]
  return JSON.stringify(shown, (_, value) => typeof value === 'function' || value)
}

/** Makes every view anew when the host changes what they show, which is rare. So no view has to listen. */
function followHost(context: DocumentContext): Plugin {
  let shown = shownProps(context)
  return new Plugin({
    view: (view) => ({
      destroy: context.host.subscribe(() => {
        if (shown === (shown = shownProps(context))) return
        // ProseMirror draws afresh when it is given a node view that it has not seen.
        view.setProps({ nodeViews: { ...view.props.nodeViews, redraw: () => ({}) as NodeView } })
      }),
    }),
  })
}

const Views = Extension.create({
  name: 'readmeViews',
  // After a host's own extensions, whose views and keys then win.
  priority: 50,
  addKeyboardShortcuts: () => ({ [SETTINGS_KEY]: ({ editor }) => openSettings(editor) }),
  addProseMirrorPlugins() {
    const context = new DocumentContext(this.editor, drawingPlugins)
    return [...drawingPlugins(context), followCaret(context), followHost(context)]
  },
})

const Uploads = Extension.create({
  name: 'readmeUploads',
  // Before the clipboard, which knows nothing of files.
  priority: 150,
  addProseMirrorPlugins() {
    return [uploads(new DocumentContext(this.editor, drawingPlugins))]
  },
  onDestroy() {
    abortUploads(this.editor)
  },
})

/** Draws each block as it will be published, and takes in image files. */
export const viewExtensions: AnyExtension[] = [Views, HiddenGuard, Uploads]
