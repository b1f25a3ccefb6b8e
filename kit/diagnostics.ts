import { CHECKS } from '../extensions/checks.ts'
import { indexRules, type RuleIndex } from '../parser/diagnostics/check.ts'
import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import { checkPage } from '../parser/diagnostics/page.ts'
import type { Known } from '../parser/diagnostics/rule.ts'
import type { Parse } from '../parser/sections.ts'
import type { Language } from '../schema/language.ts'
import type { Page } from '../schema/page.ts'
import { headingsOf } from './headings.ts'

export type { Known }
export { fixAll } from './fix-all.ts'

/** What checking needs of a page. Only the headings are read from its document. */
export type ParsedPage = Parse & Pick<Page, 'language' | 'doc'>

const indexes = new WeakMap<Language, RuleIndex>()

/** The rules of a language's dialect and syntaxes. */
export function rulesOf(language: Language): RuleIndex {
  const { dialect, syntaxes } = language
  const rules =
    indexes.get(language) ?? indexRules([...CHECKS[dialect], ...syntaxes.flatMap((syntax) => syntax.rules ?? [])])
  indexes.set(language, rules)
  return rules
}

/**
 * What ReadMe cannot show on a page, or would show other than was meant, in the order of the text. After an edit, only
 * the sections that it touched are looked at again.
 */
export function diagnosticsOf(page: ParsedPage, known: Known = {}, rules = rulesOf(page.language)): Diagnostic[] {
  const headingIds = (): string[] => headingsOf(page.doc).map(({ slug }) => slug)
  return checkPage(page, { grammar: page.language.grammar, rules, known, headingIds })
}
