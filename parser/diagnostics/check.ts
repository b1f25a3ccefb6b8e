import type { Dialect } from '../nodes.ts'
import type { Section } from '../sections.ts'
import { Place } from './place.ts'
import type { Rule } from './rule.ts'
import { attributeRules } from './rules/attributes.ts'
import { calloutRules } from './rules/callouts.ts'
import { componentRules } from './rules/components.ts'
import { embedRules } from './rules/embeds.ts'
import { expressionRules } from './rules/expressions.ts'
import { commonRules, gfmRules } from './rules/gfm.ts'
import { fragmentRules, linkRules } from './rules/links.ts'
import { magicFieldRules } from './rules/magic-fields.ts'
import { magicFrameRules } from './rules/magic-frames.ts'
import { proseRules } from './rules/prose.ts'
import { rewriteRules } from './rules/rewrites.ts'
import { tableRules } from './rules/tables.ts'
import { tagRules } from './rules/tags.ts'
import { variableRules } from './rules/variables.ts'
import { SectionCheck } from './section-check.ts'

function byType(...groups: Rule[][]): Map<string, Rule[]> {
  const rules = new Map<string, Rule[]>()
  for (const rule of groups.flat()) for (const type of rule.types) rules.set(type, [...(rules.get(type) ?? []), rule])
  return rules
}

const RULES: Record<Dialect, Map<string, Rule[]>> = {
  gfm: byType(commonRules, fragmentRules, gfmRules),
  readme: byType(
    commonRules,
    fragmentRules,
    tagRules,
    componentRules,
    attributeRules,
    magicFrameRules,
    magicFieldRules,
    calloutRules,
    embedRules,
    tableRules,
    linkRules,
    variableRules,
    expressionRules,
    proseRules,
    rewriteRules,
  ),
}

const checks = new WeakMap<Section, SectionCheck>()

/** Runs the rules of a dialect over a section, once for as long as no edit touches it. */
export function checkSection(section: Section, dialect: Dialect): SectionCheck {
  const cached = checks.get(section)
  if (cached) return cached
  const check = new SectionCheck(section.text)
  function visit(place: Place): void {
    for (const rule of RULES[dialect].get(place.node.type) ?? []) rule.check(place.node, place)
    place.children().forEach(visit)
  }
  section.nodes.forEach((_, index) => visit(new Place(check, section.nodes, index)))
  checks.set(section, check)
  return check
}
