import type { Editor, Range } from '@tiptap/core'
import { runEdit } from '../run-edit.ts'
import { setPanels } from '../panels.ts'
import type { Entry } from './entry.ts'

/** Does what an entry says. `typed` is the trigger and query, which go; undo brings them back as text. */
export function runEntry(editor: Editor, entry: Entry, typed?: Range): void {
  const edit = entry.questions ? undefined : entry.edit
  runEdit(editor, (chain) => {
    if (typed) {
      chain.command(({ tr }) => {
        // Not deleteRange, which would take a block that has no other text.
        tr.delete(typed.from, typed.to)
        return true
      })
    }
    return edit?.(chain, {}) ?? chain
  })
  if (entry.questions) setPanels(editor, { dialog: { kind: 'ask', entry } })
  else entry.open?.(editor)
}
