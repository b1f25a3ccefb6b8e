import type { Node, NodeType } from '@tiptap/pm/model'
import type { Scope } from '../parser/input.ts'
import type { Writer } from './mapping.ts'

/** What a syntax adds to the serializer, in addition to the handlers of its own nodes. */
export interface WriteRules {
  escapes?: {
    /** Applied to all new text, because the publisher misparses it although our parser does not. */
    always?: Escape[]
    /** Applied after a block fails the round-trip check, for openers whose closer may be in another block. */
    onRetry?: Escape[]
    /**
     * Applied only where reparsing shows that they are needed. A later one replaces an earlier one of the same name.
     */
    ifNeeded?: Record<string, Escape>
  }
  /** The surroundings of the places that the syntax adds, by the name that a mapping passes to `Writer.inline`. */
  places?: Record<string, Surroundings>
  /** Replaces a new paragraph with an equivalent one that is less likely to be misparsed in its parent. */
  adapt?(paragraph: Node, parent: NodeType, scope: Scope): Node
  /**
   * Replaces an edited top-level block with one that looks the same to a reader and that the publisher accepts.
   *
   * @param page The document being saved, and the original blocks that the edited ones replace.
   */
  prepare?(block: Node, page: { doc: Node; opened: readonly Node[] }): Node
  /** Answers `Writer.magicJson`. */
  json?(block: Node, writer: Writer): string
  /** The fence of new code, whatever the page's own style is. */
  fence?: '`' | '~'
}

/** A way in which text could be misparsed, and how to write it so that it is not. */
export interface Escape {
  /**
   * A global pattern. Each match starts at the character to escape. In the searched text, code and nodes are U+FFFC.
   */
  pattern: RegExp
  /** @default a backslash in front */
  spell?(character: string): string
  /** The escape applies only if this pattern also matches somewhere in the same block. */
  onlyWith?: RegExp
  /** Returns true to skip a match. */
  unless?(match: RegExpMatchArray): boolean
  /** Limits an `always` escape to some text. `atMargin` is true where the text may start a line of the file. */
  applies?(where: { atMargin: boolean; scope: Scope }): boolean
}

/** The smallest Markdown that puts inline content in a certain place. The serializer parses it to test a spelling. */
export interface Surroundings {
  before: string
  /** The prefix of continuation lines. Undefined where the content cannot span lines. */
  prefix?: string
  after?: string
  /** The type of each node from the block down to the one that holds the content. */
  path: string[]
  /** Whether new line endings are forbidden. An inline node that already contains one can keep it. */
  isOneLine?: boolean
  /**
   * Whether the publisher may output it as HTML, where a backslash is visible. Escapes are then character references.
   */
  usesReferences?: boolean
  /** Whether the publisher parses no Markdown there, so that new marks are written as tags. */
  usesTags?: boolean
  /** Which blocks are read there. @default those of the page for a paragraph, and otherwise all */
  blocks?: Scope['blocks']
  /**
   * Escapes characters that would end the place early from inside a marker, a node or code, where ordinary escapes are
   * not applied.
   */
  escape?(text: string): string
}
