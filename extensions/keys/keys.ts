import { Extension } from '@tiptap/core'
import type { Transaction } from '@tiptap/pm/state'
import { ReplaceStep } from '@tiptap/pm/transform'
import { isEmptyParagraph } from '../../schema/traits.ts'
import { isRichEdit } from '../editing/changes.ts'
import { key } from '../editing/edit.ts'
import { backspaceKeys, deleteKeys } from '../editing/key-names.ts'
import { continueFromBlock, leaveBlock, leaveContainer, newLineInLiteral, splitOutwards } from './enter.ts'
import { deleteAtEdge } from './join.ts'
import { tabKey } from './tab.ts'
import { leaveTitle, unwrapAtStart } from './title.ts'

/** Whether a writer only took something away. ProseMirror may leave an empty paragraph in its place. */
function isDeletion(tr: Transaction): boolean {
  return (
    isRichEdit(tr) &&
    tr.steps.every((step) => step instanceof ReplaceStep && step.slice.content.content.every(isEmptyParagraph))
  )
}

/** What keys do when no node's own handler takes them. It is listed before the nodes, so that it runs after them. */
export const BlockKeys = Extension.create({
  name: 'blockKeys',

  addKeyboardShortcuts() {
    return {
      Enter: key(leaveTitle, newLineInLiteral, continueFromBlock, leaveContainer, splitOutwards),
      'Mod-Enter': key(leaveBlock),
      Tab: tabKey(1),
      'Shift-Tab': tabKey(-1),
      ...backspaceKeys(key(unwrapAtStart, (tr) => deleteAtEdge(tr, -1))),
      ...deleteKeys(key((tr) => deleteAtEdge(tr, 1))),
    }
  },

  // TipTap takes the structure off a page that was all selected and has no text after a change. That suits a deletion,
  // but a self-closed tag or an empty container can also arrive by a paste, a command or undo.
  dispatchTransaction({ transaction, next }) {
    next(
      transaction.docChanged && !isDeletion(transaction)
        ? transaction.setMeta('preventClearDocument', true)
        : transaction,
    )
  },
})
