import { on, type Rule } from '../../parser/diagnostics/rule.ts'

/** Records the HTML ids that a footnote creates, so that links to them are not reported. */
export const footnoteRules: Rule[] = [
  on(['footnoteDefinition'], ({ identifier }, { section }) => {
    section.facts.ids.push(`user-content-fn-${identifier}`, `user-content-fnref-${identifier}`)
  }),
]
