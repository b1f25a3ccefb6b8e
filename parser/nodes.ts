import type { BlockContent, DefinitionContent, Literal, Node, Parent, RootContent } from 'mdast'
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx'
import type {} from 'mdast-util-mdx-expression'
import type {} from 'mdast-util-mdxjs-esm'

/** A node that can stand between other blocks. */
export type Block = BlockContent | DefinitionContent

/** A component or HTML element, as a block or in a sentence. */
export type Element = MdxJsxFlowElement | MdxJsxTextElement

/** Source that could not be understood. */
interface Raw extends Literal {
  type: 'raw'
  /** The code of its diagnostic. */
  reason: string
}

/** Source in a sentence that could not be understood. */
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

/** The children of any node; none for a leaf. */
export function childrenOf(node: Node): RootContent[] {
  return (node as Partial<Parent>).children ?? []
}

/** Calls `visitor` for a node and all below it, parents first. Returning `false` skips a node's children. */
export function walk(node: RootContent, visitor: (node: RootContent) => boolean | void): void {
  if (visitor(node) === false) return
  for (const child of childrenOf(node)) walk(child, visitor)
}

declare module 'unist' {
  interface Data {
    /** Whether an element has two tags rather than one that is self-closed. */
    paired?: boolean
    /** Whether an HTML element lacks a closing tag that it should have, and so runs on. */
    unclosed?: boolean
    /** Whether the children stand in an attribute or in JSON, behind escapes of another language. */
    encoded?: boolean
    /** For text such as `<Parcel>`, which is read as the prose that it was meant as: the name that ReadMe takes for a tag. */
    tag?: string
    /** Whether a node is wrapped in a `<span>` that only keeps it from being misread. Its position takes that in. */
    guarded?: boolean
    /** For an element that is being written: its opening tag as the source spells it, without its `>` or `/>`. */
    tagStart?: string
    /** For an element that is being written: all that stands between its tags, in place of children. */
    body?: string
  }
}
