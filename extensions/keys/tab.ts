import type { KeyboardShortcutCommand } from '@tiptap/core'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { isInTable } from '@tiptap/pm/tables'
import { isLiteral } from '../../schema/traits.ts'
import { key } from '../editing/edit.ts'
import type { Direction } from '../editing/stops.ts'
import { indentItems, outdentItems, selectedItems } from '../list/edits.ts'

/** One level of indentation as some code has it: a tab, or the fewest spaces that start a line. */
function indentationOf(text: string): string {
  if (/^\t/m.test(text)) return '\t'
  return /^ {4}/m.test(text) && !/^ {2}(?! {2})/m.test(text) ? '    ' : '  '
}

/** Indents or outdents the selected lines of literal text. At a caret, Tab types one level. */
function indentLines(tr: Transaction, direction: Direction): boolean {
  const { $from, $to, empty } = tr.selection
  if (!(tr.selection instanceof TextSelection) || !$from.sameParent($to)) return false
  if (!isLiteral($from.parent) || $from.parent.isInline) return false
  const text = $from.parent.textContent
  const level = indentationOf(text)
  if (empty && direction > 0) return !!tr.insertText(level)
  const first = text.slice(0, $from.parentOffset).lastIndexOf('\n') + 1
  const last = empty ? $to.parentOffset : $to.parentOffset - 1
  const starts = [first]
  for (let end = text.indexOf('\n', first); end >= 0 && end < last; end = text.indexOf('\n', end + 1))
    starts.push(end + 1)
  for (const start of starts.toReversed()) {
    const pos = $from.start() + start
    if (direction < 0) tr.delete(pos, pos + /^\t|^ */.exec(text.slice(start, start + level.length))![0].length)
    else if (text[start] !== '\n') tr.insertText(level, pos)
  }
  return true
}

/** Tab (1) or Shift-Tab (-1) in code or a list, innermost first. It does not apply if nothing can be indented. */
export function indentKey(direction: Direction): KeyboardShortcutCommand {
  return key((tr) => indentLines(tr, direction), direction > 0 ? indentItems : outdentItems)
}

/** Indents or outdents. An item that cannot be nested keeps the focus all the same, and anywhere else the focus moves. */
export function tabKey(direction: Direction): KeyboardShortcutCommand {
  return (props) =>
    indentKey(direction)(props) || (!isInTable(props.editor.state) && !!selectedItems(props.editor.state.tr))
}
