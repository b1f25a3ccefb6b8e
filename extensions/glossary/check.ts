import { toString } from 'mdast-util-to-string'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, on, quoted, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { propsOf } from '../../parser/props.ts'

/** Reports a term that is missing from the project's glossary, if the project has one. */
export function checkTerm(term: string, at: Range, context: RuleContext): void {
  const message = `The glossary has no term ${quoted(term)}, so readers get no definition.`
  context.ask(
    (page) =>
      page.defines('glossary', term, (each) => each.toLowerCase()) === false && {
        code: 'unknown-glossary-term',
        at,
        message,
      },
  )
}

/** Terms that the glossary lacks. */
export const glossaryRules: Rule[] = [
  on(['glossaryTerm'], (node, context) => checkTerm(node.term, node, context)),

  on(ELEMENTS, (node, context) => {
    const term = node.name === 'Glossary' && (toString(node).trim() || propsOf(node).term)
    if (typeof term === 'string') checkTerm(term, node, context)
  }),
]
