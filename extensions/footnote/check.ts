import { on, type Rule } from '../../parser/diagnostics/rule.ts'

/** The ids that a footnote gives to its page. */
export const footnoteRules: Rule[] = [
  on(['footnoteDefinition'], ({ identifier }, { section }) => {
    section.facts.ids.push(`user-content-fn-${identifier}`, `user-content-fnref-${identifier}`)
  }),
]
