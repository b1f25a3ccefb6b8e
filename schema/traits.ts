import type { Attrs, Node, NodeType, Schema } from '@tiptap/pm/model'

/** What a node type says of itself, so that the core and other features need not know its name. */
export interface Traits {
  /** A list. Lists of different types can be turned into one another. */
  list?: boolean
  /** An item of a list. */
  item?: boolean
  /** Its first paragraph belongs to its marker, and so stays even when empty. */
  keepsFirstParagraph?: boolean
  /**
   * A container of blocks whose first child, when that is a heading, is its title. Enter goes from the title to the body,
   * Backspace at the start takes the container off, and arrows, joining and Turn into treat it as they do a quote.
   */
  titled?: boolean
  /** It wraps one node and says what kind that is, so it is taken off when the node becomes another kind. */
  wrapper?: boolean
  /** Its children are parts of it, which cannot be moved, wrapped or turned into something else one by one. */
  parts?: boolean
  /** If this node lays out children of one kind, such as tabs, the name of that kind. No other block goes among them. */
  childKind?(node: Node): string | undefined
  /** A textblock that only holds one inline node. The node can be selected, but the caret cannot go beside it. */
  slot?: boolean
  /** A small text inside another block. Select All takes it before the page, and block commands act on that block. */
  field?: boolean
  /** A container that is deleted with the last of its blocks. Others keep an empty paragraph. */
  removedWhenEmpty?: boolean
  /** For a cell: it holds one paragraph and no other blocks. */
  singleParagraph?: boolean
  /** For a container: its attributes when Turn into makes one, from those that the command was given. */
  initialAttrs?(given?: Attrs): Attrs
  /** For an inline node: its text when the block round it is turned into code. @default its source, or `renderText` */
  codeText?(node: Node): string
  /** Data about the page, which can only be its first block. The page's content starts after it. */
  metadata?: { language: string }
  /** A tag of any name, with the attributes `name` and `props`. */
  element?: boolean
  /** Literal text that no reader sees. */
  comment?: boolean
  /** Literal text that is saved as it stands, so what a writer types in it may rightly reopen as something else. */
  source?: boolean
  /** Source with no delimiters, which an edit can make something else. It is parsed again when the caret leaves it. */
  undelimited?: boolean
  /** TeX. A formula in pasted HTML becomes this node. */
  formula?: boolean
  /** A block that an input rule of its own begins, so Enter after a line of its Markdown does not. */
  typedByRule?: boolean
  /**
   * It has a `label` attribute that the whole page shares: a block defines the label, and an inline node calls it. This is
   * what stands before the label in the brackets, as `^` does in `[^1]`.
   */
  labelPrefix?: string
  /** Source that could not be parsed. It may come to mean something beside other blocks. */
  unparsed?: boolean
  /** For `softBreak`: whether a reader sees a space, and not a new line. */
  showsAsSpace?: boolean
  /** For an inline node: what it adds to a heading's plain text and slug. @default its text, or nothing if literal */
  headingText?(node: Node): string
}

declare module '@tiptap/core' {
  interface NodeConfig<Options, Storage> {
    /** What the editor and the save may assume of the node. */
    traits?: Traits
  }
}

const NO_TRAITS: Traits = {}

/** The traits of a node type. */
export const traitsOfType = (type: NodeType): Traits => type.spec.traits ?? NO_TRAITS

/** The traits of a node's type. */
export const traitsOf = (node: Node | null | undefined): Traits => node?.type.spec.traits ?? NO_TRAITS

/** Whether a node has one of some type names. */
export function is(node: Node | null | undefined, ...names: string[]): boolean {
  return !!node && names.includes(node.type.name)
}

/** Whether a node holds literal text, such as code or a comment. */
export const isLiteral = (node?: Node | null): boolean => !!node?.type.spec.code

/** Whether a node is, or holds, source that could not be parsed. */
export const isUnparsed = (node: Node): boolean => !!traitsOf(node).unparsed || node.children.some(isUnparsed)

/** Whether a node is a list. */
export const isList = (node?: Node | null): boolean => !!traitsOf(node).list

/** Whether a node is an item of a list. */
export const isItem = (node?: Node | null): boolean => !!traitsOf(node).item

/** Whether a node is a cell, to ProseMirror. */
export const isCell = (node?: Node | null): boolean => !!node?.type.spec.tableRole?.endsWith('cell')

/** Whether a node is a table, to ProseMirror. */
export const isTable = (node?: Node | null): boolean => node?.type.spec.tableRole === 'table'

/** Whether a node is a table or a row, whose children have to stay a grid. */
export const holdsCells = (node?: Node | null): boolean => isTable(node) || node?.type.spec.tableRole === 'row'

/** Whether a node is a quote, or a container with a title that is edited like one. */
export const isQuoteLike = (node?: Node | null): boolean => is(node, 'blockquote') || !!traitsOf(node).titled

/** Whether a node is a paragraph with nothing in it. */
export function isEmptyParagraph(node: Node | null | undefined): boolean {
  return node?.type.name === 'paragraph' && node.content.size === 0
}

/** Whether a plain newline in a paragraph is shown as a space, as in CommonMark. */
export const newlineIsSpace = (schema: Schema): boolean => !!traitsOfType(schema.nodes.softBreak).showsAsSpace
