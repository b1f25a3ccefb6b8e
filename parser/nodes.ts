import type { BlockContent, Code, DefinitionContent, Literal, Node, Parent, RootContent } from 'mdast'
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx'
import type {} from 'mdast-util-mdx-expression'
import type {} from 'mdast-util-mdxjs-esm'

/** `gfm` is CommonMark, GFM and front matter. `readme` adds ReadMe's own constructs. */
export type Dialect = 'readme' | 'gfm'

/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | JsonObject

/** A JSON object. */
export type JsonObject = { [key: string]: Json }

/** A node that can stand between other blocks. */
export type Block = BlockContent | DefinitionContent

/** A component or HTML element, as a block or in a sentence. */
export type Element = MdxJsxFlowElement | MdxJsxTextElement

/** Why a piece of source could not be understood. */
export type RawReason =
  | 'unclosed-tag'
  | 'stray-closing-tag'
  | 'unclosed-comment'
  | 'unclosed-expression'
  | 'invalid-json'
  | 'invalid-magic-block'
  | 'too-deep'
  | 'too-many-markers'
  | 'too-many-lines'

/** A quote that starts with an emoji. Its title, if it has one, is a leading heading. */
export interface Callout extends Parent {
  type: 'callout'
  icon: string
  children: Block[]
}

/** Fences on adjacent lines. */
interface CodeTabs extends Parent {
  type: 'codeTabs'
  children: Code[]
}

/** A link titled `@embed` that starts a paragraph. */
export interface Embed extends Node {
  type: 'embed'
  url: string
  title: string
}

/** `[block:type]`. Its one child says the same in today's syntax, and `fields` is the JSON that the child leaves out. */
export interface MagicBlock extends Parent {
  type: 'magicBlock'
  blockType: string
  fields: JsonObject | null
  children: Block[]
}

/** A JSX or HTML comment. The value leaves out the delimiters and the whitespace next to them. */
interface Comment extends Literal {
  type: 'jsxComment' | 'htmlComment'
}

/** A comment in a sentence. */
interface InlineComment extends Literal {
  type: 'inlineJsxComment' | 'inlineHtmlComment'
}

/** `{user.name}`, or `<<name>>` when `legacy`. */
export interface Variable extends Node {
  type: 'variable'
  name: string
  legacy: boolean
}

/** `<<glossary:term>>`. */
export interface GlossaryTerm extends Node {
  type: 'glossaryTerm'
  term: string
}

/** `:name:`. */
export interface Emoji extends Node {
  type: 'emoji'
  name: string
}

/** Source that could not be understood. */
interface Raw extends Literal {
  type: 'raw'
  reason: RawReason
}

/** Source in a sentence that could not be understood. */
interface RawInline extends Literal {
  type: 'rawInline'
  reason: RawReason
}

interface ReadmeBlocks {
  callout: Callout
  codeTabs: CodeTabs
  embed: Embed
  magicBlock: MagicBlock
  comment: Comment
  raw: Raw
}

interface ReadmePhrasing {
  inlineComment: InlineComment
  variable: Variable
  glossaryTerm: GlossaryTerm
  emoji: Emoji
  magicBlock: MagicBlock
  rawInline: RawInline
}

declare module 'mdast' {
  interface BlockContentMap extends ReadmeBlocks {}
  interface PhrasingContentMap extends ReadmePhrasing {}
  interface RootContentMap extends ReadmeBlocks, ReadmePhrasing {}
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
  }
}
