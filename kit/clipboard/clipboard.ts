import { type Editor, Extension } from '@tiptap/core'
import { DOMSerializer, Fragment, type Schema, Slice } from '@tiptap/pm/model'
import { NodeSelection, Plugin, PluginKey, TextSelection } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { crossesBoundary, deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { Gap, isGap } from '../../extensions/editing/stops.ts'
import { deleteAtEdge } from '../../extensions/keys/join.ts'
import { notesFor, withAddresses, withReferences } from './copied-references.ts'
import { copiedText } from './copy.ts'
import { cleanHtml } from './html/clean-html.ts'
import { plainSlice } from './insert-slice.ts'
import { paste, type Pasted } from './paste.ts'
import { removeTemporaryImages } from './temporary-images.ts'
import { tidySlice } from './tidy-slice.ts'

/** Marks HTML that an editor of ours wrote. Its value names the types of that editor's schema. */
const OWN = 'data-rme-copy'

/** Holds, as JSON, the footnotes that a copy calls. They are not a part of the slice, which a drag would move. */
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

/** ProseMirror's own cut would join text through a boundary, and leave a component with no place for the caret. */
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

function clipboard(editor: Editor, onError: (error: Error) => void): Plugin {
  // ProseMirror reads a paste or a drop through several props in turn, and only the first knows what it is.
  let reading: Pasted['origin']
  let origin = reading
  let notes = Fragment.empty

  function tryPaste(data: DataTransfer | null, slice: Slice): boolean {
    try {
      return paste(editor, { data, slice, origin, notes: notes.content })
    } catch (error) {
      // Such as a text over the size limit, which the browser must not paste either.
      onError(error as Error)
      return true
    }
  }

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
        return reading === 'foreign' ? cleanHtml(html, view.state.schema) : html
      },
      transformPasted(slice, view) {
        origin = reading
        reading = undefined
        const { schema, doc } = view.state
        notes = origin === 'own' ? withReferences(new Slice(notes, 0, 0), doc, notes).content : Fragment.empty
        return origin === 'foreign' ? tidySlice(slice, schema) : withReferences(slice, doc, notes)
      },
      handlePaste: (_, event, slice) => tryPaste(event.clipboardData, slice),
      handleDrop: (view, event, slice) => placeCaretForDrop(view, event) && tryPaste(event.dataTransfer, slice),
      handleDOMEvents: { cut },
    },
    appendTransaction(transactions, _, state) {
      const isBrought = ['paste', 'drop'].includes(transactions[0].getMeta('uiEvent'))
      return isBrought && origin === 'foreign' ? removeTemporaryImages(transactions, state) : null
    },
  })
}

/** Makes clean structure of Markdown and HTML that are pasted or dropped, and copies Markdown as plain text. */
export const Clipboard = Extension.create<{ onError(error: Error): void }>({
  name: 'clipboard',
  priority: 105,

  addOptions: () => ({ onError: (error) => console.error(error) }),

  addProseMirrorPlugins() {
    return [clipboard(this.editor, this.options.onError)]
  },
})
