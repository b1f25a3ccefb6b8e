import { EditorSelection, type Transaction } from '@codemirror/state'
import { type EditorView, ViewPlugin } from '@codemirror/view'

type Ends = [anchorNode: Node, anchorOffset: number, focusNode: Node, focusOffset: number]

/** The browser's selection, if the writer is in the text. */
function endsOf({ contentDOM, hasFocus }: EditorView): Ends | undefined {
  const selection = hasFocus ? contentDOM.ownerDocument.getSelection() : null
  if (!selection?.anchorNode || !selection.focusNode) return
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection
  if (!contentDOM.contains(anchorNode) || !contentDOM.contains(focusNode)) return
  return [anchorNode, anchorOffset, focusNode, focusOffset]
}

/** Remembers the selection that the browser last reported, for `withMovedCaret`. */
export const reportedCaret = ViewPlugin.define((view) => {
  const { ownerDocument } = view.dom
  const note = () => void (plugin.ends = endsOf(view))
  const plugin = {
    ends: undefined as Ends | undefined,
    destroy: () => ownerDocument.removeEventListener('selectionchange', note),
  }
  ownerDocument.addEventListener('selectionchange', note)
  return plugin
})

/** The selection that the browser has, and has not told CodeMirror of yet. */
function unreportedSelection(view: EditorView): EditorSelection | undefined {
  const ends = view.composing ? undefined : endsOf(view)
  const reported = view.plugin(reportedCaret)?.ends
  if (!ends || ends.every((each, index) => each === reported?.[index])) return
  const [anchor, head] = [view.posAtDOM(ends[0], ends[1]), view.posAtDOM(ends[2], ends[3])]
  const { main } = view.state.selection
  // On focus the browser itself puts the caret at the very start, and CodeMirror is right to take that back.
  if ((anchor === 0 && head === 0) || (anchor === main.anchor && head === main.head)) return
  return EditorSelection.single(anchor, head)
}

/**
 * The browser reports a caret that a tap or a screen reader has moved a moment later, and CodeMirror puts the old one
 * back if it redraws in between: for colours, underlines, a new value, or another writer's caret or edit. This gives
 * the transaction, followed by one that moves the caret if that is needed.
 */
export function withMovedCaret(view: EditorView, tr: Transaction): Transaction[] {
  const moved = tr.selection ? undefined : unreportedSelection(view)
  return moved ? [tr, tr.state.update({ selection: moved.map(tr.changes), userEvent: 'select' })] : [tr]
}
