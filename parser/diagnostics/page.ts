import type { Grammar } from '../grammar.ts'
import type { Parse } from '../sections.ts'
import { checkSection, type RuleIndex } from './check.ts'
import type { Diagnostic } from './diagnostic.ts'
import { type Facts, type Finding, type Known, lettersOf, offsetsOf, type PageFacts } from './rule.ts'

/** How to check a page. */
export interface CheckOptions {
  grammar: Grammar
  rules: RuleIndex
  known: Known
  /** Returns the ids of the page's headings. Called only when a link needs them. */
  headingIds(): string[]
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}

function nameFinder(known: Known, facts: Facts[]): PageFacts['defines'] {
  const own = new Set(facts.flatMap(({ names }) => names.map(({ kind, name }) => `${kind} ${name}`)))
  const keys: Record<string, Set<string>> = {}
  return (kind, name, key = (same) => same) => {
    if (own.has(`${kind} ${name}`)) return true
    const names = known[kind]
    return names && (keys[kind] ??= new Set(names.map(key))).has(key(name))
  }
}

function toDiagnostic({ code, severity = 'warning', at, message, fix }: Finding, base: number): Diagnostic {
  const [from, to] = offsetsOf(at)
  const diagnostic: Diagnostic = { code, severity, message, from: base + from, to: base + to }
  if (!fix) return diagnostic
  const edits = fix.edits.map((edit) => ({ ...edit, from: base + edit.from, to: base + edit.to }))
  return { ...diagnostic, fix: { label: fix.label, edits } }
}

/** Collects the findings of each section, and runs the deferred checks that depend on the whole page. */
export function checkPage(
  { sections, starts }: Parse,
  { grammar, rules, known, headingIds }: CheckOptions,
): Diagnostic[] {
  const checks = sections.map((section) => checkSection(section, grammar, rules))
  const facts = checks.map((check) => check.facts)
  const ids = once(() => new Set([...headingIds(), ...facts.flatMap((own) => own.ids)]))
  const idsByLetters = once(() => new Map([...ids()].toReversed().map((id) => [lettersOf(id), id])))
  const definitions = once(() => {
    const all = facts.flatMap((own) => own.definitions)
    return new Map(all.toReversed().map((definition) => [definition.identifier, definition]))
  })
  let index = 0
  const page: PageFacts = {
    defines: nameFinder(known, facts),
    hasId: (id) => ids().has(id),
    similarId: (text) => idsByLetters().get(lettersOf(text)),
    definition: (identifier) => definitions().get(identifier),
    nextBlock: () => sections[index + 1]?.nodes[0],
    fenceRuns: { before: 0, total: facts.reduce((sum, own) => sum + own.fenceRuns.length, 0) },
  }

  const diagnostics: Diagnostic[] = []
  for (; index < checks.length; index++) {
    const { findings, questions } = checks[index]
    for (const finding of findings.concat(questions.flatMap((question) => question(page) || []))) {
      diagnostics.push(toDiagnostic(finding, starts[index]))
    }
    page.fenceRuns.before += facts[index].fenceRuns.length
  }
  return diagnostics.sort((a, b) => a.from - b.from || a.to - b.to)
}
