import { isHistoryTransaction } from '@tiptap/pm/history'
import type { Node } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'

/** What differs between two documents, as a range in each. */
export interface Changed {
  before: [from: number, to: number]
  after: [from: number, to: number]
}

/** Whether a change was made here in rich mode, and not by opening, raw mode, undo or another writer. */
export function isRichEdit(tr: Transaction): boolean {
  const root: Transaction = tr.getMeta('appendedTransaction') ?? tr
  if (root.getMeta('markdownSource') || root.getMeta('y-sync$') || root.getMeta('addToHistory') === false) return false
  return tr.docChanged && !isHistoryTransaction(root)
}

/** What a writer's edits changed, for a plugin that tidies up after them. Nothing, for any other transactions. */
export function changedRanges(
  transactions: readonly Transaction[],
  before: EditorState,
  after: EditorState,
): Changed | undefined {
  const changes = transactions.filter((tr) => tr.docChanged)
  if (!changes.length || !changes.every(isRichEdit)) return
  return differingRanges(before.doc, after.doc)
}

/** The smallest ranges outside which two documents are the same, or nothing if they are equal. */
export function differingRanges(before: Node, after: Node): Changed | undefined {
  const start = before.content.findDiffStart(after.content)
  const end = start !== null && before.content.findDiffEnd(after.content)
  if (start === null || !end) return
  // In a run of equal characters the search from the end can pass the one from the start.
  const overlap = Math.max(0, start - Math.min(end.a, end.b))
  return { before: [start, end.a + overlap], after: [start, end.b + overlap] }
}
