import { slug } from 'github-slugger'
import type { RootContent } from 'mdast'
import type { Path } from '../../extensions/front-matter/yaml/read.ts'
import type { ParsedPage } from '../../kit/diagnostics.ts'
import { align } from '../../parser/align.ts'
import { decodeReference, REFERENCE } from '../../parser/character-reference.ts'
import { checkSection, indexRules } from '../../parser/diagnostics/check.ts'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, type Offsets, on, type Range } from '../../parser/diagnostics/rule.ts'
import type { SectionCheck } from '../../parser/diagnostics/section-check.ts'
import { Excerpt } from '../../parser/excerpt.ts'
import { childrenOf } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement, propsOf } from '../../parser/props.ts'
import { isComponentName } from '../../parser/tag-names.ts'
import { cached } from '../cache.ts'
import { sectionWith } from '../layout.ts'
import { frontMatterOf, type SourceFile } from '../source-file.ts'
import type { Section } from '../types.ts'

/** An address in a file. */
export interface Link {
  /** With Markdown's and HTML's escapes decoded. */
  url: string
  /** An `image` or `import` names a file. A `slug` names a page with no more of an address. */
  kind: 'link' | 'image' | 'import' | 'slug'
  at: Offsets
  /** Where the path ends and where the `#` is. Absent if the address could not be located exactly, and so cannot be edited. */
  parts?: { pathEnd: number; hash: number }
  /** The section of a `slug`, if it is given. */
  section?: Section
  /** For an entry of `next`: where its `type` is. */
  typeAt?: Offsets
  /** Whether it is a YAML value without quotes. */
  isBare?: boolean
  /** Whether it starts with a host name, with no scheme before that. */
  isBareHost?: boolean
}

/** What the markup of a page refers to, and what can be referred to in it. */
export interface Markup {
  links: Link[]
  ids: string[]
  /** The names of the components that it uses. */
  tags: string[]
}

/** The length of an address without its query and fragment. */
export const pathLength = (url: string): number => url.search(/[?#]|$/)

/** Finds where `url` is written in `source`, from an index on. It may be written with escapes. */
function locate(url: string, source: Excerpt, start: number): Pick<Link, 'at' | 'parts'> {
  const { text } = source
  const offsets = text.startsWith(url, start) ? undefined : align(url, text, start, text.length)
  const offsetOf = (index: number) => offsets?.[index] ?? start + index
  const written = text.slice(offsetOf(0), offsetOf(url.length))
  const isExact =
    !offsets || written.replace(REFERENCE, decodeReference).replaceAll('\\', '') === url.replaceAll('\\', '')
  if (!isExact || start < 0) return { at: source.range(0, text.length) }
  const endAt = (index: number) => source.range(offsetOf(0), offsetOf(index))[1]
  return {
    at: source.range(offsetOf(0), offsetOf(url.length)),
    parts: { pathEnd: endAt(pathLength(url)), hash: endAt(url.search(/#|$/)) },
  }
}

/** The index after the first match of a pattern, or -1. */
function after(pattern: RegExp, text: string, from = 0): number {
  const match = pattern.exec(text.slice(from))
  return match ? from + match.index + match[0].length : -1
}

/** Where the destination starts in the source of a link, image or definition. */
function destinationStart(node: RootContent & { url: string }, source: Excerpt): number {
  const { text } = source
  const space = String.raw`[ \t]*(?:[\r\n]+[ \t>]*)?<?`
  if (node.type === 'definition') return after(new RegExp(String.raw`^\[(?:[^\]\\]|\\[^])*\]:${space}`), text)
  if (!/^!?\[/.test(text) && !node.data?.guarded) return Number(text.startsWith('<'))
  // The label can hold `](` too, as in a linked image. The destination follows the first one that is after its content.
  const labelEnd = endOf(childrenOf(node).at(-1) ?? {})
  const starts = Array.from(text.matchAll(new RegExp(String.raw`\]\(${space}`, 'g')))
    .filter(({ index }) => source.start(index) >= labelEnd)
    .map((match) => match.index + match[0].length)
  return starts.find((start) => text.startsWith(node.url, start)) ?? starts[0] ?? -1
}

const TAG =
  /<!--[^]*?(?:-->|$)|<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<([a-z][\w-]*)((?:[^<>"']|"[^"]*"|'[^']*')*)/gi
const HTML_HEADING = /<h[1-6]\b[^<>]*>([^]{0,1000}?)<\/h[1-6]/gi
const ATTRIBUTE = /([^\s=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/dg

/** Adds the addresses and ids in some HTML that the parser keeps verbatim. */
export function scanHtml(source: Excerpt, markup: Markup): void {
  for (const tag of source.text.matchAll(TAG)) {
    const [whole, , name, attributes = ''] = tag
    for (const attribute of attributes.matchAll(ATTRIBUTE)) {
      const group = [2, 3, 4].find((index) => attribute[index] !== undefined)!
      const value = attribute[group].replace(REFERENCE, decodeReference)
      const key = attribute[1].toLowerCase()
      const kind = kindOf(name.toLowerCase(), key)
      const start = tag.index + whole.length - attributes.length + attribute.indices![group]![0]
      if (kind) markup.links.push({ url: value, kind, ...locate(value, source, start) })
      else if (key === 'id' || key === 'name') markup.ids.push(value)
    }
  }
}

/** What kind of address an attribute holds, if any. */
function kindOf(tag: string, attribute: string): Link['kind'] | undefined {
  if (attribute === 'href' || (attribute === 'to' && tag === 'Link')) return tag === 'use' ? undefined : 'link'
  if (attribute === 'src' && /^(?:img|Image|video|audio|source)$/.test(tag)) return 'image'
  return attribute === 'slug' && tag === 'Recipe' ? 'slug' : undefined
}

const markupIn = cached((_: SectionCheck): Markup => ({ links: [], ids: [], tags: [] }))

function add(context: RuleContext, link: Omit<Link, 'at'>, holder: Range, startIn: (source: Excerpt) => number): void {
  const source = context.source(holder)
  markupIn(context.section).links.push({ ...link, ...locate(link.url, source, startIn(source)) })
}

/** An import of a file by a relative path, or of Markdown by any path. */
const IMPORT = /^import\s[^"']*["'](\.\.?\/[^"'\\\r\n]*|[^"'\\\r\n]*\.mdx?(?=["']))/gm

/** A string literal in braces is as good as one in quotes. */
const LITERAL = /^\s*(["'`])([^"'`\\$]*)\1\s*$/

// These run as rules because a rule's context maps positions through the escapes of JSON strings and attributes.
const COLLECTORS = indexRules([
  on(['link', 'definition', 'image'], (node, context) => {
    const isImage =
      node.type === 'image' || (node.type === 'definition' && /\.(?:png|jpe?g|gif|svg|webp|avif)$/i.test(node.url))
    // A bare `www.example.com` is written without the scheme that its `url` has.
    const isBareHost = /^www\./i.test(context.source().text)
    const url = isBareHost ? node.url.replace(/^http:\/\//, '') : node.url
    add(context, { url, isBareHost, kind: isImage ? 'image' : 'link' }, node, (source) =>
      destinationStart(node, source),
    )
  }),

  on(ELEMENTS, (element, context) => {
    const tag = element.name ?? ''
    const markup = markupIn(context.section)
    if (isComponentName(tag)) markup.tags.push(tag)
    for (const [name, value] of Object.entries(propsOf(element))) {
      const url = typeof value === 'object' ? LITERAL.exec(value.expression)?.[2] : value
      if (typeof url !== 'string') continue
      if (name === 'id' || name === 'name') markup.ids.push(url)
      // Many MDX sites make an id from the title of a step or a panel.
      if (name === 'title' && isComponentName(tag) && context.section.lookahead.grammar?.isJsx)
        markup.ids.push(slug(url))
      const kind = kindOf(tag, name)
      if (!kind) continue
      const link = { url, kind, section: kind === 'slug' ? ('recipes' as const) : undefined }
      const attribute = element.attributes.findLast((each) => 'name' in each && each.name === name)
      if (attribute?.position) add(context, link, attribute, ({ text }) => after(/=\s*\{?\s*["'`]?/, text))
      else {
        // The parser made this attribute from a field of a legacy block's JSON.
        const source = Excerpt.slice(context.section.text, startOf(element), endOf(element))
        const quote = source.text.indexOf(JSON.stringify(url))
        markup.links.push({ ...link, ...locate(url, source, quote < 0 ? -1 : quote + 1) })
      }
    }
  }),

  on(['html'], ({ value }, context) => {
    const markup = markupIn(context.section)
    scanHtml(context.source(), markup)
    // GitHub gives an id to a heading in HTML too. ReadMe leaves an HTML block as it is.
    for (const [, content] of isElement(context.parent?.node) ? [] : value.matchAll(HTML_HEADING)) {
      markup.ids.push(
        slug(
          content
            .replace(/<[^<>]*>/g, '')
            .replace(REFERENCE, decodeReference)
            .replace(/\s+/g, ' ')
            .trim(),
        ),
      )
    }
  }),

  on(['mdxjsEsm'], (_, context) => {
    for (const { 0: all, 1: url, index } of context.source().text.matchAll(IMPORT)) {
      add(context, { url, kind: 'import' }, context.node, () => index + all.length - url.length)
    }
  }),
])

/** The markup of a parsed page. After an edit, only the sections that changed are looked at again. */
export function markupOf({ sections, starts, language }: ParsedPage): Markup {
  const all: Markup = { links: [], ids: [], tags: [] }
  sections.forEach((section, index) => {
    const { links, ids, tags } = markupIn(checkSection(section, language.grammar, COLLECTORS))
    const base = starts[index]
    for (const { at, parts, ...link } of links) {
      const moved = parts && { pathEnd: base + parts.pathEnd, hash: base + parts.hash }
      all.links.push({ ...link, at: [base + at[0], base + at[1]], parts: moved })
    }
    for (const id of ids) all.ids.push(id)
    for (const tag of tags) all.tags.push(tag)
  })
  return all
}

/** The pages that ReadMe's front matter names: in `next`, `link` and `recipes`. */
export function frontMatterLinks(file: SourceFile): Link[] {
  const yaml = frontMatterOf(file)
  function linkAt(keys: Path, link: Omit<Link, 'url' | 'at'>): Link[] {
    const [url, at] = [yaml.text(...keys), yaml.valueAt(...keys)]
    if (!url || !at) return []
    const source = Excerpt.slice(file.text, ...at)
    const start = after(/^(?:["']|[>|][^\r\n]*\s*)?/, source.text)
    return [{ ...link, url, isBare: start === 0, ...locate(url, source, start) }]
  }
  const next = yaml.indexes('next', 'pages').flatMap((index) => {
    const keys = ['next', 'pages', index]
    const type = yaml.text(...keys, 'type')
    const section = type ? sectionWith('nextType', type) : undefined
    if (type && !section) return type === 'link' ? linkAt([...keys, 'url'], { kind: 'link' }) : []
    return linkAt([...keys, 'slug'], { kind: 'slug', section, typeAt: yaml.valueAt(...keys, 'type') })
  })
  const recipes = yaml
    .indexes('recipes')
    .flatMap((index) => linkAt(['recipes', index], { kind: 'slug', section: 'recipes' }))
  return [...next, ...linkAt(['link', 'url'], { kind: 'link' }), ...recipes]
}
