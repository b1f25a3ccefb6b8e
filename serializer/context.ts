import type { Node, NodeType } from '@tiptap/pm/model'
import type { Labels, Scope } from '../parser/input.ts'
import type { Language } from '../schema/language.ts'
import type { Writer } from '../schema/mapping.ts'
import type { Origin } from '../schema/read-blocks.ts'
import type { Surroundings, WriteRules } from '../schema/write-rules.ts'
import type { SourceIndex } from './source-index.ts'
import type { Style } from './style.ts'

/** How much of a block is written anew. A save goes one step further each time that the check by reparsing fails. */
export const Effort = {
  /** As `splice`, but words typed into a sentence are left to the check of the whole block, which saves a parse. */
  trust: 0,
  /** Borrow all that can be borrowed. */
  splice: 1,
  /** Part what changed from its neighbours with blank lines, and indent it as they are. */
  space: 2,
  /** Write the markers and tags of changed containers anew. */
  rebuild: 3,
  /** Borrow nothing. */
  rewrite: 4,
} as const

/** What all of one save shares. It lasts for as long as the page and its labels stay the same. */
export interface Save {
  language: Language
  scope: Scope
  labels: Labels
  style: Style
  /** The blocks of the page. */
  sourceIndex: SourceIndex
  /** The blocks of Markdown that has just been pasted, whose spelling goes first. */
  pasted?: SourceIndex
  /** What each block was last written as. */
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
  /** For a first child, what its parent puts round a paragraph there. */
  firstParagraph?: Surroundings
  /** Textblocks that are gone or changed nearby, from which it may have taken text. */
  lenders: readonly Origin[]
  /** The markers of the lists that it touches. */
  avoid?: string
  /** Takes off a part of a block, such as a row, the attributes that the block's own markup already says. */
  asWritten?(part: Node): Node
}

/** Whether a node type is that of the whole page. */
export const isTop = (type: NodeType): boolean => type === type.schema.topNodeType

declare module '../schema/mapping.ts' {
  interface NodeMapping {
    /**
     * Splices what changed in a container into its source, or gives nothing to have it written anew. By default its
     * markers stay and its children are written between them.
     */
    keep?(node: Node, origin: Origin, context: Context): Written | undefined
    /**
     * Changes the source before a container's first child to suit the node, or gives nothing if that cannot stay. It is
     * not asked for a tag. By default the source stays for as long as the attributes do.
     */
    head?(head: string, node: Node, old: Node, context: Context): string | undefined
  }
}

/** Text, and the node that it should reopen as. */
export interface Sample {
  text: string
  node: Node
}

/** A block, written. */
export interface Written {
  text: string
  /** The same with the untouched middle of long containers cut out, which is what the check by reparsing reads. */
  sample(): Sample
}

/** A block that is checked whole. */
export function whole(text: string, node: Node): Written {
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
