import { Extension, getExtensionField } from '@tiptap/core'
import type { Attrs, Mark, Node } from '@tiptap/pm/model'
import type { PhrasingContent, RootContent } from 'mdast'
import type { Block, Dialect } from '../parser/nodes.ts'
import { plainHtml } from './plain-html.ts'

/** What an mdast node means: the attributes of a node or mark, and a node's content. */
export interface Reading {
  attrs?: Attrs
  /** The mdast that becomes the content. @default the mdast node's own children */
  children?: RootContent[]
  /** The content of a node that holds literal text. */
  text?: string
}

/** Where inline content stands, which decides what has to be escaped in it. */
export type Place = 'paragraph' | 'heading' | 'title' | 'cell' | 'element'

/** What a mapping uses to write a node's content. */
export interface Writer {
  dialect: Dialect
  /** Whether to write a tag although the node has a shorter form, as when the source had one. */
  prefersTag: boolean
  blocks(nodes: readonly Node[]): Block[]
  inline(parent: Node, place: Place): PhrasingContent[]
  /** The JSON of a magic block, as text. */
  magicJson(block: Node): string
}

interface Mapping {
  /** The mdast types that it reads, and tags in angle brackets: `['heading', '<h1>']`. A tag's mapping goes first. */
  from: string[]
  /** Reads a node, or returns nothing to leave it to another mapping. @default no attributes, and the same children */
  read?(node: RootContent): Reading | undefined
  /** Attributes that only advise how to write it. A save is right even if they differ on reopening. */
  hints?: string[]
}

/** How a node type is read from mdast and written to it. */
export interface NodeMapping extends Mapping {
  write(node: Node, writer: Writer): RootContent
  /** Gives the nearest nodes that Markdown can hold, or `null` to leave it out. It returns `node` itself if that can be. */
  settle?(node: Node): Node | Node[] | null
}

/** How a mark type is read from mdast and written to it. */
export interface MarkMapping extends Mapping {
  write(mark: Mark, children: PhrasingContent[], writer: Pick<Writer, 'dialect' | 'prefersTag'>): PhrasingContent
  /** For a mark between markers that must touch a word, like `**`: the HTML element to write where they cannot. */
  tag?: string
}

declare module '@tiptap/core' {
  interface NodeConfig<Options, Storage> {
    /** How the node is read from Markdown and written to it. */
    mdast?: NodeMapping
    /** The attributes that a reader sees as text, for Find and Replace: `['alt', 'props.title']`. Never an address. */
    readerText?: string[]
  }
  interface MarkConfig<Options, Storage> {
    /** How the mark is read from Markdown and written to it. */
    mdast?: MarkMapping
    /** The attributes that a reader sees as text, for Find and Replace: `['alt', 'props.title']`. Never an address. */
    readerText?: string[]
  }
}

/**
 * Copies each extension's `mdast` field into the schema, so that a document alone is enough to write Markdown. One that
 * has such a field and no `renderHTML` gets plain HTML.
 */
export const Mappings = Extension.create({
  name: 'mdastMappings',
  extendNodeSchema: (extension) => ({
    mdast: getExtensionField(extension, 'mdast'),
    readerText: getExtensionField(extension, 'readerText'),
    ...plainHtml(extension),
  }),
  extendMarkSchema: (extension) => ({
    mdast: getExtensionField(extension, 'mdast'),
    readerText: getExtensionField(extension, 'readerText'),
    ...plainHtml(extension),
  }),
})

/** The mapping of a node, if its type has one. */
export function nodeMapping(node: Node): NodeMapping | undefined {
  return node.type.spec.mdast
}

/** The mapping of a mark, if its type has one. */
export function markMapping(mark: Mark): MarkMapping | undefined {
  return mark.type.spec.mdast
}

/** Makes a `read` for one mdast type, so that `read` gets a node of that type. */
export function reads<Type extends RootContent['type']>(
  type: Type,
  read: (node: RootContent & { type: Type }) => Reading | undefined,
): (node: RootContent) => Reading | undefined {
  return (node) => (node.type === type ? read(node as RootContent & { type: Type }) : undefined)
}

/** Whether a node is a paragraph with nothing in it. */
export function isEmptyParagraph(node: Node | null | undefined): boolean {
  return node?.type.name === 'paragraph' && node.content.size === 0
}
