import { type Editor, Extension } from '@tiptap/core'
import { DOMSerializer, Fragment, type Schema, Slice } from '@tiptap/pm/model'
import { type EditorState, NodeSelection, Plugin, PluginKey, TextSelection } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { crossesBoundary, deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { Gap, isGap } from '../../extensions/editing/stops.ts'
import { removeTemporaryImages } from '../../extensions/image/temporary.ts'
import { deleteAtEdge } from '../../extensions/keys/join.ts'
import { notesFor, withAddresses, withReferences } from './copied-references.ts'
import { copiedText } from './copy.ts'
import { plainSlice } from './insert-slice.ts'
import { type CleanerSource, takeBackPaste, withoutUnsafeLinks } from './late-cleaner.ts'
import { paste, type Pasted } from './paste.ts'

/** Marks HTML that an editor of ours wrote. Its value names the types of that editor's schema. */
const OWN = 'data-rme-copy'

/** Holds, as JSON, the notes that a copy calls. They are not a part of the slice, which a drag would move. */
const NOTES = 'data-rme-notes'

const typesOf = ({ nodes, marks }: Schema): string => Object.keys({ ...nodes, ...marks }).join()

const attributeIn = (html: string, name: string): string | undefined =>
  new RegExp(`<[^<>]* ${name}="([^"]*)"`).exec(html)?.[1]

function markingSerializer(editor: Editor): DOMSerializer {
  const { schema } = editor
  const plain = DOMSerializer.fromSchema(schema)
  const marking = new DOMSerializer(plain.nodes, plain.marks)
  marking.serializeFragment = (...given) => {
    const dom = plain.serializeFragment(...given)
    dom.firstElementChild?.setAttribute(OWN, typesOf(schema))
    const { doc } = editor.state
    const { content } = withAddresses(new Slice(Fragment.from(notesFor(given[0], doc)), 0, 0), doc)
    if (content.size) dom.firstElementChild?.setAttribute(NOTES, encodeURIComponent(JSON.stringify(content)))
    return dom
  }
  return marking
}

function notesIn(html: string, schema: Schema): Fragment {
  try {
    const notes = Fragment.fromJSON(schema, JSON.parse(decodeURIComponent(attributeIn(html, NOTES) ?? 'null')))
    notes.forEach((note) => note.check())
    return notes
  } catch {
    // The calls are then pasted as text.
    return Fragment.empty
  }
}

/** ProseMirror's own cut would join text through a boundary, and leave a tag with no place for the caret. */
function cut(view: EditorView, event: ClipboardEvent): boolean {
  const { tr, selection } = view.state
  const isBlock = selection instanceof NodeSelection && selection.node.isBlock
  if (!view.editable || !event.clipboardData || !(isBlock || crossesBoundary(selection))) return false
  const { dom, text } = view.serializeForClipboard(selection.content())
  event.preventDefault()
  event.clipboardData.setData('text/html', dom.innerHTML)
  event.clipboardData.setData('text/plain', text)
  if (isBlock) deleteAtEdge(tr, 1)
  else deleteSelection(tr)
  view.dispatch(tr.scrollIntoView().setMeta('uiEvent', 'cut'))
  return true
}

/** Puts the caret where something from outside the editor is dropped. Files are left to others. */
function placeCaretForDrop(view: EditorView, event: DragEvent): boolean {
  const isOutside = !view.dragging && !event.dataTransfer?.files.length
  const point = isOutside && view.posAtCoords({ left: event.clientX, top: event.clientY })
  if (!point) return false
  const $pos = view.state.doc.resolve(point.pos)
  const caret = isGap($pos) ? new Gap($pos) : TextSelection.between($pos, $pos)
  if (!caret.empty) return false
  view.dispatch(view.state.tr.setSelection(caret))
  view.focus()
  return true
}

interface ClipboardOptions {
  onError(error: Error): void
  cleaner: CleanerSource
}

function clipboard(editor: Editor, { onError, cleaner }: ClipboardOptions): Plugin {
  // ProseMirror reads a paste or a drop through several props in turn, and only the first knows what it is.
  let reading: Pasted['origin']
  let origin = reading
  let notes = Fragment.empty

  /** The HTML of the paste being read, if the cleaner had not arrived for it. */
  let uncleaned: string | undefined
  /** The text that came with a paste which is being made again. A `DataTransfer` is empty once its event is over. */
  let repeated: Pasted['data'] | undefined

  function tryPaste(data: Pasted['data'], slice: Slice): boolean {
    const before = editor.state
    try {
      const isPasted = paste(editor, { data: repeated ?? data, slice, origin, notes: notes.content }, cleaner.get())
      if (isPasted && origin === 'foreign' && uncleaned) pasteAgainWhenLoaded(uncleaned, data, before)
      return isPasted
    } catch (error) {
      // Such as a text over the size limit, which the browser must not paste either.
      onError(error as Error)
      return true
    }
  }

  /** A paste never waits for the cleaner: the schema's parse rules alone read it, and it is cleaned afterwards. */
  function pasteAgainWhenLoaded(html: string, data: Pasted['data'], before: EditorState): void {
    const after = editor.state
    const texts = new Map(data?.types.map((type) => [type, data.getData(type)]))
    const again = (): void => {
      if (!takeBackPaste(editor, before, after)) return
      repeated = { types: [...texts.keys()], getData: (type) => texts.get(type) ?? '' }
      editor.view.pasteHTML(html)
      repeated = undefined
    }
    cleaner.load?.().then(again).catch(onError)
  }

  /** A failure is reported when a paste needs the cleaner. */
  const preload = (): void => void (editor.isEditable && !cleaner.get() && cleaner.load?.().catch(() => {}))

  return new Plugin({
    key: new PluginKey('clipboard'),
    props: {
      clipboardSerializer: markingSerializer(editor),
      transformCopied: (slice, view) => withAddresses(slice, view.state.doc),
      clipboardTextSerializer: (slice, view) => copiedText(view.state, slice),
      clipboardTextParser(text, $context, isPlain) {
        reading = isPlain ? 'plain' : undefined
        return plainSlice(text, $context.doc.type.schema)
      },
      transformPastedHTML(html, view) {
        const types = attributeIn(html, OWN)
        // From another dialect or other syntaxes, the Markdown beside the HTML is what loses nothing.
        reading = types === undefined ? 'foreign' : types === typesOf(view.state.schema) ? 'own' : undefined
        if (reading === 'own') notes = notesIn(html, view.state.schema)
        uncleaned = cleaner.get() ? undefined : html
        return (reading === 'foreign' ? cleaner.get()?.clean(html, view.state) : undefined) ?? html
      },
      transformPasted(slice, view) {
        origin = reading
        reading = undefined
        const { doc } = view.state
        notes = origin === 'own' ? withReferences(new Slice(notes, 0, 0), doc, notes).content : Fragment.empty
        if (origin === 'foreign') return cleaner.get()?.tidy(slice, view.state) ?? withoutUnsafeLinks(slice)
        return withReferences(slice, doc, notes)
      },
      handlePaste: (_, event, slice) => tryPaste(event.clipboardData, slice),
      handleDrop: (view, event, slice) => placeCaretForDrop(view, event) && tryPaste(event.dataTransfer, slice),
      handleDOMEvents: { cut, focus: preload },
    },
    view() {
      // The first screen is not on the display until the frame after the one that draws it.
      let frame = cleaner.get() ? 0 : requestAnimationFrame(() => (frame = requestAnimationFrame(preload)))
      return { destroy: () => void (frame && cancelAnimationFrame(frame)) }
    },
    appendTransaction(transactions, _, state) {
      const isBrought = ['paste', 'drop'].includes(transactions[0].getMeta('uiEvent'))
      const tr = isBrought && origin === 'foreign' ? removeTemporaryImages(transactions, state) : null
      // Those images are being uploaded now, and a second paste would upload them again.
      if (tr) uncleaned = undefined
      return tr
    },
  })
}

/** Makes clean structure of Markdown and HTML that are pasted or dropped, and copies Markdown as plain text. */
export const Clipboard = Extension.create<ClipboardOptions>({
  name: 'clipboard',
  priority: 105,

  addOptions: () => ({ onError: (error) => console.error(error), cleaner: { get: () => undefined } }),

  addProseMirrorPlugins() {
    return [clipboard(this.editor, this.options)]
  },
})
