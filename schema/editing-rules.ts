// What a feature adds to typing, copying and pasting.
import type { Fragment, Node, Schema, Slice } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'

/** Typing behaviour for a syntax in rich mode that cannot be derived from the parser. */
export interface TypingRules {
  /** Returns the closing lines for a block that `line` opens, so that Enter after that line can create the block. */
  closeBlock?(line: string): string | undefined
  /** Finds an opener of literal text that a line has not closed yet. What is typed or pasted after it stays text. */
  unclosed?: RegExp
}

/** How a node takes part in a copy or a paste. */
export interface ClipboardRules {
  /** Takes a paste while the selection is inside the node. If it returns `false`, the paste is inserted as usual. */
  paste?(tr: Transaction, slice: Slice): boolean
  /** The inline content that a paste into one of the node's textblocks becomes, if it is not to add blocks. */
  asInline?(slice: Slice, node: Node): Fragment | undefined
  /** For a node that is only part of a block: the blocks to copy when such nodes are copied without their parent. */
  asBlocks?(nodes: readonly Node[]): readonly Node[]
}

/** Changes an inert copy of pasted HTML. */
export type HtmlPass = (body: globalThis.HTMLElement, schema: Schema) => void

/** How a feature is found in HTML that was copied in another program. */
export interface PastedHtmlRules {
  /** Runs when hidden elements are gone, and the rest is still as it was copied. */
  beforeLayout?: HtmlPass
  /** Runs when each element holds either blocks or one paragraph's text. */
  afterLayout?: HtmlPass
  /** Runs last, when lists, code and links are plain elements too. */
  beforeParsing?: HtmlPass
  /** By a node's name: what replaces each such container that was parsed from the HTML. */
  tidy?: Record<string, (node: Node) => readonly Node[]>
}

declare module '@tiptap/core' {
  interface NodeConfig<Options, Storage> {
    /** What the node changes in copying and pasting. */
    clipboard?: ClipboardRules
  }
}

/** The clipboard rules of a node's type. */
export const clipboardRulesOf = (node: Node): ClipboardRules => node.type.spec.clipboard ?? {}
