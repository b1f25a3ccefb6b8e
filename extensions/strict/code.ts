import type { AnyNode } from 'acorn'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, type Fix, fix, on, quoted, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { attributesOf } from '../../parser/diagnostics/spelling.ts'
import { lineEnd, lineStart } from '../../parser/lines.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { encodeValue } from '../../serializer/tag.ts'
import { hasKeywordAt } from '../esm/parse.ts'
import { escapeBraces } from '../expression/check.ts'
import type { Engine } from './check.ts'
import { type Fault, namesUsedBy, parseExpression, parseModule, startsExpression } from './javascript.ts'

/** The names that ReadMe, JavaScript or the browser define for every page. */
const GLOBALS = new Set(
  `user props arguments React undefined NaN Infinity globalThis Array BigInt Boolean Date Error Function Intl JSON Map Math
  Number Object Promise Proxy Reflect RegExp Set String Symbol WeakMap WeakSet decodeURI decodeURIComponent encodeURI
  encodeURIComponent isFinite isNaN parseFloat parseInt atob btoa console crypto document fetch localStorage location
  navigator sessionStorage setInterval setTimeout structuredClone URL URLSearchParams window`.split(/\s+/),
)

/** Reports JavaScript that does not parse. */
export function reportFault(
  fault: Fault,
  at: Range,
  context: RuleContext,
  message: string,
  quickFix?: Fix | false,
): void {
  if (fault.isTooDeep)
    context.warn('too-deep', at, 'This JavaScript is nested too deeply to be read, so it has not been checked.')
  else context.error('invalid-javascript', at, message, quickFix)
}

/** Reports the first undefined name in an expression. An MDX site may define it, so there it is only a warning. */
function checkNames(
  tree: AnyNode | undefined,
  at: Range,
  context: RuleContext,
  { isReadme }: Engine,
  quickFix?: Fix | false,
): void {
  const names = tree
    ? namesUsedBy(tree).filter((name) => !GLOBALS.has(name) && (isReadme || name !== 'frontmatter'))
    : []
  if (!names.length) return
  context.ask((page) => {
    const name = names.findLast((each) => !page.defines('names', each))
    if (!name) return
    const message = `Braces are run as JavaScript, and nothing on this page defines ${quoted(name)}, so the page ${isReadme ? 'fails' : 'may fail'}.`
    return { code: 'undefined-name', severity: isReadme ? 'error' : 'warning', at, message, fix: quickFix }
  })
}

function checkModule(code: string, from: number, context: RuleContext): void {
  const parsed = parseModule(code)
  if ('names' in parsed) {
    for (const name of parsed.names)
      context.section.facts.names.push({ kind: 'names', name }, { kind: 'components', name })
    return
  }
  const start = lineStart(code, Math.min(parsed.offset, code.length - 1))
  const line = code.slice(start, lineEnd(code, start))
  const at: Range = [from + start, from + start + line.length]
  const isProse = !/[;{}]/.test(start ? line : code) && !/^export (?:const|let|var|function|class) /.test(line)
  if (!isProse)
    return reportFault(parsed, at, context, 'This import or export is not valid JavaScript, so the page fails.')
  if (start && 'names' in parseModule(code.slice(0, start))) {
    const message = 'Text directly under an import or export is taken for JavaScript, so the page fails.'
    return reportFault(
      parsed,
      at,
      context,
      message,
      fix('Add a blank line', context.insert(from + start, context.newline())),
    )
  }
  const message = `A paragraph that starts with “${code.slice(0, 6)}” is taken for JavaScript, so the page fails.`
  const quickFix = fix('Show it as text', context.replace([from, from + 1], `&#${code.charCodeAt(0)};`))
  reportFault(parsed, [from, from + lineEnd(code, 0)], context, message, quickFix)
}

/** Expressions, attributes in braces, comments, and `import` and `export` lines. */
export const codeRules = (engine: Engine): Rule[] => [
  on(['mdxTextExpression', 'mdxFlowExpression'], (node, context) => {
    const parsed = parseExpression(node.value)
    const quickFix = escapeBraces(context)
    if (!('offset' in parsed)) return checkNames(parsed.tree, node, context, engine, quickFix)
    if (!context.encodings.length && startsExpression(context.section.text, startOf(node))) return
    reportFault(
      parsed,
      node,
      context,
      `Braces are run as JavaScript, and ${quoted(`{${node.value}}`)} is none, so the page fails.`,
      quickFix,
    )
  }),

  on(ELEMENTS, (node, context) => {
    for (const attribute of attributesOf(node)) {
      const { name, value } = attribute
      if (!value || typeof value === 'string') continue
      const parsed = parseExpression(value.value)
      if ('tree' in parsed && parsed.tree) checkNames(parsed.tree, attribute, context, engine)
      else {
        const quickFix = fix('Put it in quotes', context.replace(attribute, `${name}="${encodeValue(value.value)}"`))
        const message = `The value of ${quoted(name)} is in braces but is not JavaScript, so the page fails.`
        reportFault(
          'offset' in parsed ? parsed : { offset: 0, isTooDeep: false },
          attribute,
          context,
          message,
          quickFix,
        )
      }
    }
  }),

  on(['jsxComment', 'inlineJsxComment'], (node, context) => {
    const source = context.source()
    const early = [...source.text.slice(0, source.text.lastIndexOf('*/')).matchAll(/(?<!\{\/)\*\//g)]
    if (!early.length || !('offset' in parseExpression(`/* ${node.value} */`))) return
    const quickFix = fix(
      'Keep it in the comment',
      early.map(({ index }) => context.insert(source.start(index + 1), '\\')),
    )
    context.error(
      'invalid-javascript',
      source.range(early[0].index, early[0].index + 2),
      'A “*/” ends this comment early, so the page fails.',
      quickFix,
    )
  }),

  on(['mdxjsEsm'], (node, context) => checkModule(node.value, startOf(node), context)),

  // MDX parses any unindented block that starts with these words as JavaScript, even in a component's body.
  on(['paragraph'], (node, context) => {
    const { text } = context.section
    const from = startOf(node)
    const isAtMargin = !from || '\r\n\uFEFF'.includes(text[from - 1])
    if (isAtMargin && hasKeywordAt(text, from)) checkModule(text.slice(from, endOf(node)), from, context)
  }),
]
