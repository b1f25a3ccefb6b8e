import type { Command } from '@tiptap/core'
import { traitsOf } from '../../schema/traits.ts'
import { listKindOf } from '../list/kind.ts'
import { openParagraph } from './insert-block.ts'
import { splitLineInCell } from './lines.ts'
import { selectedSpan } from './selected.ts'
import { isBreak, isProse } from './structure.ts'

/** Chooses the line that a `/` entry changes: this one if the caret is at its start, and otherwise a new one. */
export const startLine: Command = ({ tr }) => {
  if (isBreak(tr.selection.$from.nodeBefore)) splitLineInCell(tr)
  const { $to } = selectedSpan(tr.selection)
  const container = $to.depth ? $to.node(-1) : $to.parent
  const canChange = isProse($to.parent) && !traitsOf(container).singleParagraph
  return (tr.selection.empty && canChange && $to.parentOffset === 0) || openParagraph(tr, $to.pos, 1)
}

/** Makes the line a paragraph or a heading. */
export function setLineType(name: 'paragraph' | 'heading', level?: number): Command {
  return ({ tr, commands }) => {
    const { type, attrs } = tr.selection.$from.parent
    // If the line has that type already, TipTap's setNode would lift it out of its container.
    return (
      (type.name === name && attrs.level === level && !listKindOf(tr.selection)) || commands.setNode(name, { level })
    )
  }
}
