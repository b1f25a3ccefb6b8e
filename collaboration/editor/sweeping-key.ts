import type { EditorState, Transaction } from '@tiptap/pm/state'
import { getMarkdown, sourceAfter, sourcePage } from '../../kit/source.ts'
import { diffLists, singleEdit } from '../../serializer/diff.ts'

/** One key changes at most this many characters, also when it completes a pair or indents a line. */
const KEY = 8
/** Enter or Backspace turns one block into two or two into one, which makes three. */
const FEW_BLOCKS = 3

/** Whether a transaction is a key in raw mode that changes what many blocks mean, as a fence's third backtick does. */
export function isSweepingKey(tr: Transaction, state: EditorState): boolean {
  const hunks = diffLists(tr.before.children, tr.doc.children)
  if (hunks.reduce((sum, { oldFrom, oldTo, from, to }) => sum + oldTo - oldFrom + to - from, 0) <= FEW_BLOCKS)
    return false
  const { from, to, insert } = singleEdit(getMarkdown(state), sourceAfter(sourcePage(state), tr).text)
  return to - from + insert.length <= KEY
}
