import type { Command, KeyboardShortcutCommand } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { EditorState, type Transaction } from '@tiptap/pm/state'
import { Mapping } from '@tiptap/pm/transform'

/** A change to the document or the selection. When it returns `false`, whatever it began is thrown away. */
export type Edit = (tr: Transaction) => boolean

/** A state with the document and selection that a transaction has reached, and no plugins. */
export function stateAfter({ doc, selection, storedMarks }: Transaction): EditorState {
  return EditorState.create({ doc, selection, storedMarks })
}

/** Copies what was done in `trial`, which started where `tr` stands. */
export function adopt(tr: Transaction, trial: Transaction): void {
  for (const step of trial.steps) tr.step(step)
  if (trial.selectionSet) tr.setSelection(trial.selection.map(tr.doc, new Mapping()))
  if (trial.storedMarksSet) tr.setStoredMarks(trial.storedMarks)
}

/** Makes an edit wholly or not at all. */
export function attempt(tr: Transaction, edit: Edit): boolean {
  const trial = stateAfter(tr).tr
  if (!edit(trial)) return false
  adopt(tr, trial)
  return true
}

/** Keeps a transaction apart, in the undo history, from the typing before and after it. */
export function ownUndoStep(tr: Transaction): Transaction {
  // The history groups changes that are close in time.
  return closeHistory(tr).setTime(1)
}

/** An edit as a command that undoes in one step. */
export function command(edit: Edit): Command {
  return ({ tr, dispatch }) => {
    if (!dispatch) return edit(stateAfter(tr).tr)
    if (!attempt(tr, edit)) return false
    ownUndoStep(tr).scrollIntoView()
    return true
  }
}

/** A key that makes the first of some edits that applies. */
export function key(...edits: Edit[]): KeyboardShortcutCommand {
  return ({ editor }) =>
    edits.some((edit) => {
      const { tr } = editor.state
      if (!edit(tr)) return false
      if (tr.docChanged || tr.selectionSet || tr.storedMarksSet) editor.view.dispatch(tr.scrollIntoView())
      return true
    })
}
