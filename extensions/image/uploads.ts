import type { Editor, EditorEvents } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { NodeSelection, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import type { ViewContext } from '../../schema/view.ts'
import { focusedIn } from '../../ui/focus.ts'
import { labelsOf } from '../labels.ts'
import { placeImage } from './place.ts'
import { type ImageSource, Upload } from './upload.ts'

/** An upload and where its image will go. */
interface Pending {
  upload: Upload
  pos: number
  /** Whether it takes the place of the image at `pos`. */
  replaces: boolean
}

/** An image that the clipboard took out of pasted HTML, because its address cannot be saved. */
interface PastedImage {
  pos: number
  src: string
  alt: string | null
}

/** The uploads under way, in the order in which they began. A transaction's meta replaces the list. */
const key = new PluginKey<Pending[]>('readmeUploads')

/** The context that the plugin was given. */
const contextOf = ({ state }: Editor): ViewContext => key.get(state)!.spec.context

function finish(editor: Editor, upload: Upload, src?: string): void {
  if (editor.isDestroyed) return
  const { state, view } = editor
  const all = key.getState(state) ?? []
  const index = all.findIndex((pending) => pending.upload === upload)
  if (index < 0) return
  const { pos, replaces } = all[index]
  const { tr } = state
  const old = replaces ? tr.doc.nodeAt(pos) : null
  let at: number | undefined
  if (src && old?.type.name === 'image') tr.setNodeAttribute(pos, 'src', src).setNodeAttribute(pos, 'reference', null)
  else if (src) at = placeImage(tr, pos, { src, alt: upload.source.alt ?? null })

  // Files that came together keep their order, whichever arrives first.
  const rest = all.map((pending, other) =>
    at !== undefined && pending.pos === pos ? { ...pending, pos: other < index ? at : at + 1 } : moved(pending, tr),
  )
  const hadFocus = !!focusedIn(upload.dom)
  view.dispatch(closeHistory(tr).setMeta(key, rest.toSpliced(index, 1)))
  if (hadFocus) view.focus()
}

/** What is typed at an upload's place comes after the image. Once the image to replace is deleted, it replaces none. */
function moved({ upload, pos, replaces }: Pending, { mapping }: Transaction): Pending {
  const start = mapping.map(pos, replaces ? 1 : -1)
  return { upload, pos: start, replaces: replaces && mapping.map(pos + 1, -1) === start + 1 }
}

function begin(editor: Editor, images: { source: ImageSource; pos: number }[], replaces = false): void {
  const added = images.map(({ source, pos }) => {
    const upload: Upload = new Upload(source, contextOf(editor), (src) => finish(editor, upload, src))
    return { upload, pos, replaces }
  })
  editor.view.dispatch(editor.state.tr.setMeta(key, [...(key.getState(editor.state) ?? []), ...added]))
  for (const { upload } of added) void upload.start()
}

/** Uploads files, and inserts each as an image at `pos`, or in place of the image there. */
export function uploadFiles(editor: Editor, files: File[], pos: number, replaces = false): void {
  const images = files.map((file) => ({ source: { name: file.name, read: () => file }, pos }))
  begin(editor, images, replaces)
}

/** Reads a `data:` address. Any other that is pasted points into another window or another machine's disk. */
function sourceOf({ src, alt }: PastedImage, editor: Editor): ImageSource {
  const labels = labelsOf(contextOf(editor))
  const [head, type, extension, base64] = /^data:(image\/(\w+)[^;,]*)[^,]*?(;base64)?,/i.exec(src) ?? []
  const read = () => {
    if (!head) throw new Error(labels.uploadUnreadable)
    const data = src.slice(head.length)
    const bytes = base64 ? Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)) : decodeURIComponent(data)
    return new File([bytes], `image.${extension}`, { type })
  }
  return { name: alt || labels.imageName, alt, read }
}

/** The image files of a paste or drop. Office programs send a picture of what was copied beside its text. */
function imagesIn(data: DataTransfer | null): File[] {
  const files = Array.from(data?.files ?? []).filter((file) => file.type.startsWith('image/'))
  if (!data || !files.length) return []
  const { content } = Object.assign(document.createElement('template'), { innerHTML: data.getData('text/html') })
  for (const unseen of content.querySelectorAll('style, script, title')) unseen.remove()
  return content.textContent?.trim() ? [] : files
}

/** Shows the uploads under way as decorations, and starts one for each image that is pasted or dropped. */
export function uploads(context: ViewContext): Plugin {
  const { editor } = context
  return new Plugin<Pending[]>({
    key,
    context,
    state: {
      init: () => [],
      apply(tr, all) {
        return tr.getMeta(key) ?? (tr.docChanged && all.length ? all.map((pending) => moved(pending, tr)) : all)
      },
    },
    view() {
      const takePasted = ({ transaction, appendedTransactions }: EditorEvents['transaction']) => {
        const pasted: PastedImage[] = transaction.getMeta('pastedImages') ?? []
        const images = pasted.map((image) => ({
          source: sourceOf(image, editor),
          pos: appendedTransactions.reduce((pos, tr) => tr.mapping.map(pos), image.pos),
        }))
        if (images.length) begin(editor, images)
      }
      editor.on('transaction', takePasted)
      return { destroy: () => void editor.off('transaction', takePasted) }
    },
    props: {
      decorations(state) {
        const widgets = key.getState(state)?.map(({ upload, pos }, index, all) =>
          Decoration.widget(pos, upload.dom, {
            side: index - all.length,
            stopEvent: () => true,
            ignoreSelection: true,
          }),
        )
        return widgets?.length ? DecorationSet.create(state.doc, widgets) : null
      },
      handlePaste(view, event) {
        const files = imagesIn(event.clipboardData)
        if (!files.length) return false
        // The selection stays, so that a failed upload has cost nothing.
        const { selection } = view.state
        const replaces =
          files.length === 1 && selection instanceof NodeSelection && selection.node.type.name === 'image'
        uploadFiles(editor, files, replaces ? selection.from : selection.to, replaces)
        return true
      },
      handleDrop(view, event) {
        const files = view.dragging ? [] : imagesIn(event.dataTransfer)
        if (!files.length) return false
        const pos = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos ?? view.state.selection.to
        uploadFiles(editor, files, pos)
        return true
      },
    },
  })
}

/** Stops every upload of an editor that is going. */
export function abortUploads(editor: Editor): void {
  for (const { upload } of key.getState(editor.state) ?? []) upload.abort()
}

/** The inputs whose choosers are open. One that is not in the document could be collected, and its choice lost. */
const choosing = new Set<HTMLInputElement>()

/** Opens the browser's file chooser. `onChosen` is not called when the writer cancels. */
export function chooseFiles(multiple: boolean, onChosen: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: 'image/*', multiple })
  input.addEventListener('change', () => input.files?.length && onChosen(Array.from(input.files)))
  for (const type of ['change', 'cancel']) input.addEventListener(type, () => choosing.delete(input))
  choosing.add(input)
  input.click()
}

/** Asks for files, and uploads each as an image at the selection. */
export function uploadChosen(editor: Editor): void {
  chooseFiles(true, (files) => {
    if (editor.isDestroyed) return
    uploadFiles(editor, files, editor.state.selection.to)
    editor.view.focus()
  })
}
