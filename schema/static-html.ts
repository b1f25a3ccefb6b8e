import type { Mark, Node } from '@tiptap/pm/model'

/** An element's attributes. `true` gives an empty one, and `false`, `null` or `undefined` none. */
export type HtmlAttributes = Record<string, string | number | boolean | null | undefined>

/** An element. A child that is `false`, `null` or `undefined` is left out. */
export type HtmlElement = readonly [
  tag: string,
  attributes: HtmlAttributes,
  ...children: (Html | false | null | undefined)[],
]

/** An element, or text, which is always escaped. */
export type Html = HtmlElement | string

/** What a renderer of static HTML is given, beside its node. */
export interface HtmlContext {
  /** The document that is being rendered. */
  readonly doc: Node
  /** Whether that is shown inside a node of another. */
  readonly isNested: boolean
  /** The options of `toHtml`, or the props of `<ReadmeEditor/>`. */
  readonly props: object
  /** The features' strings, with the host's replacements. */
  readonly labels: object
  /** Gives English words in the host's language. */
  say(words: string): string
  /** Gives the address from which the host shows an image. */
  imageUrl(src: string): string
  /** Gives the `href` for a link, or nothing if its address would run script. */
  linkUrl(href: string): string | undefined
  /** Gives the `id` for a place that links may name, if the host wants ids. */
  idOf(name: string): string | undefined
  /** The document's nodes of a type, in order. */
  nodesOfType(name: string): readonly Node[]
  /** Renders some Markdown as a document. It gives nothing if one of that name is already being rendered round this node. */
  renderDocument(markdown: string, name: string): Html[] | undefined
}

/** Gives what a reader sees of a node, from its rendered content. With `undefined`, it leaves the node to an earlier syntax. */
export type NodeHtml = (node: Node, content: Html[], context: HtmlContext) => Html | undefined

/** How a feature is rendered with no DOM, by the names of its nodes and marks. */
export interface StaticHtml {
  nodes?: Record<string, NodeHtml>
  /** Attributes for the element that holds the page. */
  page?(context: HtmlContext): HtmlAttributes
  marks?: Record<string, (mark: Mark, content: Html[], context: HtmlContext) => Html | undefined>
}
