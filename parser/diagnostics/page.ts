import type { Dialect } from '../nodes.ts'
import type { Parse } from '../sections.ts'
import { checkSection } from './check.ts'
import { severityOf } from './codes.ts'
import type { Diagnostic } from './diagnostic.ts'
import { type Facts, type Finding, type Known, offsetsOf, type Surroundings } from './rule.ts'

/** How to check a page. */
export interface CheckOptions {
  dialect: Dialect
  known: Known
  /** The ids of its headings. It is asked only when a link needs them. */
  headingIds(): string[]
}

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** What two names have in common when ReadMe takes them for the same. `<Support_hours />` finds `SupportHours`. */
const KEYS: Record<keyof Known, (name: string) => string> = {
  components: lettersOf,
  variables: (name) => name,
  glossary: (term) => term.toLowerCase(),
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}

function nameFinder(known: Known, facts: Facts[]): Surroundings['defines'] {
  const exported = new Set(facts.flatMap(({ exports }) => exports))
  const keys: Partial<Record<keyof Known, Set<string>>> = {}
  return (kind, name) => {
    if (kind === 'components' && exported.has(name)) return true
    return known[kind] && (keys[kind] ??= new Set(known[kind].map(KEYS[kind]))).has(KEYS[kind](name))
  }
}

function idFinder(ids: string[], dialect: Dialect): Surroundings['closestId'] {
  const exact = new Set(ids)
  const loose = new Map(ids.toReversed().map((id) => [lettersOf(id), id]))
  return (fragment) => {
    // Sites that show GFM differ in whether case counts, so there it gets the benefit of the doubt.
    if (exact.has(fragment) || (dialect === 'gfm' && exact.has(fragment.toLowerCase()))) return fragment
    // Older pages link to headings with `section-` in front.
    return loose.get(lettersOf(fragment.replace(/^section-/, '')))
  }
}

function toDiagnostic({ code, at, message, fix }: Finding, base: number): Diagnostic {
  const [from, to] = offsetsOf(at)
  const diagnostic: Diagnostic = { code, severity: severityOf(code), message, from: base + from, to: base + to }
  if (!fix) return diagnostic
  const edits = fix.edits.map((edit) => ({ ...edit, from: base + edit.from, to: base + edit.to }))
  return { ...diagnostic, fix: { label: fix.label, edits } }
}

/** Puts together what was found in each section, and settles what depends on the whole page. */
export function checkPage({ sections, starts }: Parse, { dialect, known, headingIds }: CheckOptions): Diagnostic[] {
  const checks = sections.map((section) => checkSection(section, dialect))
  const facts = checks.map((check) => check.facts)
  const ids = once(() => idFinder([...headingIds(), ...facts.flatMap((own) => own.ids)], dialect))
  const definitions = once(() => {
    const all = facts.flatMap((own) => own.definitions)
    return new Map(all.toReversed().map((definition) => [definition.identifier, definition]))
  })
  let index = 0
  const page: Surroundings = {
    defines: nameFinder(known, facts),
    closestId: (fragment) => ids()(fragment),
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
