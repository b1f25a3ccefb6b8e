import type { RootContent } from 'mdast'
import type { MdxJsxAttribute, MdxJsxFlowElement } from 'mdast-util-mdx-jsx'
import { decodeReference, REFERENCE } from '../character-reference.ts'
import { Excerpt } from '../excerpt.ts'
import { BLANK_LINE, dedent, endsLine, NEXT_BLANK_LINE, trimmedEnd } from '../lines.ts'
import { elementEnd, type ElementEnd, hasOptionalCloser } from '../lookahead/element-end.ts'
import type { Lookahead } from '../lookahead/lookahead.ts'
import { type Tag, tagAt } from '../lookahead/tag.ts'
import { endOf, span, startOf } from '../position.ts'
import { MAX_DEPTH, type Reading, type Scope } from '../reading.ts'
import { BLOCK_TAGS, INLINE_COMPONENTS, isComponentName, OPAQUE_TAGS } from '../tag-names.ts'
import { blocksAfter, rawStart } from './raw.ts'
import type { Scanned, Site } from './scanned.ts'
import { dedentExpressions, reportTag } from './tag.ts'

/** Elements that hold one run of text. Left open they end at a blank line; other HTML runs on to its container's end. */
const TEXT_HOLDERS = /^(?:p|h[1-6]|summary|title|caption|figcaption|legend|option)$/

const isBlockHtml = (name: string): boolean => BLOCK_TAGS.has(name) && !OPAQUE_TAGS.has(name)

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

/** A tag such as `<a>` starts a paragraph, unless a paragraph could not hold it or it is laid out as a block. */
function inlineTagEnd({ lookahead, interrupts }: Site, tag: Tag): number | undefined {
  const { text } = lookahead
  const end = elementEnd(lookahead, tag)
  if (!end) return
  const breaksParagraph =
    /[\r\n][ \t]*>$/.test(text.slice(tag.from, tag.to)) || holdsBlocks(text.slice(tag.from, end.bodyTo))
  const standsAlone =
    endsLine(text, tag.to) && endsLine(text, end.to) && !interrupts && !INLINE_COMPONENTS.has(tag.name)
  const isFigure = tag.name === 'img' && captionOf(tag)
  return breaksParagraph || (standsAlone && (tag.kind === 'open' || isFigure)) ? end.to : undefined
}

function scan(site: Site): number | undefined {
  const { lookahead, from, interrupts } = site
  const tag = tagAt(lookahead, from)
  if (!tag) return
  const { name } = tag
  const isComponent = isComponentName(name) && !INLINE_COMPONENTS.has(name)
  if (tag.kind === 'close') return !interrupts && (isComponent || BLOCK_TAGS.has(name)) ? tag.to : undefined
  if (isBlockHtml(name)) return htmlEnd(lookahead, tag).to
  if (!isComponent && !OPAQUE_TAGS.has(name)) return inlineTagEnd(site, tag)
  // `<YOUR_KEY>` and "<Parcel> is a type" are prose.
  const isProse = !tag.attributes.length && (/^[A-Z\d_]{2,}$/.test(name) || !endsLine(lookahead.text, tag.to))
  return elementEnd(lookahead, tag)?.to ?? (isProse ? undefined : tag.to)
}

function read(reading: Reading, indent: number): RootContent[] {
  const { text, lookahead, scope } = reading
  const tag = tagAt(lookahead, 0)
  if (!tag) return rawStart(reading, text.search(/\s|$/), 'unclosed-tag')
  reportTag(reading, tag)
  dedentExpressions(tag, indent)
  if (tag.kind === 'close') return rawStart(reading, tag.to, 'stray-closing-tag')
  const end = isBlockHtml(tag.name) ? htmlEnd(lookahead, tag) : elementEnd(lookahead, tag)
  if (!end) return rawStart(reading, tag.to, 'unclosed-tag')
  const to = trimmedEnd(text, tag.to, Math.min(end.to, text.length))
  if (scope.depth >= MAX_DEPTH) return rawStart(reading, to, 'too-deep')

  const bodyTo = Math.min(end.bodyTo, to)
  const node = OPAQUE_TAGS.has(tag.name)
    ? readOpaque(reading, tag, bodyTo, to, indent)
    : readElement(reading, tag, bodyTo, to)
  const closer = reading.onToken && bodyTo < to && tagAt(lookahead, bodyTo)
  if (closer) reportTag(reading, closer)
  return [node, ...blocksAfter(reading, to)]
}

function toElement({ name, attributes }: Tag, to: number, children: RootContent[]): MdxJsxFlowElement {
  return { type: 'mdxJsxFlowElement', name, attributes, children, position: span(0, to) } as MdxJsxFlowElement
}

/** Indentation means nothing in a body, except to a footnote, which takes in all that has four columns of it. */
function bodyText(text: string, from: number, to: number): Excerpt {
  const body = Excerpt.slice(text, from, to)
  if (!body.text.includes('[^')) return body
  let shared = Infinity
  for (const [indent] of body.text.matchAll(/(?<=[\r\n])[ \t]*(?=\S)/g)) shared = Math.min(shared, indent.length)
  if (shared < 2 || shared === Infinity) return body
  // One column stays, so that a hash does not come to start its line.
  return Excerpt.decode(text, from, to, new RegExp(`(?<=[\\r\\n])[ \\t]{1,${shared - 1}}`, 'g'), () => '')
}

function readElement(reading: Reading, tag: Tag, bodyTo: number, to: number): RootContent {
  const body = bodyText(reading.text, tag.to, bodyTo)
  const children = body.text.trim() ? reading.parse(body, bodyScope(reading.scope, tag.name, body.text)) : []
  const element = toElement(tag, to, children)
  if (tag.kind === 'open') element.data = { paired: true, unclosed: bodyTo === to && !hasOptionalCloser(tag.name) }

  const caption = !children.length && ['Image', 'img'].includes(tag.name) && captionOf(tag)
  if (caption) {
    const captionText = attributeText(reading.text, caption)
    element.children = reading.parse(captionText, { within: 'element', blocks: 'all' }) as MdxJsxFlowElement['children']
    element.data = { encoded: true }
  }
  const isInline = !isComponentName(tag.name) && !BLOCK_TAGS.has(tag.name) && tag.kind === 'empty' && !caption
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

function captionOf({ attributes }: Tag): MdxJsxAttribute | undefined {
  const caption = attributes.findLast(({ name }) => name === 'caption')
  return typeof caption?.value === 'string' && caption.value.trim() ? caption : undefined
}

/** The value of an attribute that is a string, from the text that holds its tag. */
export function attributeText(text: string, attribute: MdxJsxAttribute): Excerpt {
  const [head, quote] = /^[^=]*=\s*(["']?)/.exec(text.slice(startOf(attribute), endOf(attribute))) ?? ['', '']
  return Excerpt.decode(
    text,
    startOf(attribute) + head.length,
    endOf(attribute) - quote.length,
    REFERENCE,
    decodeReference,
  )
}

function readOpaque({ text, onToken }: Reading, tag: Tag, bodyTo: number, to: number, indent: number): RootContent {
  onToken?.('opaqueMarkup', tag.to, bodyTo)
  const body = text.slice(tag.to, bodyTo)
  const [opener] = /^\s*\{\s*`/.exec(body) ?? []
  const literalTo = tag.to + body.lastIndexOf('`')
  const literalFrom = tag.to + (opener?.length ?? 0)
  const isLiteral = opener && literalTo >= literalFrom && text.slice(literalTo, bodyTo).replace(/\s/g, '') === '`}'
  const literal = text.slice(literalFrom, literalTo)
  if (tag.name !== 'HTMLBlock' || !isLiteral || /(?<!\\)`/.test(literal)) {
    return { type: 'html', value: dedent(text.slice(0, to), indent), position: span(0, to) }
  }
  const value = dedent(literal, indent)
    .replace(/^(?:\r\n?|\n)/, '')
    .replace(/(?:\r\n?|\n)[ \t]*$/, '')
    .replace(/\\([`$])/g, '$1')
  return toElement(tag, to, [{ type: 'html', value, position: span(literalFrom, literalTo) }])
}

/** A component or a block of HTML. It is taken whole, and its body is parsed as a document of its own. */
export const elementFlow: Scanned = { name: 'element', starts: '<', scan, read }
