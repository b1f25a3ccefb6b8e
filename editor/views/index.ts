import { type AnyExtension, type Editor, Extension, getExtensionField } from '@tiptap/core'
import { abortUploads, uploads } from '../../extensions/image/uploads.ts'
import { SETTINGS_KEY } from '../../extensions/view-helpers/controls.ts'
import { builtInViews, LATE_NODES } from '../../extensions/views.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { followCaret, targetOf } from './caret.ts'
import { DocumentContext } from './context.ts'
import { drawingPlugins } from './drawing.ts'
import { HiddenGuard } from './hidden-guard.ts'
import { noteAbsentParts } from './late-parts.tsx'
import { followHost } from './redraw.ts'
import { viewOf, viewsAround } from './view.ts'

export { BlockControls } from './block-controls.tsx'
export { LateParts } from './late-parts.tsx'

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

/** Edits the title of the node at `pos`, if its view has one. */
export function editTitle({ view }: Editor, pos: number): void {
  viewOf(view.nodeDOM(pos))?.editTitle()
}

/** Takes TipTap's own node view off an extension for which a feature has one, since TipTap's would win. */
export function withoutStockView(extension: AnyExtension): AnyExtension {
  const isReplaced = LATE_NODES.includes(extension.name) || builtInViews().some(({ node }) => node === extension.name)
  return isReplaced && getExtensionField(extension, 'addNodeView') ? extension.extend({ addNodeView: null }) : extension
}

const Views = Extension.create({
  name: 'readmeViews',
  // After a host's own extensions, whose views and keys then win.
  priority: 50,
  onBeforeCreate() {
    noteAbsentParts(this.editor)
  },
  addKeyboardShortcuts: () => ({ [SETTINGS_KEY]: ({ editor }) => openSettings(editor) }),
  addProseMirrorPlugins() {
    const context = new DocumentContext(this.editor, drawingPlugins)
    return [...drawingPlugins(context), followCaret(context), followHost(this.editor)]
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
