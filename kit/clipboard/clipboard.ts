import { type Editor, Extension } from '@tiptap/core'
import { DOMSerializer, type Schema } from '@tiptap/pm/model'
import { Plugin, PluginKey } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { crossesLiteral, deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { cleanHtml } from './clean-html.ts'
import { markdownOfSlice } from './copy.ts'
import { paste } from './paste.ts'
import { plainSlice } from './plain-text.ts'
import { removeTemporaryImages } from './temporary-images.ts'
import { tidySlice } from './tidy-slice.ts'

/** Marks HTML that this editor wrote, which is read back as it is. */
const OWN = 'data-rme-copy'

function markingSerializer(schema: Schema): DOMSerializer {
  const plain = DOMSerializer.fromSchema(schema)
  const marking = new DOMSerializer(plain.nodes, plain.marks)
  marking.serializeFragment = (...given) => {
    const dom = plain.serializeFragment(...given)
    dom.firstElementChild?.setAttribute(OWN, '')
    return dom
  }
  return marking
}

/** ProseMirror's own cut would join what is left of literal text with the prose at the other end. */
function cutAcrossLiteral(view: EditorView, event: ClipboardEvent): boolean {
  const { tr, selection } = view.state
  if (!view.editable || !event.clipboardData || !crossesLiteral(selection)) return false
  const { dom, text } = view.serializeForClipboard(selection.content())
  event.preventDefault()
  event.clipboardData.setData('text/html', dom.innerHTML)
  event.clipboardData.setData('text/plain', text)
  deleteSelection(tr)
  view.dispatch(tr.scrollIntoView().setMeta('uiEvent', 'cut'))
  return true
}

function clipboard(editor: Editor): Plugin {
  // ProseMirror reads a paste or a drop through several props in turn, and only the first knows what it is.
  let reading: 'plain' | 'own' | 'foreign' | undefined
  let origin = reading
  return new Plugin({
    key: new PluginKey('clipboard'),
    props: {
      clipboardSerializer: markingSerializer(editor.schema),
      clipboardTextSerializer: (slice, view) => markdownOfSlice(view.state, slice),
      clipboardTextParser(text, $context, isPlain) {
        reading = isPlain ? 'plain' : undefined
        return plainSlice(text, $context)
      },
      transformPastedHTML(html, view) {
        reading = new RegExp(`<[^>]* ${OWN}=`).test(html) ? 'own' : 'foreign'
        return reading === 'own' ? html : cleanHtml(html, view.state.schema)
      },
      transformPasted(slice, view) {
        origin = reading
        reading = undefined
        return origin === 'foreign' ? tidySlice(slice, view.state.schema) : slice
      },
      handlePaste: (_, event, slice) => paste(editor, { data: event.clipboardData, slice, origin }),
      handleDOMEvents: { cut: cutAcrossLiteral },
    },
    appendTransaction(transactions, _, state) {
      const isBrought = ['paste', 'drop'].includes(transactions[0].getMeta('uiEvent'))
      return isBrought && origin === 'foreign' ? removeTemporaryImages(transactions, state) : null
    },
  })
}

/** Pastes Markdown and HTML as clean structure, and copies Markdown as plain text. */
export const Clipboard = Extension.create({
  name: 'clipboard',
  priority: 105,

  addProseMirrorPlugins() {
    return [clipboard(this.editor)]
  },
})
