import type { Node, Schema } from '@tiptap/pm/model'
import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { all, flatten, rename } from '../editing/pasted-html.ts'
import { withoutBold } from '../emphasis/without-bold.ts'
import { isPipesOnly } from './edits.ts'
import { pipeShaped } from './pipe-shape.ts'

function cleanTables(body: HTMLElement, schema: Schema): void {
  for (const caption of all(body, 'table > caption')) caption.parentElement!.before(rename(caption, 'div'))
  // ProseMirror's DOM parser would move blocks out of a cell that can hold only one paragraph.
  if (isPipesOnly(schema)) all(body, 'td, th').forEach(flatten)
}

/**
 * Unwraps a one-cell table, which spreadsheets use for a single value and emails for layout. Other tables get the shape
 * of a pipe table.
 */
function tidyTable(table: Node): readonly Node[] {
  if (table.childCount === 1 && table.child(0).childCount < 2) return table.child(0).firstChild?.children ?? []
  const shaped = pipeShaped(table)
  return [shaped.copy(shaped.content.replaceChild(0, withoutBold(shaped.child(0))))]
}

/** Reshapes pasted tables so that they can be saved as pipe tables. */
export const pastedTables: PastedHtmlRules = { beforeParsing: cleanTables, tidy: { table: tidyTable } }
