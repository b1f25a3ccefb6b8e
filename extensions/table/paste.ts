import type { Node, Schema } from '@tiptap/pm/model'
import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { all, flatten, rename } from '../editing/pasted-html.ts'
import { withoutBold } from '../emphasis/without-bold.ts'
import { isPipesOnly } from './edits.ts'
import { pipeShaped } from './pipe-shape.ts'

function cleanTables(body: HTMLElement, schema: Schema): void {
  for (const caption of all(body, 'table > caption')) caption.parentElement!.before(rename(caption, 'div'))
  // The parser would move blocks out of a cell that can hold one paragraph only.
  if (isPipesOnly(schema)) all(body, 'td, th').forEach(flatten)
}

/** A table of one cell is how spreadsheets give a value, and how mail lays out a page. */
function tidyTable(table: Node): readonly Node[] {
  if (table.childCount === 1 && table.child(0).childCount < 2) return table.child(0).firstChild?.children ?? []
  const shaped = pipeShaped(table)
  return [shaped.copy(shaped.content.replaceChild(0, withoutBold(shaped.child(0))))]
}

export const pastedTables: PastedHtmlRules = { beforeParsing: cleanTables, tidy: { table: tidyTable } }
