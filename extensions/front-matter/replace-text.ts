import type { ViewHandle } from '../../schema/view.ts'
import { diffText } from '../../serializer/diff.ts'
import { ownUndoStep } from '../editing/edit.ts'

/**
 * Gives the front matter another text by the smallest edits, and says whether it could. While `typing`, the changes that
 * follow one another are one undo step.
 */
export function replaceText(view: ViewHandle, text: string | undefined, typing = false): boolean {
  const { editorView } = view.context
  const pos = view.getPos()
  if (text === undefined || pos === undefined || !editorView.editable) return false
  const { tr } = editorView.state
  for (const { from, to, insert } of diffText(view.node.textContent, text).toReversed())
    tr.insertText(insert, pos + 1 + from, pos + 1 + to)
  if (tr.docChanged) editorView.dispatch(typing ? tr : ownUndoStep(tr))
  return true
}
