import type { ChainedCommands, Editor } from '@tiptap/core'
import { ownUndoStep } from '../extensions/editing/edit.ts'
import { leaveCaret } from '../extensions/editing/leave-caret.ts'

/** Some commands, added to a chain. */
export type ChainEdit = (chain: ChainedCommands) => ChainedCommands

/**
 * Runs commands as an undo step of their own, apart from the typing before and after, and focuses the page. The
 * selection stays, for formatting that more may follow, and for a form that is about to open on it.
 */
export function runOnSelection(editor: Editor, edit: ChainEdit): void {
  // Not the `focus` command, which waits a frame: a quick next key would be lost.
  editor.view.focus()
  edit(editor.chain())
    .command(({ tr }) => !!ownUndoStep(tr).scrollIntoView())
    .run()
}

/** Runs what a menu, button or panel does. It leaves a caret, so that the next key replaces nothing. */
export function runEdit(editor: Editor, edit: ChainEdit): void {
  runOnSelection(editor, (chain) => edit(chain).command(({ tr }) => leaveCaret(tr)))
}

/** Focuses the page with a caret, where there is no edit and nothing is to scroll: before a form opens, or as it closes. */
export function focusWithCaret(view: Editor['view']): void {
  const { tr } = view.state
  if (leaveCaret(tr) && tr.selectionSet) view.dispatch(tr)
  view.focus()
}
