import type { PastedHtmlRules } from '../schema/editing-rules.ts'
import { pastedEmoji } from './emoji/paste.ts'
import { pastedFigures } from './figure/paste.ts'
import { pastedFootnotes } from './footnote/paste.ts'
import { pastedTasks } from './list/paste.ts'
import { pastedTables } from './table/paste.ts'

/**
 * How the built-in features are found in pasted HTML. The rules are listed apart from the features' `Syntax` objects, so
 * that they are not needed to show a page. They hold in every dialect: one that makes a node asks the schema for it.
 */
export const PASTED_HTML_RULES: readonly PastedHtmlRules[] = [
  pastedEmoji,
  pastedFootnotes,
  pastedTasks,
  pastedFigures,
  pastedTables,
]
