import type { Node, NodeType } from '@tiptap/pm/model'
import type { Labels, Scope } from '../parser/input.ts'
import type { Language } from '../schema/language.ts'
import type { Writer } from '../schema/mapping.ts'
import type { Origin } from '../schema/read-blocks.ts'
import type { Surroundings, WriteRules } from '../schema/write-rules.ts'
import type { SourceIndex } from './source-index.ts'
import type { Style } from './style.ts'

/** How much of a block is rewritten. A save moves to a higher level each time the round-trip check fails. */
export const Effort = {
  /** Like `splice`, but skips the inline check for typed words and relies on the block's check, which saves a parse. */
  trust: 0,
  /** Reuse as much source as possible. */
  splice: 1,
  /** Separate changed blocks from their neighbours with blank lines, and indent them like those neighbours. */
  space: 2,
  /** Write the markers and tags of changed containers from scratch. */
  rebuild: 3,
  /** Reuse no source. */
  rewrite: 4,
} as const

/** The state shared by everything in a save. It is reused for as long as the page and its labels stay the same. */
export interface Save {
  language: Language
  scope: Scope
  labels: Labels
  style: Style
  /** The blocks of the page. */
  sourceIndex: SourceIndex
  /** The blocks of just-pasted Markdown, whose spelling takes precedence. */
  pasted?: SourceIndex
  /** A cache of each block's last output. */
  written: WeakMap<Node, { key: readonly unknown[]; result: Written }>
  /** The write rules of the language's syntaxes, in order. */
  rules: readonly WriteRules[]
  saveText: Writer['saveText']
}

/** Where a block is being written. */
export interface Context {
  save: Save
  effort: number
  parent: NodeType
  /** Whether it is its parent's first child. */
  isFirst: boolean
  /** For a first child: the surroundings that its parent gives a paragraph in that position. */
  firstParagraph?: Surroundings
  /** Nearby textblocks that were deleted or changed. Text that moved from them to this block keeps its spelling. */
  relatedSources: readonly Origin[]
  /** The markers of adjacent lists, which this list must not use. */
  avoid?: string
  /** Removes from a part of a block the attributes that the block's own markup already expresses. */
  asWritten?(part: Node): Node
}

/** Whether a node type is that of the whole page. */
export const isTop = (type: NodeType): boolean => type === type.schema.topNodeType

declare module '../schema/mapping.ts' {
  interface NodeMapping {
    /**
     * Splices a container's changes into its source, or returns undefined to have it written from scratch. By default
     * its markers are kept and its children are written between them.
     */
    keep?(node: Node, origin: Origin, context: Context): Written | undefined
    /**
     * Updates the source before a container's first child to match the node, or returns undefined if it cannot be kept.
     * Not called for a tag. By default the source is kept while the attributes are unchanged.
     */
    head?(head: string, node: Node, old: Node, context: Context): string | undefined
  }
}

/** Text, and the node that it should reopen as. */
export interface Sample {
  text: string
  node: Node
}

/** The output for a block. */
export interface Written {
  text: string
  /** What the round-trip check parses: the block without the untouched children in the middle of long containers. */
  sample(): Sample
}

/** Makes the output for a block whose sample is its full text. */
export function toWritten(text: string, node: Node): Written {
  return { text, sample: () => ({ text, node }) }
}

/** Changes the text of a block and that of its sample alike. */
export function mapWritten(written: Written, change: (text: string) => string): Written {
  return {
    text: change(written.text),
    sample() {
      const { text, node } = written.sample()
      return { text: change(text), node }
    },
  }
}
