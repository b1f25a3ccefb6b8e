import type { ChainedCommands, Editor } from '@tiptap/core'
import { ownUndoStep } from '../../extensions/editing/edit.ts'

/** Some commands, added to a chain. */
export type ChainEdit = (chain: ChainedCommands) => ChainedCommands

/** Runs commands as an undo step of their own, apart from the typing before and after, and focuses the page. */
export function runEdit(editor: Editor, edit: ChainEdit): void {
  // Not the `focus` command, which waits a frame: a quick next key would be lost.
  editor.view.focus()
  edit(editor.chain())
    .command(({ tr }) => !!ownUndoStep(tr).scrollIntoView())
    .run()
}
