import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import { checkPage } from '../parser/diagnostics/page.ts'
import type { Known } from '../parser/diagnostics/rule.ts'
import type { Page } from '../schema/page.ts'
import { headingsOf } from './tools/headings.ts'

export type { Known }

/**
 * What ReadMe cannot show on a page, or would show other than was meant, in the order of the text. After an edit, only
 * the sections that it touched are looked at again.
 */
export function diagnosticsOf(page: Page, known: Known = {}): Diagnostic[] {
  const headingIds = (): string[] => headingsOf(page.doc).map(({ slug }) => slug)
  return checkPage(page, { dialect: page.language.dialect, known, headingIds })
}
