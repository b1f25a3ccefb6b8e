import { type Editor, posToDOMRect } from '@tiptap/core'
import { uploadChosen } from '../../extensions/image/uploads.ts'
import { hostOf } from '../host.ts'
import { controlsOf } from '../views/controls.ts'

const load = () => import('./address-form.tsx')

/** Asks for an image's address or file, and inserts it at the selection. */
export function openImageForm(editor: Editor): void {
  const { view } = editor
  const getBoundingClientRect = () => posToDOMRect(view, view.state.selection.to, view.state.selection.to)
  const anchor = { getBoundingClientRect, contextElement: view.dom }
  controlsOf(editor).show({ anchor, label: hostOf(editor).labels.imageAdd, load })
}

/** Lets the writer add images at the selection: from files if the host can store them, and otherwise by address. */
export function chooseImage(editor: Editor): void {
  if (hostOf(editor).props.uploadImage) uploadChosen(editor)
  else openImageForm(editor)
}
