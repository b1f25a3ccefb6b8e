import { Extension } from '@tiptap/core'
import { key } from '../editing/edit.ts'
import { backspaceKeys, deleteKeys } from '../editing/key-names.ts'
import { continueFromBlock, leaveBlock, leaveContainer, newLineInLiteral, splitOutwards } from './enter.ts'
import { deleteAtEdge } from './join.ts'
import { pressTab } from './tab.ts'

/** What keys do when no node's own handler takes them. It is listed before the nodes, so that it runs after them. */
export const BlockKeys = Extension.create({
  name: 'blockKeys',

  addKeyboardShortcuts() {
    return {
      Enter: key(newLineInLiteral, continueFromBlock, leaveContainer, splitOutwards),
      'Mod-Enter': key(leaveBlock),
      Tab: () => pressTab(this.editor, 1),
      'Shift-Tab': () => pressTab(this.editor, -1),
      ...backspaceKeys(key((tr) => deleteAtEdge(tr, -1))),
      ...deleteKeys(key((tr) => deleteAtEdge(tr, 1))),
    }
  },
})
