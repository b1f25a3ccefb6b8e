import { on, type Rule } from '../../parser/diagnostics/rule.ts'

const PAST_LIMIT = {
  'too-deep': 'This is nested too deeply to be read, so it has not been checked.',
  'too-many-markers': 'This paragraph has too many markers to be read, so the rest has not been checked.',
  'too-many-lines': 'This paragraph has too many lines to be read, so the rest has not been checked.',
}

const isPastLimit = (reason: string): reason is keyof typeof PAST_LIMIT => reason in PAST_LIMIT

/** Content that exceeded one of the parser's limits. */
export const rawRules: Rule[] = [
  on(['raw', 'rawInline'], (node, context) => {
    if (isPastLimit(node.reason)) context.warn(node.reason, node, PAST_LIMIT[node.reason])
  }),
]
