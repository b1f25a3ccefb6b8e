import { byKey, type Grammar } from '../grammar.ts'
import type { Section } from '../sections.ts'
import { RuleContext } from './context.ts'
import type { Rule } from './rule.ts'
import { SectionCheck } from './section-check.ts'

/** Rules by the type of node that they look at. */
export type RuleIndex = ReadonlyMap<string, Rule[]>

/** Indexes some rules. */
export function indexRules(rules: readonly Rule[]): RuleIndex {
  return byKey(rules.flatMap((rule) => rule.types.map((type) => [type, rule] as const)))
}

type Checked = Pick<Section, 'text' | 'nodes'>

const checks = new WeakMap<RuleIndex, WeakMap<Checked, SectionCheck>>()

/** Runs rules over a section. The result is cached until an edit touches the section. */
export function checkSection(section: Checked, grammar: Grammar, rules: RuleIndex): SectionCheck {
  const cache = checks.get(rules) ?? new WeakMap<Checked, SectionCheck>()
  checks.set(rules, cache)
  const cached = cache.get(section)
  if (cached) return cached
  const check = new SectionCheck(section.text, grammar)
  function visit(context: RuleContext): void {
    for (const rule of rules.get(context.node.type) ?? []) rule.check(context.node, context)
    context.children().forEach(visit)
  }
  section.nodes.forEach((_, index) => visit(new RuleContext(check, section.nodes, index)))
  cache.set(section, check)
  return check
}
