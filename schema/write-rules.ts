import type { Node, NodeType } from '@tiptap/pm/model'
import type { Scope } from '../parser/input.ts'

/** What a syntax adds to the save, beside the handlers of its own nodes. */
export interface WriteRules {
  escapes?: {
    /** Applied to all new text, because the publisher misreads it although our parser does not. */
    always?: Escape[]
    /** Applied when a block has not reopened as it should, for openers whose closer may be in another block. */
    onRetry?: Escape[]
    /** Applied only where parsing the text again shows the need. One replaces an earlier one of the same name. */
    ifNeeded?: Record<string, Escape>
  }
  /** What stands round inline content in the places that the syntax brings, by the name that a mapping gives `inline`. */
  places?: Record<string, Surroundings>
  /** Changes a new paragraph into one that means the same and is safer in its parent. */
  adapt?(paragraph: Node, parent: NodeType, scope: Scope): Node
  /**
   * Changes a top-level block that was edited into one that a reader cannot tell from it, and that publishes.
   *
   * @param page The document that is being saved, and the opened blocks that the edited ones take the place of.
   */
  prepare?(block: Node, page: { doc: Node; opened: readonly Node[] }): Node
  /** The fence of new code, whatever the page's own style is. */
  fence?: '`' | '~'
}

/** A way in which text could be misread, and how to write it so that it is not. */
export interface Escape {
  /** Global. Each match starts at the character to escape. In the text searched, code and nodes are U+FFFC. */
  pattern: RegExp
  /** @default a backslash in front */
  spell?(character: string): string
  /** What the same block must have somewhere for the escape to apply. */
  onlyWith?: RegExp
  /** Refuses a match. */
  unless?(match: RegExpMatchArray): boolean
  /** Limits an `always` escape to some text. `atMargin` is true where the text may start a line of the file. */
  applies?(where: { atMargin: boolean; scope: Scope }): boolean
}

/** The smallest Markdown that puts inline content in a certain place. The save parses it to try a spelling. */
export interface Surroundings {
  before: string
  /** What starts each further line, where there can be any. */
  prefix?: string
  after?: string
  /** The type of each node from the block down to the one that holds the content. */
  path: string[]
  /** Whether new line endings are not allowed, although an inline node that has one can stay. */
  isOneLine?: boolean
  /** Whether the publisher may pass it on as HTML, where a backslash shows. Escapes are then character references. */
  usesReferences?: boolean
  /** Whether the publisher reads no Markdown there, so that new marks are written as tags. */
  usesTags?: boolean
  /** Which blocks are read there. @default those of the page for a paragraph, and otherwise all */
  blocks?: Scope['blocks']
  /** Escapes what would end the place inside a marker, a node or code, where ordinary escapes do not reach. */
  escape?(text: string): string
}
