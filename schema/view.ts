import type { ChainedCommands, Editor } from '@tiptap/core'
import type { Attrs, Node } from '@tiptap/pm/model'

type Element = globalThis.Element
type HTMLElement = globalThis.HTMLElement

/** What a form is placed beside: an element, or a rectangle inside one. */
export type ViewAnchor = Element | { getBoundingClientRect(): globalThis.DOMRect; contextElement: Element }

/** What the editor gives every view, however it is drawn. */
export interface ViewBasics {
  /** Whether it is drawn for a reader. When that changes, every view is made anew. */
  readonly readOnly: boolean
  /** Gives English words in the host's language. */
  say(words: string): string
  /** Gives the address from which the host shows an image. */
  imageUrl(src: string): string
  /** Gives the `href` for a link, or nothing if its address would run script. */
  linkUrl(href: string): string | undefined
  /** Reads Markdown as the editor does. */
  read(markdown: string): Node
}

/** What the views of one document share. A document that is shown inside a node has a context of its own. */
export interface ViewContext extends ViewBasics {
  readonly editor: Editor
  /** The ProseMirror view of this document. */
  readonly editorView: Editor['view']
  /** The latest props of `<ReadmeEditor/>`. Name those that a view shows in `redrawOn`. */
  readonly props: object
  /** The editor's `Labels`, with the host's replacements. */
  readonly labels: object
  /** Gives an error to `onError`. */
  report(error: unknown): void
  /** Runs an action once ProseMirror has finished drawing. It draws a node's children after the node. */
  afterDrawing(action: () => void): void
  /** The view whose outer element this is. */
  viewOf(dom: globalThis.Node | null): ViewHandle | undefined
  /** The document's nodes of a type, in order. It is the same array until an edit touches one. */
  nodesOfType(name: string): readonly Node[]
  /** Calls the listener when `nodesOfType` changes, until the returned function is called. */
  watchNodes(name: string, listener: () => void): () => void
}

/** The editor's side of one node's view. It is given to `create`, and to the view's form. */
export interface ViewHandle {
  readonly context: ViewContext
  /** The node as it is now. */
  readonly node: Node
  /** The view's `label`, in the host's language. */
  readonly name: string
  /** Its outer element, once `create` has returned. */
  readonly dom: HTMLElement
  /** What its form is placed beside. */
  readonly anchor: ViewAnchor
  /** The nearest view that holds it, once it is drawn. */
  readonly parent: ViewHandle | undefined
  readonly isFormOpen: boolean
  /** The node's position, or nothing once it is gone. */
  getPos(): number | undefined
  /** Sets attributes. While `typing`, the changes that follow one another are one undo step. */
  setAttrs(attrs: Attrs, options?: { typing?: boolean }): void
  /** Closes the form, and runs commands as one undo step. */
  run(commands: (chain: ChainedCommands, pos: number) => ChainedCommands): void
  /** Puts the caret at its start, or selects it if it has no text. A selection inside it stays. */
  enter(): void
  /** Moves the focus to its title and selects that, if it has one that is typed in place. */
  editTitle(): void
  /** Unfolds the views that hide it, and scrolls to it. */
  scrollIntoView(): void
  /** Opens its form, or the `popup` of this name, or closes it if it is open. */
  toggleForm(anchor?: Element, popup?: string): void
  /** Closes the form, and gives the focus back to the page. */
  closeForm(): void
  /** Calls `draw` again. */
  redraw(): void
  /** Shows a document read-only in an element. It gives `false` if one of that name is already shown round this node. */
  showDocument(holder: HTMLElement, doc: Node, name: string): boolean
  /** Renders React content in an element, inside the host's React contexts. `render` is called again after each `draw`. */
  portal(holder: HTMLElement, render: () => unknown): void
  /** Calls `cleanUp` when the view is removed. */
  onDestroy(cleanUp: () => void): void
}

/** What `create` gives: a view's elements, and how it follows its node. */
export interface ViewParts {
  dom: HTMLElement
  /** Where ProseMirror puts the node's content. */
  contentDOM?: HTMLElement
  /** Whether it is laid out in the direction of its text. */
  followsText?: boolean
  /** Shows the node. It is called at first, and again when `needsDraw` says so. */
  draw?(): void
  /** Whether the change from `before` has to be drawn. @default whether attributes or marks have changed */
  needsDraw?(before: Node): boolean
  /** Whether it can go on to show this node. If not, the view is made anew. @default true */
  accepts?(node: Node): boolean
  /** Called when the node is the same but its decorations are not. */
  onDecorations?(): void
  /** Called on each move of the caret inside it, with the DOM node at the caret. */
  onCaret?(target: globalThis.Node): void

  /** Whether the child at an index is out of sight. No key changes such a child: `unhide` is called instead. */
  hides?(index: number): boolean
  /** Shows all of its content. */
  unhide?(): void
  /** Called when the caret has moved on after `unhide`. */
  hideAgain?(): void
  /** Shows the hidden DOM node to which the caret or a search has come. */
  reveal?(target: globalThis.Node): void

  /** What its form is placed beside. @default the top of `dom` */
  anchor?(): ViewAnchor
  /** Focuses and selects a title that is not part of its content. With `activeChild`, it is that child's. */
  editTitle?(): void
  /** Called before its form opens. */
  onFormOpen?(): void
  /** For a view with no form: the child whose form the block menu opens. */
  activeChild?(): ViewHandle | undefined
  /** What the forms of the nodes inside it offer, in place of a button that opens its own form. */
  innerAction?(): ViewAction
}

/** A button in a form's heading, or an item of a menu. */
export interface ViewAction {
  label: string
  /** An icon from `lucide`. A button needs one. */
  icon?: [tag: string, attributes: Record<string, string | number | undefined>][]
  run?(): void
  disabled?: boolean
  /** Whether it is drawn as destructive. */
  danger?: boolean
  /** In a menu: whether it is on. */
  checked?: boolean
  /** In a menu: draws a line above it. */
  separated?: boolean
  /** In a menu: a submenu. */
  items?: ViewAction[]
}

/** The parts of a form that `fields` cannot express. React's types are left out, so that plain Node needs none. */
export interface ViewForm {
  /** A React component, shown under the `fields`. */
  Body?(props: { view: ViewHandle }): unknown
  /** The buttons in its heading. @default Delete */
  actions?(view: ViewHandle): ViewAction[]
  /** Gives React content or a menu to show in place of the form. `name` is the one given to `toggleForm`. */
  popup?(view: ViewHandle, name?: string): { label?: string; content?: unknown; items?: ViewAction[] } | undefined
  /** For the bar over a selected inline node: React content before its buttons, and the text of its Edit button. */
  bar?(view: ViewHandle): { content: unknown; editText?: string }
}
