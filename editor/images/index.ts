import { type Editor, posToDOMRect } from '@tiptap/core'
import { hostOf } from '../host.ts'
import { controlsOf } from '../views/core/controls.ts'
import { uploadFiles } from './uploads.ts'

/** Opens the browser's file chooser. `onChosen` is not called when the writer cancels. */
export function chooseFiles(multiple: boolean, onChosen: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: 'image/*', multiple })
  input.addEventListener('change', () => input.files?.length && onChosen(Array.from(input.files)))
  input.click()
}

/** Asks for the address of an image, and inserts it at the selection. */
function addImageByAddress(editor: Editor): void {
  const { view } = editor
  const getBoundingClientRect = () => posToDOMRect(view, view.state.selection.to, view.state.selection.to)
  controlsOf(editor).show({ kind: 'address', anchor: { getBoundingClientRect, contextElement: view.dom } })
}

/** Lets the writer add images at the selection: from files if the host can store them, and otherwise by address. */
export function chooseImage(editor: Editor): void {
  if (!hostOf(editor).props.uploadImage) return addImageByAddress(editor)
  chooseFiles(true, (files) => {
    if (editor.isDestroyed) return
    uploadFiles(editor, files, editor.state.selection.to)
    editor.view.focus()
  })
}
