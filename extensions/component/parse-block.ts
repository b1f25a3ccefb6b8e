import type { RootContent } from 'mdast'
import type { MdxJsxAttribute, MdxJsxFlowElement } from 'mdast-util-mdx-jsx'
import { blocksAfter, rawStart } from '../../parser/constructs/raw.ts'
import type { Scanned, ScanContext } from '../../parser/constructs/scanned.ts'
import { Excerpt } from '../../parser/excerpt.ts'
import { type Input, MAX_DEPTH, type Scope } from '../../parser/input.ts'
import { BLANK_LINE, dedent, endsLine, NEXT_BLANK_LINE, trimmedEnd } from '../../parser/lines.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { type Tag, tagAt } from '../../parser/lookahead/tag.ts'
import { span } from '../../parser/position.ts'
import { attributeText } from '../../parser/props.ts'
import { BLOCK_TAGS, isComponentName } from '../../parser/tag-names.ts'
import { elementEnd, type ElementEnd, hasOptionalCloser, isInlineTag, isOpaqueTag } from './element-end.ts'
import { dedentExpressions, reportTag } from './parse-inline.ts'

/**
 * Elements that contain only text. If unclosed they end at a blank line, while other HTML runs to its container's end.
 */
const TEXT_HOLDERS = /^(?:p|h[1-6]|summary|title|caption|figcaption|legend|option)$/

const isBlockHtml = (lookahead: Lookahead, name: string): boolean =>
  BLOCK_TAGS.has(name) && !isOpaqueTag(lookahead, name)

/** Where a block of HTML ends by HTML's rules, with or without a closing tag. */
function htmlEnd(lookahead: Lookahead, tag: Tag): ElementEnd {
  const end = elementEnd(lookahead, tag)
  if (end) return { bodyTo: end.bodyTo, to: trimmedEnd(lookahead.text, tag.to, end.to) }
  const to = TEXT_HOLDERS.test(tag.name) ? lookahead.find(NEXT_BLANK_LINE, tag.to)?.index : undefined
  return { bodyTo: to ?? Infinity, to: to ?? Infinity }
}

function holdsBlocks(body: string): boolean {
  const startsBlock = ([, name]: RegExpMatchArray): boolean => BLOCK_TAGS.has(name) || isComponentName(name)
  return BLANK_LINE.test(body) || [...body.matchAll(/[\r\n][ \t]*<(\w+)/g)].some(startsBlock)
}

/**
 * The end of an inline element such as `<a>`, if it has to be parsed as a block: because a paragraph could not contain
 * it, or because its tags are on lines of their own.
 */
function inlineTagEnd({ lookahead, interrupts }: ScanContext, tag: Tag): number | undefined {
  const { text } = lookahead
  const end = elementEnd(lookahead, tag)
  if (!end) return
  const breaksParagraph =
    /[\r\n][ \t]*>$/.test(text.slice(tag.from, tag.to)) || holdsBlocks(text.slice(tag.from, end.bodyTo))
  const standsAlone =
    endsLine(text, tag.to) && endsLine(text, end.to) && !interrupts && !isInlineTag(lookahead, tag.name)
  const hasContent = contentPropOf(lookahead, tag)
  return breaksParagraph || (standsAlone && (tag.kind === 'open' || hasContent)) ? end.to : undefined
}

function scan(scanContext: ScanContext): number | undefined {
  const { lookahead, from, interrupts } = scanContext
  const tag = tagAt(lookahead, from)
  if (!tag) return
  const { name } = tag
  const isComponent = isComponentName(name) && !isInlineTag(lookahead, name)
  if (tag.kind === 'close') return !interrupts && (isComponent || BLOCK_TAGS.has(name)) ? tag.to : undefined
  if (isBlockHtml(lookahead, name)) return htmlEnd(lookahead, tag).to
  if (!isComponent && !isOpaqueTag(lookahead, name)) return inlineTagEnd(scanContext, tag)
  // `<YOUR_KEY>` and "<Parcel> is a type" are prose.
  const isProse = !tag.attributes.length && (/^[A-Z\d_]{2,}$/.test(name) || !endsLine(lookahead.text, tag.to))
  return elementEnd(lookahead, tag)?.to ?? (isProse ? undefined : tag.to)
}

function read(input: Input, indent: number): RootContent[] {
  const { text, lookahead, scope } = input
  const tag = tagAt(lookahead, 0)
  if (!tag) return rawStart(input, text.search(/\s|$/), 'unclosed-tag')
  reportTag(input, tag)
  dedentExpressions(tag, indent)
  if (tag.kind === 'close') return rawStart(input, tag.to, 'stray-closing-tag')
  const end = isBlockHtml(lookahead, tag.name) ? htmlEnd(lookahead, tag) : elementEnd(lookahead, tag)
  if (!end) return rawStart(input, tag.to, 'unclosed-tag')
  const to = trimmedEnd(text, tag.to, Math.min(end.to, text.length))
  if (scope.depth >= MAX_DEPTH) return rawStart(input, to, 'too-deep')

  const bodyTo = Math.min(end.bodyTo, to)
  const node = isOpaqueTag(lookahead, tag.name)
    ? readOpaque(input, tag, bodyTo, to, indent)
    : readElement(input, tag, bodyTo, to)
  const closer = input.onToken && bodyTo < to && tagAt(lookahead, bodyTo)
  if (closer) reportTag(input, closer)
  return [node, ...blocksAfter(input, to)]
}

function toElement({ name, attributes }: Tag, to: number, children: RootContent[]): MdxJsxFlowElement {
  return { type: 'mdxJsxFlowElement', name, attributes, children, position: span(0, to) } as MdxJsxFlowElement
}

/**
 * The body of an element. Indentation is ignored there, except that a footnote definition continues over lines indented
 * by four columns. So if the body has a footnote, its common indentation is removed.
 */
function bodyText(text: string, from: number, to: number): Excerpt {
  const body = Excerpt.slice(text, from, to)
  if (!body.text.includes('[^')) return body
  let shared = Infinity
  for (const [indent] of body.text.matchAll(/(?<=[\r\n])[ \t]*(?=\S)/g)) shared = Math.min(shared, indent.length)
  if (shared < 2 || shared === Infinity) return body
  // One column is kept, because `#word` at the very start of a line would become a heading.
  return Excerpt.decode(text, from, to, new RegExp(`(?<=[\\r\\n])[ \\t]{1,${shared - 1}}`, 'g'), () => '')
}

function readElement(input: Input, tag: Tag, bodyTo: number, to: number): RootContent {
  const body = bodyText(input.text, tag.to, bodyTo)
  const children = body.text.trim() ? input.parse(body, bodyScope(input.scope, tag.name, body.text)) : []
  const element = toElement(tag, to, children)
  if (tag.kind === 'open') element.data = { paired: true, unclosed: bodyTo === to && !hasOptionalCloser(tag.name) }

  const prop = !children.length && contentPropOf(input.lookahead, tag)
  if (prop) {
    const content = attributeText(input.text, prop)
    element.children = input.parse(content, { within: 'element', blocks: 'all' }) as MdxJsxFlowElement['children']
    element.data = { encoded: true }
  }
  const isInline = !isComponentName(tag.name) && !BLOCK_TAGS.has(tag.name) && tag.kind === 'empty' && !prop
  if (!isInline) return element
  return {
    type: 'paragraph',
    children: [{ ...element, type: 'mdxJsxTextElement', children: [] }],
    position: span(0, to),
  }
}

function bodyScope(outer: Scope, name: string, body: string): Partial<Scope> {
  const within = outer.within === 'json' ? 'json' : 'element'
  if (isComponentName(name)) return { within, blocks: 'all', body: true }
  if (/^h[1-6]$/.test(name)) return { within, blocks: 'none' }
  // `<div>1.</div>` is no list, but `<td>- a</td>` is.
  return { within, blocks: /^t[dh]$/.test(name) || /[\r\n]/.test(body) ? 'all' : 'elements' }
}

/** The attribute that holds a tag's content as Markdown, if it has one. */
function contentPropOf({ grammar }: Lookahead, tag: Tag): MdxJsxAttribute | undefined {
  const wanted = grammar?.tags.get(tag.name)?.contentProp
  const prop = tag.attributes.findLast(({ name }) => name === wanted)
  return typeof prop?.value === 'string' && prop.value.trim() ? prop : undefined
}

function readOpaque(
  { text, grammar, onToken }: Input,
  tag: Tag,
  bodyTo: number,
  to: number,
  indent: number,
): RootContent {
  onToken?.('opaqueMarkup', tag.to, bodyTo)
  const child = (grammar.tags.get(tag.name)?.opaque || undefined)?.read(text, tag.to, bodyTo, indent)
  if (child) return toElement(tag, to, [child])
  return { type: 'html', value: dedent(text.slice(0, to), indent), position: span(0, to) }
}

/** A component or a block of HTML. It is consumed as one token, and its body is parsed as a separate document. */
export const elementFlow: Scanned = { name: 'element', starts: '<', scan, read }
