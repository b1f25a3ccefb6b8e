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

const checks = new WeakMap<Section, { rules: RuleIndex; check: SectionCheck }>()

/** Runs rules over a section. The result is cached until an edit touches the section, or the rules change. */
export function checkSection(section: Section, grammar: Grammar, rules: RuleIndex): SectionCheck {
  const cached = checks.get(section)
  if (cached?.rules === rules) return cached.check
  const check = new SectionCheck(section.text, grammar)
  function visit(context: RuleContext): void {
    for (const rule of rules.get(context.node.type) ?? []) rule.check(context.node, context)
    context.children().forEach(visit)
  }
  section.nodes.forEach((_, index) => visit(new RuleContext(check, section.nodes, index)))
  checks.set(section, { rules, check })
  return check
}
