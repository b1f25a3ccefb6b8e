import type { ChainedCommands, Editor, Range } from '@tiptap/core'
import { NodeSelection } from '@tiptap/pm/state'
import { continueAfter } from '../../../extensions/editing/insert-block.ts'
import { runEdit, runOnSelection } from '../run-edit.ts'
import { setPanels } from '../panels.ts'
import type { Entry } from './entry.ts'

/** Adds an entry's commands to a chain. After a block that takes no text, the writer goes on in a new paragraph. */
export function insertEntry(chain: ChainedCommands, entry: Entry, answers: Record<string, string>): ChainedCommands {
  return (entry.edit?.(chain, answers) ?? chain).command(({ tr }) => {
    const { selection } = tr
    if (selection instanceof NodeSelection && selection.node.isBlock) continueAfter(tr, selection.from)
    return true
  })
}

/** Does what an entry says. `typed` is the trigger and query, which go; undo brings them back as text. */
export function runEntry(editor: Editor, entry: Entry, typed?: Range): void {
  const run = entry.open ? runOnSelection : runEdit
  run(editor, (chain) => {
    if (typed) {
      chain.command(({ tr }) => {
        // Not deleteRange, which would take a block that has no other text.
        tr.delete(typed.from, typed.to)
        return true
      })
    }
    if (entry.questions) return chain
    return entry.open ? (entry.edit?.(chain, {}) ?? chain) : insertEntry(chain, entry, {})
  })
  if (entry.questions) setPanels(editor, { dialog: { kind: 'ask', entry } })
  else entry.open?.(editor)
}
