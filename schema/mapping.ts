import { Extension, getExtensionField, type Mark as MarkExtension, type Node as NodeExtension } from '@tiptap/core'
import type { Attrs, Mark, MarkType, Node, NodeType } from '@tiptap/pm/model'
import type { PhrasingContent, RootContent } from 'mdast'
import type { Info, Options as ToMarkdownExtension, State } from 'mdast-util-to-markdown'
import type { Scope } from '../parser/input.ts'
import type { Block, Element } from '../parser/nodes.ts'
import type { Dialect } from './language.ts'
import { plainHtml } from './plain-html.ts'
import type { Surroundings } from './write-rules.ts'

/** What an mdast node means: the attributes of a node or mark, and a node's content. */
export interface ReadResult {
  attrs?: Attrs
  /** The mdast that becomes the content. @default the mdast node's own children */
  children?: RootContent[]
  /** The content of a node that holds literal text. */
  text?: string
}

/** Where inline content stands, which decides what has to be escaped in it. */
export type InlinePlace = 'paragraph' | 'heading' | 'title' | 'cell' | 'element'

/** A document as Markdown. */
export interface Saved {
  text: string
  /** Why the text may not reopen as the document. It is then the nearest that could be written. */
  problem?: string
}

/** What a mapping uses to write a node's content. */
export interface Writer {
  dialect: Dialect
  /** Whether to write a tag although the node has a shorter form, as when the source had one. */
  prefersTag: boolean
  blocks(nodes: readonly Node[]): Block[]
  inline(parent: Node, place: InlinePlace): PhrasingContent[]
  /** Writes blocks as a text of their own, such as a string in JSON, with the spelling of `source` where that fits. */
  saveText(blocks: readonly Node[], source: string, scope: Pick<Scope, 'within' | 'blocks'>): Saved
  /** The JSON of a magic block, as text. */
  magicJson(block: Node): string
}

interface Mapping {
  /** The mdast types that it reads, and tags in angle brackets: `['heading', '<h1>']`. A tag's mapping goes first. */
  from: string[]
  /** Reads a node, or returns nothing to leave it to another mapping. @default no attributes, and the same children */
  read?(node: RootContent): ReadResult | undefined
  /** Attributes that only advise how to write it. A save is right even if they differ on reopening. */
  hints?: string[]
}

/** How a node type is read from mdast and written to it. */
export interface NodeMapping extends Mapping {
  write(node: Node, writer: Writer): RootContent
  /** Gives the nearest nodes that Markdown can hold, or `null` to leave it out. It returns `node` itself if that can be. */
  settle?(node: Node): Node | Node[] | null
  /**
   * How its children are laid out. `tight` ones are on adjacent lines unless their neighbours in the source are not, and
   * `touching` ones always are. @default a blank line between them
   */
  spacing?: 'tight' | 'touching'
  /** Whether its source may have markup between children that is no node, such as `<tbody>`. */
  hasSections?: boolean
  /** Whether its literal text stands between two fence lines. */
  isFenced?: boolean
  /** The tag that it is written as, for a node whose tag depends on its content. */
  element?(node: Node, writer: Writer): Element
  /** What stands round its first paragraph, where that changes how the paragraph is read. The result is compared by identity. */
  firstParagraph?(node: Node): Surroundings | undefined
  /** The name of the inline node that reopens as this block when it is alone on its line. */
  inlineForm?: string
  /** Whether the reverse holds too: the block reopens as that inline node when it fits on one line. */
  mayReopenInline?: boolean
  /** The `reason` of the raw node that is made when the mdast node of its name stands where it cannot. */
  rawReason?: string
  /** The label that it defines, as it stands among the page's labels. */
  defines?(node: Node): string
}

/** What a mark's mapping is told. */
export interface MarkWriter extends Pick<Writer, 'dialect' | 'prefersTag'> {
  /** The plain text that the mark is on, when it is written anew. */
  text?: string
}

/** How a mark type is read from mdast and written to it. */
export interface MarkMapping extends Mapping {
  write(mark: Mark, children: PhrasingContent[], writer: MarkWriter): PhrasingContent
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

/** The fields of a node or mark that are copied into its spec, so that a document alone is enough to edit and save. */
export const SPEC_FIELDS = ['mdast', 'traits', 'readerText', 'clipboard'] as const

function specOf(extension: NodeExtension | MarkExtension): Record<string, unknown> {
  const fields = SPEC_FIELDS.map((field) => [field, getExtensionField(extension, field)])
  return { ...Object.fromEntries(fields), ...plainHtml(extension) }
}

/** Copies those fields into the schema. An extension with a mapping and no `renderHTML` gets plain HTML. */
export const Mappings = Extension.create({ name: 'mdastMappings', extendNodeSchema: specOf, extendMarkSchema: specOf })

/** The mapping of a node, if its type has one. */
export function nodeMapping(node: Node): NodeMapping | undefined {
  return node.type.spec.mdast
}

/** The mapping of a mark, if its type has one. */
export function markMapping(mark: Mark): MarkMapping | undefined {
  return mark.type.spec.mdast
}

/** Whether a type is read from a tag in its dialect, and so may be written as that tag. */
export const readsTag = ({ spec }: MarkType | NodeType, name: string): boolean => spec.mdast.from.includes(`<${name}>`)

/** Makes a `read` for one mdast type, so that `read` gets a node of that type. */
export function reads<Type extends RootContent['type']>(
  type: Type,
  read: (node: RootContent & { type: Type }) => ReadResult | undefined,
): (node: RootContent) => ReadResult | undefined {
  return (node) => (node.type === type ? read(node as RootContent & { type: Type }) : undefined)
}

/** Makes the mdast-util-to-markdown extension for some types of node, so that each handler gets a node of its type. */
export function writers(handlers: {
  [Type in RootContent['type']]?: (
    node: RootContent & { type: Type },
    parent: unknown,
    state: State,
    info: Info,
  ) => string
}): ToMarkdownExtension {
  return { handlers }
}
