import { strictRules } from '../extensions/strict/check.ts'
import type { RuleIndex } from '../parser/diagnostics/check.ts'
import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import type { Known } from '../parser/diagnostics/rule.ts'
import type { Language } from '../schema/language.ts'
import { diagnosticsOf, type ParsedPage } from './diagnostics.ts'
import { isCheckedStrictly } from './features.ts'

// Apart from diagnostics.ts, since it brings a JavaScript parser that a page which is not checked strictly never needs.

const indexes = new WeakMap<Language, Map<boolean, RuleIndex>>()

function strictRulesOf(language: Language, strict: boolean): RuleIndex {
  const known = indexes.get(language) ?? new Map<boolean, RuleIndex>()
  indexes.set(language, known)
  if (!known.has(strict)) known.set(strict, strictRules(language, strict))
  return known.get(strict)!
}

/** A page's diagnostics, with what its strict engine would reject. That replaces what else was found at the same place. */
export function strictDiagnosticsOf(page: ParsedPage, strict: boolean, known: Known = {}): Diagnostic[] {
  const others = diagnosticsOf(page, known)
  if (!isCheckedStrictly({ dialect: page.language.dialect, strict })) return others
  const rejected = diagnosticsOf(page, known, strictRulesOf(page.language, strict))
  const starts = new Set(rejected.map(({ from }) => from))
  return [...others.filter(({ from }) => !starts.has(from)), ...rejected].sort((a, b) => a.from - b.from || a.to - b.to)
}
