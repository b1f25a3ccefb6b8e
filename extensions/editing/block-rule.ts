import { InputRule } from '@tiptap/core'
import type { Transaction } from '@tiptap/pm/state'
import { is } from '../../schema/traits.ts'
import { attempt } from './edit.ts'
import { caretOf, isBreak, isInWrapper, takesBlock } from './structure.ts'

/**
 * Removes the text from the start of a paragraph's line up to the caret. A line after a break becomes a paragraph of
 * its own, which is how a block is begun in a table's cell.
 */
export function takeLineStart(tr: Transaction, from: number): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !is($caret.parent, 'paragraph') || isInWrapper($caret)) return false
  if (from === $caret.start()) return !!tr.delete(from, $caret.pos)
  if (!isBreak(tr.doc.resolve(from).nodeBefore) || !takesBlock(tr.doc.resolve($caret.after()))) return false
  tr.delete(from - 1, $caret.pos).split(from - 1)
  return true
}

/** A rule for a marker that is typed at the start of a line. `edit` finds the caret there and the marker gone. */
export function blockRule(marker: RegExp, edit: (tr: Transaction, match: string[]) => boolean): InputRule {
  return new InputRule({
    find: new RegExp(`(?<=^|\\n)(?:${marker.source})$`, marker.flags),
    handler({ state, range, match }) {
      attempt(state.tr, (tr) => takeLineStart(tr, range.from) && edit(tr, match))
    },
  })
}
