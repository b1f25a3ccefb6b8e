import type { AnyExtension } from '@tiptap/core'
import type { Attrs, Mark, Node } from '@tiptap/pm/model'
import type { Plugin } from '@tiptap/pm/state'
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown'
import type { Rule } from '../parser/diagnostics/rule.ts'
import type { GrammarExtension } from '../parser/grammar.ts'
import type { PastedHtmlRules, TypingRules } from './editing-rules.ts'
import type { NodeHtml } from './static-html.ts'
import type { SyntaxChoice, SyntaxMenus } from './syntax-menus.ts'
import type { ViewBasics, ViewContext, ViewForm, ViewHandle, ViewParts } from './view.ts'
import type { WriteRules } from './write-rules.ts'

/**
 * A Markdown syntax beside the dialect's own: how it is tokenized, shown and written. Where two syntaxes claim the same
 * text, or have a node of the same name, the later one wins.
 */
export interface Syntax extends GrammarExtension, SyntaxMenus<SyntaxChoice> {
  /** Tells it from the others. */
  name: string
  /** Its nodes and marks, each with an `mdast` mapping, and any other extension. `renderHTML` may be left out. */
  extensions?: AnyExtension[]
  /** Writes its mdast nodes. */
  toMarkdown?: ToMarkdownExtension
  /** What it changes in how other text is written. */
  write?: WriteRules
  /** How it is typed. */
  typing?: TypingRules
  /** How it is found in pasted HTML, beyond its nodes' `parseHTML`. */
  pastedHtml?: PastedHtmlRules
  /** Its diagnostics. */
  rules?: readonly Rule[]
  /** A node with no view is drawn by its `renderHTML`. Of the views that take a node, the last counts. */
  views?: SyntaxView[]
  /** Views that build all of their own elements. They count as later than `views`. */
  nodeViews?: SyntaxNodeView[]
  /** What a reader gets from a server, by the name of the node. A node with none is rendered by its `renderHTML`. */
  html?: Record<string, NodeHtml>
  /** Its marks that are links. */
  links?: SyntaxLink[]
  /** ProseMirror plugins that its views need. Unlike `extensions`, they also run in a document shown inside a node. */
  viewPlugins?(context: ViewContext): Plugin[]
  /**
   * Plain data that the views show, such as a list of files, or a function that picks it from the editor's props. The
   * views are made anew when it changes.
   */
  redrawOn?: unknown
}

/** What draws a feature in `<ReadmeEditor/>`. */
export interface SyntaxViews extends Pick<Syntax, 'nodeViews' | 'viewPlugins' | 'redrawOn'> {
  views?: SyntaxNodeView[]
  links?: LinkView[]
}

/** A view that fills an element in front of its node's content. */
export interface SyntaxView extends SyntaxNodeView {
  label: string
  draw(node: Node, canvas: SyntaxCanvas): void | Promise<void>
}

/** How `<ReadmeEditor/>` shows a node. */
export interface SyntaxNodeView {
  /** The name of the node's type. */
  node: string
  /** Takes only some nodes of that type. */
  when?(node: Node, context: ViewContext): boolean
  /**
   * What a writer calls it. A string is English, and goes through `syntaxWords`, as do the words of `fields`. With a
   * function, both are in the host's language already.
   */
  label?: string | ((view: ViewHandle) => string)
  /** Called at first, and when the node's attributes or literal text change. What it throws goes to `onError`. */
  draw?(node: Node, canvas: SyntaxCanvas): void | Promise<void>
  /** In place of `draw`, for a view that builds all of its own elements or keeps state. It is called once for a node. */
  create?(view: ViewHandle): ViewParts
  /** The fields of its form. A change that would not reopen from Markdown is refused. */
  fields?(node: Node, view: ViewHandle): SyntaxField[]
  /** Loads the rest of its form, on first use. */
  form?(): Promise<ViewForm>
}

/** How `<ReadmeEditor/>` shows a mark that is a link. It has the bar of any link, and Mod-K opens its form. */
export interface LinkView {
  /** The name of the mark's type. */
  mark: string
  /** What a writer calls it. */
  label: string
  /** Where it leads. An address that would run script is not used, and what this throws goes to `onError`. */
  toUrl(mark: Mark, doc: Node): string | undefined
  /** Its form. A change that would not reopen from Markdown is refused. @default the form of a Markdown link */
  fields?(mark: Mark): SyntaxField[]
  /** Makes a ProseMirror mark view, in place of a plain link to `toUrl`. If it gives nothing, `renderHTML` is used. */
  create?(mark: Mark, context: ViewContext): { dom: globalThis.HTMLElement; destroy?(): void } | undefined
}

/** A host's link, which has a form of its own. */
export interface SyntaxLink extends LinkView {
  fields(mark: Mark): SyntaxField[]
}

/** What a view draws on. */
export interface SyntaxCanvas extends ViewBasics {
  /** The outer element, for classes and data attributes. It holds `face`, and then the node's editable content. */
  dom: globalThis.HTMLElement
  /** An empty element to fill. It is a new one for each drawing, so a late answer to an old one does no harm. */
  face: globalThis.HTMLElement
  /** Shows a document read-only. It gives nothing if one of that name is already being shown round this node. */
  show(doc: Node, name: string): globalThis.HTMLElement | undefined
}

/** A text field, a choice among `options`, or a tick box. `change` gives the attributes to set, or what is wrong. */
export type SyntaxField =
  | {
      label: string
      value: string
      options?: Record<string, string>
      placeholder?: string
      /** Whether it is ordinary text: set in the page's font, checked for spelling, and not selected on opening. */
      prose?: boolean
      change(value: string): Attrs | string
    }
  | { label: string; value: boolean; change(value: boolean): Attrs }
