import type { MdxJsxAttribute } from 'mdast-util-mdx-jsx'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import {
  ELEMENTS,
  fix,
  type Fix,
  type Offsets,
  on,
  quoted,
  type Range,
  type Rule,
} from '../../parser/diagnostics/rule.ts'
import { attributesOf, tagsOf } from '../../parser/diagnostics/spelling.ts'
import type { Element } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isComponentName, isHtmlName, VOID_TAGS } from '../../parser/tag-names.ts'
import { encodeValue } from '../../serializer/tag.ts'
import { closeTag } from '../component/check-tags.ts'
import type { Engine } from './check.ts'

const NAME = /^(?:[\p{ID_Start}_$][\p{ID_Continue}$-]*(?::[\p{ID_Start}_$][\p{ID_Continue}$-]*)?|\{\.\.\.[^]+\})$/u

/** `color: red; --gap: 0` as the object that React takes. */
function styleObject(style: string): string {
  const declarations = style.match(/(?:\([^)]*\)|"[^"]*"|'[^']*'|[^;])+/g) ?? []
  const entries = declarations.flatMap((declaration) => {
    const [, name, value] = /^\s*([\w-]+)\s*:([^]*)$/.exec(declaration) ?? []
    if (!name) return []
    const camelCase = name
      .toLowerCase()
      .replace(/^-ms-/, 'ms-')
      .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
    const key = name.startsWith('--') || !/^[A-Za-z]\w*$/.test(camelCase) ? JSON.stringify(name) : camelCase
    return `${key}: ${JSON.stringify(value.trim())}`
  })
  return `{ ${entries.join(', ')} }`
}

function checkAttribute(
  attribute: MdxJsxAttribute,
  element: Element,
  context: RuleContext,
  { isReadme }: Engine,
): void {
  const { name, value } = attribute
  if (!NAME.test(name)) {
    const quickFix = value === null && fix('Remove it', context.replace(attribute, ''))
    return context.error(
      'invalid-attribute',
      attribute,
      `${quoted(name)} cannot be the name of an attribute, so the page fails.`,
      quickFix,
    )
  }
  if (typeof value !== 'string') return
  if (name === 'style' && !isComponentName(element.name ?? '')) {
    const quickFix = fix('Write it as an object', context.replace(attribute, `style={${styleObject(value)}}`))
    // Not every MDX site draws its pages with React.
    if (isReadme)
      return context.error(
        'style-string',
        attribute,
        'A style has to be an object here, or the page does not show.',
        quickFix,
      )
    context.warn(
      'style-string',
      attribute,
      'A site that is built on React does not show a page whose style is not an object.',
      quickFix,
    )
  }
  if (/^[^=]*=\s*["']/.test(context.source(attribute).text)) return
  const quickFix = fix('Put it in quotes', context.replace(attribute, `${name}="${encodeValue(value)}"`))
  context.error(
    'invalid-attribute',
    attribute,
    `The value of ${quoted(name)} has no quotes, so the page fails.`,
    quickFix,
  )
}

/** Reports stray characters between the attributes of a tag, such as a comma. */
function checkGaps(element: Element, [, to]: Offsets, context: RuleContext): void {
  const attributes = attributesOf(element)
  attributes.forEach((attribute, index) => {
    const gap = context.source([endOf(attribute), attributes[index + 1] ? startOf(attributes[index + 1]) : to])
    const [stray] = /^[,;"']+/.exec(gap.text) ?? []
    const at = gap.range(0, stray?.length ?? 0)
    if (stray)
      context.error(
        'invalid-attribute',
        at,
        `${quoted(stray)} cannot follow an attribute, so the page fails.`,
        fix('Remove it', context.replace(at, ' ')),
      )
  })
}

function checkVoid({ name }: Element, opener: Offsets, context: RuleContext): void {
  const source = context.source(opener)
  const { text } = source
  const next = context.section.text.slice(opener[1], opener[1] + 40)
  if (/\/\s*>$/.test(text) || (!text.startsWith('</') && next.trimStart().startsWith(`</${name}>`))) return
  const head = source.range(0, text.search(/\w/) + (name?.length ?? 0))
  const end = source.range(text.slice(0, -1).trimEnd().length, text.length)
  const quickFix = fix('Close the tag', context.replace(head, `<${name}`), context.replace(end, ' />'))
  context.error('unclosed-tag', opener, `<${name}> has to be written <${name} />, or the page fails.`, quickFix)
}

function reportUnclosed(name: string, at: Range, context: RuleContext, quickFix?: Fix | false): void {
  context.error('unclosed-tag', at, `<${name}> is never closed, so the page fails. It needs a </${name}>.`, quickFix)
}

/** Tags that JSX does not allow, and unpaired tags. */
export const strictTagRules = (engine: Engine): Rule[] => [
  on(ELEMENTS, (node, context) => {
    const name = node.name ?? ''
    const { opener, closer } = tagsOf(node, context)
    for (const attribute of attributesOf(node)) checkAttribute(attribute, node, context, engine)
    checkGaps(node, opener, context)
    if (VOID_TAGS.has(name)) return checkVoid(node, opener, context)
    if (!node.data?.paired || closer) return
    const source = context.source()
    const other = !node.data.unclosed && /<\/\s*(?:t[dh]|d[dt]|thead|tbody|tfoot)\s*>$/.exec(source.text)
    // Our parser lets `</td>` close a `<th>`, as HTML does. If the last child ends at that tag, the tag is the child's.
    const isOwn = other && (!node.children.length || endOf(node.children.at(-1)!) < endOf(node))
    const isBlock = node.type === 'mdxJsxFlowElement' && !context.section.isOneLine(startOf(node), endOf(node))
    const edit = isOwn
      ? context.replace(source.range(other.index, source.text.length), `</${name}>`)
      : context.insert(endOf(node), `${isBlock ? context.newline() : ''}</${name}>`)
    reportUnclosed(name, opener, context, fix('Close the tag', edit))
  }),

  on(['raw', 'rawInline'], (node, context) => {
    const name = /[\w.-]+/.exec(node.value)?.[0] ?? ''
    const asText = fix('Show it as text', context.replace(context.source().range(0, 1), '&lt;'))
    if (node.reason === 'stray-closing-tag') {
      const quickFix =
        isHtmlName(name) || isComponentName(name) ? fix('Remove the tag', context.replace(node, '')) : asText
      context.error('stray-closing-tag', node, `</${name}> closes nothing, so the page fails.`, quickFix)
    } else if (node.reason === 'unclosed-tag') {
      const isMarkup = isHtmlName(name) && node.value.includes('=') && node.value.endsWith('>')
      const quickFix = isMarkup
        ? fix('Close the tag', context.insert(endOf(node), `</${name}>`))
        : closeTag(name, context)
      reportUnclosed(name, node, context, quickFix ?? asText)
    }
  }),
]
