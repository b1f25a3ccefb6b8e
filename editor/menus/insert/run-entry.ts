import type { Editor, Range } from '@tiptap/core'
import { NodeSelection, type Transaction } from '@tiptap/pm/state'
import { continueAfter } from '../../../extensions/editing/insert-block.ts'
import type { SyntaxCommand } from '../../../schema/syntax-menus.ts'
import { runEdit, runOnSelection } from '../../run-edit.ts'
import { editTitle, openSettings } from '../../views/index.ts'
import { setPanels } from '../panels.ts'

/** After a block that takes no text, the writer goes on in a new paragraph. */
function leaveSelectedBlock(tr: Transaction): true {
  const { selection } = tr
  if (selection instanceof NodeSelection && selection.node.isBlock) continueAfter(tr, selection.from)
  return true
}

/**
 * Does what an entry says, or opens its submenu or questions. `typed` is the trigger and query, which are deleted in the
 * same undo step. `answers` are given once the questions have been asked.
 */
export function runEntry(
  editor: Editor,
  entry: SyntaxCommand,
  { typed, answers }: { typed?: Range; answers?: Record<string, string> } = {},
): void {
  const needsDialog = !answers && !!(entry.questions ?? entry.submenu)
  const keepsSelection = needsDialog ? !!entry.submenu : !!entry.run || entry.opensForm
  const runChain = keepsSelection ? runOnSelection : runEdit
  runChain(editor, (chain) => {
    // Not deleteRange, which would also delete a block that has no other text.
    if (typed) chain.command(({ tr }) => !!tr.delete(typed.from, typed.to))
    if (needsDialog) return chain
    entry.edit?.(chain, answers ?? {})
    return keepsSelection ? chain : chain.command(({ tr }) => leaveSelectedBlock(tr))
  })
  if (needsDialog) return void setPanels(editor, { dialog: { kind: 'entry', entry } })
  const { $from } = editor.state.selection
  if (entry.opensForm) openSettings(editor)
  else if (entry.editsTitle && $from.depth > 1) editTitle(editor, $from.before(-1))
  entry.run?.(editor)
}
