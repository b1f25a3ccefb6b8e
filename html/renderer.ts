import type { Mark, Node } from '@tiptap/pm/model'
import { featureLabels } from '../extensions/labels.ts'
import { publishedAddress } from '../extensions/link/address.ts'
import { FEATURE_HTML } from '../extensions/static-html.ts'
import { withAttributes } from '../extensions/view-helpers/static.ts'
import { headingsOf } from '../kit/headings.ts'
import { languageOf } from '../kit/language.ts'
import { directionOf, followsText } from '../schema/direction.ts'
import { openPage } from '../schema/page.ts'
import type { Html, HtmlContext, StaticHtml } from '../schema/static-html.ts'
import type { Syntax } from '../schema/syntax.ts'
import { guard } from '../util/guard.ts'
import type { HtmlOptions } from './options.ts'
import { fromSpec } from './serialize.ts'

/** What a host's syntax says of its HTML. As in the editor, its links lead to their `toUrl`. */
function htmlOf({ html, links = [] }: Syntax): StaticHtml {
  const marks: StaticHtml['marks'] = {}
  for (const { mark: name, toUrl } of links) {
    marks[name] = (mark, content, { doc, linkUrl }) => [
      'a',
      { 'data-type': name, href: linkUrl(toUrl(mark, doc) ?? ''), rel: 'noopener noreferrer' },
      ...content,
    ]
  }
  return { nodes: html, marks }
}

/** Renders one document: each node by the last feature that has HTML for it, or else by its own `renderHTML`. */
export class Renderer implements HtmlContext {
  readonly doc: Node
  readonly props: HtmlOptions
  readonly labels: object
  /** The names of the documents that this one is shown inside, and its own. */
  #within: readonly string[]
  /** Later features come first. */
  #features: StaticHtml[]
  #byType = new Map<string, Node[]>()
  #slugs = new Map<Node | null, string>()

  constructor(markdown: string, options: HtmlOptions, within: readonly string[] = []) {
    const language = languageOf(options)
    const { features, schema, syntaxes } = language
    const isOn = (name: string) => features.some((feature) => feature.name === name) || name in schema.nodes
    const builtIn = Object.entries(FEATURE_HTML).flatMap(([name, html]) => (isOn(name) ? [html] : []))
    const given = Object.entries(options.labels ?? {}).filter(([, label]) => label !== undefined)
    this.doc = openPage(markdown, language).doc
    this.props = options
    this.labels = { ...featureLabels, ...Object.fromEntries(given) }
    this.#within = within
    this.#features = [...builtIn, ...syntaxes.map(htmlOf)].reverse()
    this.doc.descendants((node) => {
      if (!this.#byType.get(node.type.name)?.push(node)) this.#byType.set(node.type.name, [node])
    })
    if (this.#hasIds) for (const { pos, slug } of headingsOf(this.doc)) this.#slugs.set(this.doc.nodeAt(pos), slug)
  }

  get isNested(): boolean {
    return this.#within.length > 0
  }

  get #hasIds(): boolean {
    return this.props.idPrefix !== undefined && !this.isNested
  }

  say = (words: string): string => this.#guard(() => this.props.labels?.syntaxWords?.(words)) ?? words
  imageUrl = (src: string): string => this.#guard(() => this.props.resolveImageUrl?.(src)) ?? src
  linkUrl = (href: string): string | undefined =>
    publishedAddress(href.replace(/^#(?=.)/, () => `#${this.props.idPrefix ?? ''}`))
  idOf = (name: string): string | undefined => (this.#hasIds ? this.props.idPrefix + name : undefined)
  nodesOfType = (name: string): readonly Node[] => this.#byType.get(name) ?? []

  renderDocument = (markdown: string, name: string): Html[] | undefined => {
    if (this.#within.includes(name)) return
    const inner = new Renderer(markdown, this.props, [...this.#within, name])
    return inner.#content(inner.doc)
  }

  /** The document as a page. */
  render(): Html {
    const attributes = Object.assign({}, ...this.#features.map(({ page }) => page?.(this)))
    return [
      'div',
      { class: 'rme-content rme-reading rme-static', role: 'article', ...attributes },
      ...this.#content(this.doc),
    ]
  }

  #guard<Result>(action: () => Result): Result | undefined {
    return guard((error) => (this.props.onError ?? console.error)(error as Error), action)
  }

  /** The first answer that a feature gives. If a renderer throws, the next one is asked. */
  #ask(render: (feature: StaticHtml) => Html | undefined): Html | undefined {
    for (const feature of this.#features) {
      const html = this.#guard(() => render(feature))
      if (html !== undefined) return html
    }
  }

  #content(parent: Node): Html[] {
    const content = this.#marked(parent.children, 0)
    const last = parent.lastChild
    // As ProseMirror does, this gives a last line with no text its height.
    if (parent.isTextblock && (!last?.text || last.text.endsWith('\n')))
      content.push(['br', { class: 'ProseMirror-trailingBreak' }])
    return content
  }

  /** Nodes that have their first `depth` marks in common, with neighbours that share the next one in one element. */
  #marked(nodes: readonly Node[], depth: number): Html[] {
    const content: Html[] = []
    for (let from = 0, to = 1; from < nodes.length; from = to++) {
      const mark = nodes[from].marks.at(depth)
      while (mark && nodes[to]?.marks.at(depth)?.eq(mark)) to++
      content.push(mark ? this.#mark(mark, this.#marked(nodes.slice(from, to), depth + 1)) : this.#node(nodes[from]))
    }
    return content
  }

  #mark(mark: Mark, content: Html[]): Html {
    const { name, spec } = mark.type
    const own = this.#ask(({ marks }) => marks?.[name]?.(mark, content, this))
    return own ?? this.#guard(() => fromSpec(spec.toDOM!(mark, true), content)) ?? ['span', {}, ...content]
  }

  #node(node: Node): Html {
    if (node.isText) return node.text!
    const { name, spec } = node.type
    const content = this.#content(node)
    const own = this.#ask(({ nodes }) => nodes?.[name]?.(node, content, this))
    if (own !== undefined) return withAttributes(own, { 'data-view': name })
    const plain = this.#guard(() => fromSpec(spec.toDOM!(node), content))
    const slug = this.#slugs.get(node)
    return withAttributes(plain ?? [node.isInline ? 'span' : 'div', {}, ...content], {
      ...(followsText(node.type) && { dir: directionOf(node) || undefined }),
      ...(slug && { id: this.idOf(slug) }),
    })
  }
}
