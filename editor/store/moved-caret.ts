import { Extension } from '@tiptap/core'
import { Plugin, type Transaction } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'

interface Point {
  node: Node
  offset: number
}

type Ends = [anchor: Point, head: Point]

/** The browser's selection, if the writer is in the editor. */
function endsOf(view: EditorView): Ends | undefined {
  const selection = view.hasFocus() ? view.dom.ownerDocument.getSelection() : null
  if (!selection?.anchorNode || !selection.focusNode) return
  return [
    { node: selection.anchorNode, offset: selection.anchorOffset },
    { node: selection.focusNode, offset: selection.focusOffset },
  ]
}

const areSame = (ends: Ends, others?: Ends): boolean =>
  ends.every(({ node, offset }, index) => node === others?.[index].node && offset === others[index].offset)

/** The text that a point is in and the nodes on each side. If these change, the point may be another place. */
const surroundingsOf = ({ node, offset }: Point): unknown[] => [
  node.isConnected,
  node.nodeValue,
  node.childNodes[offset - 1],
  node.childNodes[offset],
]

/** Whether a transaction was not caused by the writer: a slice of a long page, colours, marks, or another writer's edit. */
function isBackground(tr: Transaction): boolean {
  if (tr.scrolledIntoView || tr.getMeta('focus')) return false
  return tr.getMeta('addToHistory') === false || !(tr.docChanged || tr.selectionSet)
}

/**
 * The browser reports a moved caret a moment after the click or key, and ProseMirror puts it back if it redraws in
 * between. This moves it there again, unless the redraw has changed that very place.
 */
export const MovedCaret = Extension.create<object, { reported?: Ends }>({
  name: 'readmeMovedCaret',

  addStorage: () => ({}),

  addProseMirrorPlugins() {
    const view = (editorView: EditorView) => {
      const { ownerDocument } = editorView.dom
      const note = () => void (this.storage.reported = endsOf(editorView))
      ownerDocument.addEventListener('selectionchange', note)
      return { destroy: () => ownerDocument.removeEventListener('selectionchange', note) }
    }
    return [new Plugin({ view })]
  },

  dispatchTransaction({ transaction, next }) {
    const { view } = this.editor
    const moved = isBackground(transaction) && !view.composing ? endsOf(view) : undefined
    if (!moved || areSame(moved, this.storage.reported)) return next(transaction)
    const before = moved.flatMap(surroundingsOf)
    next(transaction)
    if (view.isDestroyed || !view.hasFocus() || areSame(moved, endsOf(view))) return
    if (moved.flatMap(surroundingsOf).some((each, index) => each !== before[index])) return
    const [anchor, head] = moved
    view.dom.ownerDocument.getSelection()?.setBaseAndExtent(anchor.node, anchor.offset, head.node, head.offset)
  },
})
