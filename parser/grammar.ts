import type { RootContent, RootContentMap } from 'mdast'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import type { Extension as MicromarkExtension } from 'micromark-util-types'
import { type Scanned, scannedFromMarkdown, type Window } from './constructs/scanned.ts'
import type { Lookahead } from './lookahead/lookahead.ts'

/** What a syntax adds to the parser. */
export interface GrammarExtension {
  micromark?: MicromarkExtension | MicromarkExtension[]
  fromMarkdown?: FromMarkdownExtension | FromMarkdownExtension[]
  /** For a syntax that micromark's own extensions cannot express. */
  parse?: ParseRules
}

/** The parts of a syntax that look ahead in the text, or that are found in the tree after tokenizing. */
export interface ParseRules {
  /** Block constructs that find their end by scanning ahead. Those with the same first character are tried in order. */
  flow?: Scanned[]
  /** Inline constructs that find their end by scanning ahead. */
  text?: Scanned[]
  /** Makes micromark constructs that need the text or its scope. */
  micromark?(window: Window): MicromarkExtension
  /** The names of its micromark constructs that are blocks. They are off in a scope without Markdown blocks. */
  blockNames?: string[]
  /** The tokens with which a line opens or continues one of its containers. They count towards the limit of nesting. */
  prefixTokens?: string[]
  preamble?: Preamble
  /** Spans in which a tag is only text, so that the search for a closing tag skips them. */
  literals?: LiteralSpan[]
  /** Whether tags and braces follow JSX's rules where those differ from HTML's: `<a.b>`, `<>` and `<br></br>`. */
  isJsx?: boolean
  /** Special parsing rules, by tag name. */
  tags?: Record<string, TagRule>
  /** What the parser needs to know about the syntax's mdast nodes, by type. */
  kinds?: Record<string, NodeKind>
  /** Transforms the inline children of a node. Transforms run in the order of their syntaxes, children first. */
  inline?(nodes: RootContent[], source: string): RootContent[]
  /** Transforms the block children of a node. */
  blocks?(nodes: RootContent[], source: string): RootContent[]
  /** Transforms nodes by type. A transform returns the replacement, or undefined to keep the node. */
  nodes?: { [Type in keyof RootContentMap]?: NodeTransform<RootContentMap[Type]> }
  /** Transforms top-level blocks for the editor only. The tree that `parseMarkdown` returns is not affected. */
  refine?(nodes: RootContent[], source: string): RootContent[]
}

/** Transforms one node, whose children are transformed already. */
type NodeTransform<Node = RootContent> = (
  node: Node,
  context: {
    source: string
    inLink: boolean
    /** Runs every syntax's `blocks` transform on blocks that this transform has made. */
    transformBlocks(nodes: RootContent[]): RootContent[]
  },
) => RootContent | RootContent[] | void

/** A block that is recognized only at the very start of a page. */
interface Preamble {
  opener: string
  /** The offset after the block, if the text starts with one. */
  end(text: string): number | undefined
  /** Its constructs, which are given to micromark only when `end` has found it. */
  micromark: MicromarkExtension
}

/** A span of literal text. */
export interface LiteralSpan {
  opener: RegExp
  /** The offset after the span whose opener is at `from`. @default the end of the opener */
  end?(lookahead: Lookahead, from: number): number | undefined
}

/** How a tag with a certain name differs from other tags. */
interface TagRule {
  /** Whether it stays in a paragraph even when it starts that paragraph. */
  isInline?: boolean
  /** An attribute that holds its content as Markdown when it has no children. */
  contentProp?: string
  /** For a tag whose content is not Markdown. `false` makes the content of an opaque HTML element parse as Markdown. */
  opaque?:
    | false
    | {
        /** Finds its closing tag, where that is not simply the first one after `from`. */
        closer(lookahead: Lookahead, from: number): RegExpExecArray | undefined
        /** Reads the body between two offsets as a child. With no result the whole element is kept as HTML. */
        read(text: string, from: number, to: number, indent: number): RootContent | undefined
      }
}

/** What the parser needs to know about a type of mdast node. */
interface NodeKind {
  /** Whether it is a block whose children are inline. */
  holdsInline?: boolean
  /** Whether it does not count towards the limit of nesting, because it is a part of its parent. */
  isPart?: boolean
  /** Whether nothing on the next line can continue it. */
  isClosed?: boolean
  /** Whether a transform may have split it from a paragraph. */
  mayBeSplitOff?: boolean
  /** Whether each child is read the same whatever its earlier siblings are, so that known children can be skipped. */
  isContainer?: boolean
  /**
   * Whether a container's untouched children can be reused after an edit in a section with this text. By default they
   * can, unless the edit touched the markup before the first child.
   */
  keepsChildren?(text: string): boolean | undefined
  /** For a node that defines a label: the prefix of its identifier in the page's set of labels. */
  labelPrefix?: string
}

/** The syntaxes of a language, indexed for the parser. */
export interface Grammar {
  syntaxes: readonly GrammarExtension[]
  /** The `parse` of each syntax that has one. */
  parts: readonly ParseRules[]
  fromMarkdown: FromMarkdownExtension[]
  preamble?: Preamble
  isJsx: boolean
  literals: LiteralSpan[]
  tags: Map<string, TagRule>
  kinds: Record<string, NodeKind | undefined>
  transforms: Map<string, NodeTransform[]>
}

const CORE_KINDS: Record<string, NodeKind> = {
  paragraph: { holdsInline: true, mayBeSplitOff: true },
  heading: { holdsInline: true, isClosed: true },
  thematicBreak: { isClosed: true },
  blockquote: { isContainer: true },
  list: { isContainer: true, keepsChildren: () => true },
  listItem: { isContainer: true, isPart: true },
  definition: { labelPrefix: '' },
  raw: { mayBeSplitOff: true },
  pending: { isClosed: true },
}

/** Groups values by their keys. */
export function byKey<Value>(entries: (readonly [string, Value])[]): Map<string, Value[]> {
  const groups = new Map<string, Value[]>()
  for (const [key, value] of entries) groups.set(key, [...(groups.get(key) ?? []), value])
  return groups
}

/** Indexes some syntaxes. Where two claim the same text, the later one wins. */
export function createGrammar(syntaxes: readonly GrammarExtension[]): Grammar {
  const parts = syntaxes.flatMap((syntax) => syntax.parse ?? [])
  const fromMarkdown = syntaxes.flatMap((syntax) => syntax.fromMarkdown ?? [])
  const kinds: Grammar['kinds'] = Object.assign({}, CORE_KINDS, ...parts.map((part) => part.kinds))
  for (const type of fromMarkdown.flatMap((handlers) => handlers.canContainEols ?? []))
    kinds[type] = { ...kinds[type], holdsInline: true }

  return {
    syntaxes,
    parts,
    fromMarkdown: [scannedFromMarkdown, ...fromMarkdown],
    preamble: parts.findLast((part) => part.preamble)?.preamble,
    isJsx: parts.some((part) => part.isJsx),
    literals: parts.flatMap((part) => part.literals ?? []),
    tags: new Map(parts.flatMap((part) => Object.entries(part.tags ?? {}))),
    kinds,
    transforms: byKey(parts.flatMap((part) => Object.entries(part.nodes ?? {}) as [string, NodeTransform][])),
  }
}
