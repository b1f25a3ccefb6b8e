import { type AnyExtension, type Editor, Extension } from '@tiptap/core'
import { Plugin } from '@tiptap/pm/state'
import type { NodeView } from '@tiptap/pm/view'
import type { Host } from '../host.ts'
import { abortUploads, uploads } from '../images/uploads.ts'
import { syntaxData } from '../syntaxes/syntax-data.ts'
import { followCaret, targetOf } from './core/caret.ts'
import { Stage } from './core/stage.ts'
import { TabbedView } from './core/tabbed-view.ts'
import { SETTINGS_KEY, type View, viewOf, viewsAround } from './core/view.ts'
import { drawingPlugins } from './drawing.ts'
import { HiddenGuard } from './hidden-guard.ts'

export { BlockControls } from './block-controls.tsx'

function viewWithSettings({ view }: Editor, pos?: number): View | undefined {
  if (!view.editable) return
  const own = pos === undefined ? undefined : viewOf(view.nodeDOM(pos))
  // A group of code tabs has the settings of the tab in view.
  const candidates =
    pos === undefined
      ? viewsAround(targetOf(view), view.dom)
      : [own, own instanceof TabbedView ? own.current : undefined]
  return candidates.find((each) => each?.panel)
}

/** Whether the node at `pos` has settings. */
export function hasSettings(editor: Editor, pos: number): boolean {
  return !!viewWithSettings(editor, pos)
}

/** Opens the settings of the node at `pos`, or of the innermost block at the selection. It says whether it has any. */
export function openSettings(editor: Editor, pos?: number): boolean {
  const found = viewWithSettings(editor, pos)
  found?.togglePanel()
  return !!found
}

/** Takes TipTap's own view off an extension for which there is one here, since TipTap's would win. */
export function withoutStockView(extension: AnyExtension): AnyExtension {
  return ['table', 'taskItem'].includes(extension.name) ? extension.extend({ addNodeView: null }) : extension
}

/** All that the views show of the host's props. */
function lookOf({ props, labels }: Host): string {
  const { readOnly, variables, glossary, components, resolveImageUrl } = props
  const look = [!!readOnly, variables, glossary, components, resolveImageUrl, labels, syntaxData(props)]
  // A view may be a function or an object, and is drawn by React, which keeps up with it.
  return JSON.stringify(look, (key, value) => (key === 'view' || typeof value === 'function' ? !!value : value))
}

/** Makes every view anew when the host changes what they show, which is rare. So no view has to listen. */
function followHost({ host }: Stage): Plugin {
  let look = lookOf(host)
  return new Plugin({
    view: (view) => ({
      destroy: host.subscribe(() => {
        if (look === (look = lookOf(host))) return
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
    const stage = new Stage(this.editor, drawingPlugins)
    return [...stage.plugins(), followCaret(stage), followHost(stage)]
  },
})

const Uploads = Extension.create({
  name: 'readmeUploads',
  // Before the clipboard, which knows nothing of files.
  priority: 150,
  addProseMirrorPlugins() {
    return [uploads(this.editor)]
  },
  onDestroy() {
    abortUploads(this.editor)
  },
})

/** Draws each block as it will be published, and takes in image files. */
export const viewExtensions: AnyExtension[] = [Views, HiddenGuard, Uploads]
