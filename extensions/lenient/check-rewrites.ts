import type { Code } from 'mdast'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import {
  type Finding,
  fix,
  type Fix,
  offsetsOf,
  on,
  type PageFacts,
  quoted,
  type Range,
  type Rule,
} from '../../parser/diagnostics/rule.ts'
import { onAttribute } from '../../parser/diagnostics/spelling.ts'
import { indexAtOrBefore } from '../../parser/position.ts'
import { isHtmlName, VOID_TAGS } from '../../parser/tag-names.ts'
import { fenceOf } from '../code-block/check.ts'
import { magicOf } from '../readme-checks.ts'

/** A replacement that ReadMe makes in a page's raw text before parsing, which therefore also affects code. */
interface Rewrite {
  /** Has the `g` flag. Its first group, if any, is passed to `unless`. */
  pattern: RegExp
  unless?(name: string): boolean
  does: string
  code?: string
  severity?: Finding['severity']
  /** Whether it also applies inside backtick fences and code spans. */
  appliesInBackticks?: boolean
}

const COMMENT: Rewrite = {
  pattern: /\{\/\*(?:(?!\{\/\*)[^])*?\*\/\}/g,
  does: 'deletes',
  code: 'deleted-from-code',
  severity: 'error',
}
const HASH: Rewrite = { pattern: /(?<=[\r\n])#{1,6}[^#\s]\S*/g, does: 'puts a space after the “#” of' }
const IN_CODE: Rewrite[] = [
  COMMENT,
  HASH,
  {
    pattern: /<([a-z][a-z\d-]*)(?:\s[^<>]*)?\/>/g,
    unless: (name) => VOID_TAGS.has(name),
    does: 'adds a closing tag to',
  },
  { pattern: /<\/(?= |\w+ +>) *(\w+) *>/g, unless: (name) => !isHtmlName(name), does: 'takes the spaces out of' },
  {
    pattern: /(?<=[\r\n])(?=\|[-:| \t]+$)(?=.*(?:\|:[ \t:]+-|-[ \t]+:[ \t]*\|)).+/gm,
    does: 'tidies',
    appliesInBackticks: true,
  },
]

/** Whether an offset lies between one run of three backticks and the next, as ReadMe pairs them over the whole page. */
function isFenced(offset: number, { section }: RuleContext, { fenceRuns }: PageFacts): boolean {
  const own = section.facts.fenceRuns
  const before = fenceRuns.before + (own[0] <= offset ? indexAtOrBefore(own, offset) + 1 : 0)
  return before % 2 === 1 && before < fenceRuns.total
}

/** Reports each place in a range that some rewrites would change. */
function findRewrites(
  range: Range,
  rewrites: Rewrite[],
  context: RuleContext,
  quickFix: (from: number) => Fix | undefined,
): void {
  const [start, end] = offsetsOf(range)
  const source = context.section.text.slice(start, end)
  const masked = source.replace(/(?<!`)`[^`\r\n]+`/g, (span) => '`'.repeat(span.length))
  for (const { pattern, unless, does, code = 'rewritten-code', severity, appliesInBackticks } of rewrites) {
    for (const { 0: found, 1: name, index } of (appliesInBackticks ? source : masked).matchAll(pattern)) {
      if (unless?.(name)) continue
      const from = start + index
      context.ask((page) => {
        if (!appliesInBackticks && isFenced(from, context, page)) return
        const isOffset = isFenced(start, context, page)
        const hint = isOffset && !appliesInBackticks ? ' Three backticks further up have no partner.' : ''
        const message = `ReadMe ${does} ${quoted(source.slice(index, index + found.length))} here, so readers do not get what you wrote.${hint}`
        return {
          code,
          severity,
          at: [from, from + found.length],
          message,
          fix: !appliesInBackticks && !(isOffset && !magicOf(context)) && quickFix(from),
        }
      })
    }
  }
}

function toBackticks(node: Code, context: RuleContext): Fix | undefined {
  const fence = fenceOf(context)
  if (
    !fence?.closer ||
    !fence.marker.startsWith('~') ||
    `${node.lang}${node.meta}`.includes('`') ||
    node.value.includes('```')
  )
    return
  return fix('Use backticks', context.replace(fence.opener, '```'), context.replace(fence.closer, '```'))
}

/** Replaces a character of a JSON string by its `\u` escape, so that no rewrite matches it. */
function escapeInJson(from: number, { section }: RuleContext): Fix {
  const at = section.text[from] === '{' ? from + 1 : from
  return fix('Escape it', { from: at, to: at + 1, insert: section.text[at] === '<' ? '\\u003c' : '\\u002f' })
}

/** Literal text that does not reach readers as it was written. */
export const rewriteRules: Rule[] = [
  on(['code'], (node, context) => {
    if (!node.value) return
    const asFence = magicOf(context) ? undefined : toBackticks(node, context)
    findRewrites(node, IN_CODE, context, (from) => (magicOf(context) ? escapeInJson(from, context) : asFence))
  }),

  on(['html'], (node, context) => {
    if (magicOf(context)) return
    // Indenting a line would show in preformatted text.
    const canIndent = !/<(?:pre|textarea)\b/.test(node.value)
    findRewrites(node, [HASH], context, (from) =>
      canIndent ? fix('Indent the line', context.insert(from, ' ')) : undefined,
    )
  }),

  onAttribute((attribute, context) => {
    if (context.encodings.length || !/\{\/\*|\n#/.test(attribute.value)) return
    const escape = (from: number): Fix =>
      fix('Escape it', context.replace([from, from + 1], `&#${context.section.text.charCodeAt(from)};`))
    findRewrites(attribute, [COMMENT, HASH], context, escape)
  }),
]
