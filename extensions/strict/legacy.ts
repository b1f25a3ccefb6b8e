import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { type Fix, fix, offsetsOf, on, quoted, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { BLANK_LINE } from '../../parser/lines.ts'
import { endOf, startOf } from '../../parser/position.ts'
import type { Language } from '../../schema/language.ts'
import { openPage } from '../../schema/page.ts'
import { savePage } from '../../serializer/save.ts'
import { magicSource, repairs } from '../magic-block/check.ts'
import { hiddenAsComment } from '../magic-block/hidden-content.ts'
import { writeVariable } from '../variable/write.ts'

/**
 * A magic block in the current syntax. Hidden content becomes a comment, and a block pinned to the sidebar is unpinned.
 */
function converted(context: RuleContext, language: Language): string | undefined {
  const source = magicSource(context)
  const block = source && openPage(`[block:${source.type}]${source.json}[/block]`, language).doc.firstChild
  if (block?.type.name !== 'magicBlock') return
  const doc = language.schema.topNodeType.create(null, [block.child(0), ...hiddenAsComment(block)])
  const { text, problem } = savePage(openPage('', language), doc)
  return problem ? undefined : text.trimEnd()
}

function convert(context: RuleContext, language: Language): Fix | undefined {
  const { node, parent, section } = context
  const markdown = converted(context, language)
  if (markdown === undefined) return
  const label = 'Write it in today’s syntax'
  const isInline = parent && (parent.node.type === 'tableCell' || context.closest((each) => each.type === 'paragraph'))
  if (isInline) return markdown.includes('\n') ? undefined : fix(label, context.replace(node, markdown))
  // A magic block needs no blank lines around it, but most other blocks do.
  const gap = (from: number, to: number): string => {
    const between = section.text.slice(from, to)
    return BLANK_LINE.test(between) ? '' : context.newline(/[\r\n]/.test(between) ? undefined : 'blank')
  }
  const [from, to] = offsetsOf(node)
  const before = context.previous ? gap(endOf(context.previous), from) : ''
  const after = context.next || !parent ? gap(to, context.next ? startOf(context.next) : section.text.length) : ''
  const lines = markdown.replace(/\n(\n?)/g, (_, blank) => context.newline(blank ? 'blank' : undefined))
  return fix(label, context.replace(node, before + lines + after))
}

function reportOld(at: Range, what: string, context: RuleContext, quickFix?: Fix): void {
  context.error('legacy-syntax', at, `${what} is ReadMe’s old syntax, which its strict engine rejects.`, quickFix)
}

/** ReadMe's old syntax. */
export const legacyRules = (language: Language): Rule[] => [
  on(['variable', 'glossaryTerm'], (node, context) => {
    if (node.type === 'variable' && !node.legacy) return
    const spelling =
      node.type === 'variable'
        ? writeVariable({ ...node, legacy: false })
        : `<Glossary>${node.term.replace(/[\\`*_~[\]{}]/g, '\\$&')}</Glossary>`
    reportOld(
      node,
      quoted(context.source().text),
      context,
      fix(`Write it as ${spelling}`, context.replace(node, spelling)),
    )
  }),

  on(['raw'], (node, context) => {
    const source = (node.reason === 'invalid-json' || node.reason === 'invalid-magic-block') && magicSource(context)
    // If the JSON can be repaired, that fix is offered first.
    if (!source || repairs(source.json)) return
    // The lenient engine does not show this content either, and a comment keeps it in the file.
    const comment = `{/* ${context.source().text.replaceAll('*/', '*\\/')} */}`
    reportOld(source.marker, `[block:${source.type}]`, context, fix('Comment it out', context.replace(node, comment)))
  }),

  on(['magicBlock'], (node, context) => {
    reportOld(magicSource(context)?.marker ?? node, `[block:${node.blockType}]`, context, convert(context, language))
  }),
]
