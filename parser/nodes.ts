import type { BlockContent, DefinitionContent, Literal, Node, Parent, RootContent } from 'mdast'
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx'
import type {} from 'mdast-util-mdx-expression'
import type {} from 'mdast-util-mdxjs-esm'

/** A block-level mdast node. */
export type Block = BlockContent | DefinitionContent

/** A JSX or HTML element, block or inline. */
export type Element = MdxJsxFlowElement | MdxJsxTextElement

/** Block source that could not be parsed. */
interface Raw extends Literal {
  type: 'raw'
  /** The code of its diagnostic. */
  reason: string
}

/** Inline source that could not be parsed. */
interface RawInline extends Literal {
  type: 'rawInline'
  /** The code of its diagnostic. */
  reason: string
}

declare module 'mdast' {
  interface BlockContentMap {
    raw: Raw
  }
  interface PhrasingContentMap {
    rawInline: RawInline
  }
  interface RootContentMap {
    raw: Raw
    rawInline: RawInline
  }
}

declare module 'unist' {
  interface Data {
    /** Whether an element has two tags rather than one that is self-closed. */
    paired?: boolean
    /** Whether an HTML element lacks its required closing tag, and so takes in the content after it. */
    unclosed?: boolean
    /** Whether the children are inside an attribute value or a JSON string, so that their source is escaped. */
    encoded?: boolean
    /** For text such as `<Parcel>`, which we parse as prose but ReadMe parses as a tag: the tag's name. */
    tag?: string
    /**
     * Whether a node is wrapped in a guard: a `<span>` that only prevents misparsing. Its position includes the guard.
     */
    guarded?: boolean
    /** Set when serializing an element: its opening tag as written in the source, without the `>` or `/>`. */
    tagStart?: string
    /** Set when serializing an element: the text to write between its tags, instead of its children. */
    body?: string
  }
}

/** The children of any node; none for a leaf. */
export function childrenOf(node: Node): RootContent[] {
  return (node as Partial<Parent>).children ?? []
}

/** Calls `visitor` for a node and all below it, parents first. Returning `false` skips a node's children. */
export function walk(node: RootContent, visitor: (node: RootContent) => boolean | void): void {
  if (visitor(node) === false) return
  for (const child of childrenOf(node)) walk(child, visitor)
}
