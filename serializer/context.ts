import type { Node } from '@tiptap/pm/model'
import type { Labels, Scope } from '../parser/reading.ts'
import type { Language } from '../schema/language.ts'
import type { Origin } from '../schema/read-blocks.ts'
import type { Library } from './library.ts'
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

/** A document as Markdown. */
export interface Saved {
  text: string
  /** Why the text may not reopen as the document. It is then the nearest that could be written. */
  problem?: string
}

/** What all of one save shares. It lasts for as long as the page and its labels stay the same. */
export interface Save {
  language: Language
  scope: Scope
  labels: Labels
  style: Style
  /** The blocks of the page. */
  library: Library
  /** The blocks of Markdown that has just been pasted, whose spelling goes first. */
  pasted?: Library
  /** What each block was last written as. */
  written: WeakMap<Node, { key: readonly unknown[]; result: Written }>
  /** Saves blocks as a text of their own, such as a string of a magic block, borrowing from the text that it was. */
  saveText(blocks: readonly Node[], source: string, scope: Pick<Scope, 'within' | 'blocks'>): Saved
}

/** Where a block is being written. */
export interface Context {
  save: Save
  effort: number
  /** The name of its parent's type. */
  parent: string
  /** Whether it is its parent's first child. */
  isFirst: boolean
  /** Textblocks that are gone or changed nearby, from which it may have taken text. */
  lenders: readonly Origin[]
  /** The markers of the lists that it touches. */
  avoid?: string
  /** Whether it is in a table whose own tag aligns the columns. */
  alignsByColumn?: boolean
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
