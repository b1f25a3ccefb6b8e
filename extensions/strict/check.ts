import type { Html } from 'mdast'
import { align } from '../../parser/align.ts'
import { parseBlocks } from '../../parser/blocks.ts'
import { checkSection, indexRules, type RuleIndex } from '../../parser/diagnostics/check.ts'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, fix, type Fix, offsetsOf, on, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { tagsOf } from '../../parser/diagnostics/spelling.ts'
import { createGrammar } from '../../parser/grammar.ts'
import { PAGE } from '../../parser/input.ts'
import { isElement } from '../../parser/props.ts'
import { isComponentName, OPAQUE_TAGS } from '../../parser/tag-names.ts'
import type { Language } from '../../schema/language.ts'
import { unclosedCommentRule } from '../comment/check.ts'
import { magicOf } from '../readme-checks.ts'
import { codeRules, reportFault } from './code.ts'
import { parseExpression } from './javascript.ts'
import { layoutRules } from './layout.ts'
import { legacyRules } from './legacy.ts'
import { strictTagRules } from './tags.ts'
import { textRules } from './text.ts'

/** The strict engine that a page is checked for. */
export interface Engine {
  /** True for ReadMe's strict engine, false for an MDX site. */
  isReadme: boolean
}

const htmlCommentRule = on(['htmlComment', 'inlineHtmlComment'], (node, context) => {
  const source = context.source()
  const [from, to] = [source.text.indexOf('<!--'), source.text.lastIndexOf('-->') + 3]
  const inside = source.text
    .slice(from + 4, to - 3)
    .replaceAll('*/', '*\\/')
    .replace(/^\//, ' /')
    .replace(/\*$/, '* ')
  const quickFix = fix('Make it a {/* comment */}', context.replace(source.range(from, to), `{/*${inside}*/}`))
  context.error('html-comment', node, 'An HTML comment makes the page fail. Write {/* … */} instead.', quickFix)
})

const unknownComponentRule = on(ELEMENTS, (node, context) => {
  const [name] = (node.name ?? '').split('.')
  if (!isComponentName(name)) return
  const at = tagsOf(node, context).opener
  const message = `This page does not import ${name}, and the site has no component of that name.`
  context.ask((page) => page.defines('components', name) === false && { code: 'unknown-component', at, message })
})

function asHtmlBlock({ value }: Html, context: RuleContext): Fix {
  const markup = value.replace(/[\\`]|\$(?=\{)/g, '\\$&').replace(/\r\n?|\n/g, context.newline())
  const isBlock = context.parent?.node.type !== 'tableCell' && !context.closest((node) => node.type === 'paragraph')
  const newline = isBlock ? context.newline() : ''
  return fix(
    'Put it in an HTML block',
    context.replace(context.node, `<HTMLBlock>{\`${newline}${markup}${newline}\`}</HTMLBlock>`),
  )
}

/**
 * Our parser keeps `<style>`, `<svg>` and similar elements verbatim, but MDX parses their content. This rule parses and
 * checks that content too.
 */
function opaqueRule({ grammar }: Language, engine: Engine, rules: () => RuleIndex): Rule {
  const tags = Object.fromEntries([...OPAQUE_TAGS, 'HTMLBlock'].map((name) => [name, { opaque: false as const }]))
  const parsesAll = createGrammar([...grammar.syntaxes, { parse: { tags } }])
  return on(['html'], (node, context) => {
    const source = context.source()
    const { text } = source
    if (isElement(context.parent?.node, 'HTMLBlock') && !text.startsWith('<HTMLBlock')) {
      const parsed = parseExpression(`\`${text}\``)
      if ('offset' in parsed)
        reportFault(
          parsed,
          node,
          context,
          'A “${” in this HTML starts JavaScript, which is not valid, so the page fails.',
        )
      return
    }
    const quickFix = engine.isReadme && !text.startsWith('<HTMLBlock') && asHtmlBlock(node, context)
    if (/^<[!?]/.test(text))
      return context.error('stray-less-than', node, `${quoted(text)} is no tag, so the page fails.`, quickFix)
    const nodes = parseBlocks(node.value, {
      grammar: parsesAll,
      labels: new Set(),
      scope: { ...PAGE, within: 'element' },
    })
    const { findings } = checkSection({ text: node.value, nodes }, parsesAll, rules())
    const first = findings.find(({ severity }) => severity === 'error')
    if (!first) return
    const offsets = align(node.value, text, 0, text.length, true)
    const [from, to] = offsetsOf(first.at).map((offset) => offsets[offset])
    context.error(first.code, source.range(from, to), first.message, quickFix)
  })
}

/**
 * The rules for what MDX rejects, as ReadMe's strict engine or a docs site runs it.
 *
 * @param rejectsHtmlComments Docusaurus lets them through, although MDX itself does not.
 */
export function strictRules(language: Language, rejectsHtmlComments: boolean): RuleIndex {
  const engine = { isReadme: language.dialect === 'readme' }
  const all = [
    ...textRules,
    ...strictTagRules(engine),
    ...layoutRules,
    ...codeRules(engine),
    ...(engine.isReadme ? legacyRules(language) : [unclosedCommentRule, unknownComponentRule]),
    ...(rejectsHtmlComments ? [htmlCommentRule] : []),
    opaqueRule(language, engine, () => rules),
  ]
  // Skip the content of magic blocks: each is reported as a whole, and its fix rewrites the content.
  const outsideMagic = ({ types, check }: Rule): Rule => ({
    types,
    check: (node, context) => void (magicOf(context) || check(node, context)),
  })
  const rules: RuleIndex = indexRules(all.map(outsideMagic))
  return rules
}
