import type { ChainedCommands, Editor } from '@tiptap/core'
import type { Attrs } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'

/** What a syntax adds to the menus, the toolbar and raw mode of `<ReadmeEditor/>`. */
export interface SyntaxMenus<Entry = SyntaxCommand> {
  /** Its entries in the `/` and Insert menus. One whose `markdown` is a picker's trigger opens that picker. */
  inserts?: Entry[]
  pickers?: MenuPicker<Entry>[]
  buttons?: SyntaxButton[]
  /** Its entries in the "Turn into" menu. */
  blockTypes?: SyntaxBlockType[]
  /** What it offers in place of a web address that is pasted on an empty line. `title` is the text of a pasted link. */
  pasteChoices?(address: string, title?: string): Entry[]
  /** Called before the container at `pos` is unwrapped, to turn what it shows from its attributes into content. */
  beforeUnwrap?(tr: Transaction, pos: number): void
  rawMode?: SyntaxRawMode
}

/** The shapes of a 24 by 24 outline icon, in the format of the `lucide` package. */
type Icon = [tag: string, attributes: Record<string, string | number | undefined>][]

/** A line of a menu. Choosing it inserts its `markdown`, or if it has none, runs `edit` and `run`. */
export interface SyntaxCommand {
  label: string
  description?: string
  /** An icon, or a single character. */
  icon?: Icon | string
  /** The heading that it is listed under. Lines with the same heading are listed together. */
  group?: string
  /** A few characters at the end of the line, such as the Markdown that does the same. */
  hint?: string
  /** More words to find it by, with spaces between. */
  keywords?: string
  /** Keeps it out of the `/` and Insert menus until a query finds it. */
  searchOnly?: boolean
  /** Whether the `/` and Insert menus offer it at the selection. */
  when?(state: EditorState): boolean
  /** It inserts a container with the caret inside, so "Wrap in" lists it too. The selected blocks become the content. */
  wraps?: boolean
  markdown?: string
  /** Fields that the writer fills in before `edit` is called. */
  questions?: Question[]
  /** Adds its commands to a chain, which is one undo step. `answers` has each question's answer under its name. */
  edit?(chain: ChainedCommands, answers: Record<string, string>): ChainedCommands
  /** Opens the form of the node that `edit` has inserted. */
  opensForm?: boolean
  /** Puts the caret in the title of the container that `edit` has inserted, by its view's `editTitle`. */
  editsTitle?: boolean
  /** Does something that is not an edit, such as opening a dialog. It is called after `edit`. */
  run?(editor: Editor): void
  /** Opens a further menu with a search field, which `label` names. A grid shows only the icons. */
  submenu?: { label: string; isGrid?: boolean; search(query: string): SyntaxCommand[] }
}

/** A line of a host's menu. Hosts read `markdown` as a string, so it is `''` in a line that runs commands. */
export interface SyntaxChoice extends SyntaxCommand {
  markdown: string
}

interface Question {
  name: string
  label: string
  placeholder?: string
  optional?: boolean
  /** Returns a message if the answer is not valid. */
  check?(answer: string): string | undefined
}

/** A list that opens when its trigger is typed. A choice replaces the trigger and the query. */
export interface MenuPicker<Entry = SyntaxCommand> {
  trigger: string
  /** `before` is the text of the line before the trigger. */
  search(query: string, before: string): Entry[] | Promise<Entry[]>
  /** The list's name, for screen readers. */
  label?: string
  /** The list closes when the query stops matching this. @default no space at the start, and no square bracket */
  query?: RegExp
  /** Whether the trigger counts only at the start of a word. @default true for a trigger of one character */
  startsWord?: boolean
  /**
   * Whether Enter and Tab take the first line, whose label is given, before the writer has moved to it. By default they
   * do if the trigger ends in an opening bracket and the query starts a word of the label.
   */
  selectsFirst?(query: string, label: string): boolean
}

/** A host's picker. */
export type SyntaxPicker = MenuPicker<SyntaxChoice>

/** A button of the toolbar. `isOn` and `isPossible` are called after each key, so they have to be fast. */
export interface SyntaxButton {
  /** A unique name among the buttons. */
  name: string
  label: string
  icon: Icon
  /** The key that does the same, such as `Mod-b`. Bind it in your extension; this only shows it. */
  keys?: string
  /** `marks` are also in the menu beside a selection. `blocks` are the first to move to the More menu. */
  group: 'marks' | 'lists' | 'blocks'
  /** When it moves to the More menu: among the first as the toolbar narrows, or always. */
  overflow?: 'early' | 'always'
  /** The mark that it toggles. It sets the defaults of `isOn` and `isPossible`, and Clear formatting removes it. */
  mark?: string
  isOn?(editor: Editor): boolean
  isPossible?(editor: Editor): boolean
  /** Adds its commands to a chain, which is one undo step. */
  edit?(chain: ChainedCommands): ChainedCommands
  /** Does something that is not an edit, in place of `edit`. */
  run?(editor: Editor): void
  /** In raw mode, the button and `keys` wrap the selection in `marker`, or remove it from an mdast node of `type`. */
  rawMode?: { type: string; marker: string }
}

/** A kind of block that text can be turned into: a block of text, a list, or a node that wraps blocks. */
export interface SyntaxBlockType {
  /** The name of the node's type. */
  node: string
  attrs?: Attrs
  label: string
  icon: Icon
  /** The key that does the same. Bind it in your extension; this only shows it. */
  keys?: string
}

/** The styles that raw mode has for tokens. */
export type TokenStyle =
  | 'heading'
  | 'strong'
  | 'emphasis'
  | 'strike'
  | 'link'
  | 'code'
  | 'keyword'
  | 'tag'
  | 'attribute'
  | 'string'
  | 'number'
  | 'variable'
  | 'comment'
  | 'marker'

/** How raw mode treats a syntax. */
export interface SyntaxRawMode {
  /** The style of each of its micromark tokens, by type. An inner token's style wins. */
  tokens?: Record<string, TokenStyle>
  /** Its mdast nodes, by type. */
  nodes?: Record<string, RawModeNode>
  completions?: SyntaxCompletion[]
  /** The markers that Mod-/ wraps the selection in. */
  comment?: { open: string; close: string }
}

interface RawModeNode {
  /** Whether it can be folded. A pattern finds the closer in its last line, which then stays in view. */
  folds?: boolean | RegExp
  /** Whether the blocks inside it can be folded. @default true */
  childrenFold?: boolean
  /** Whether its text is literal, so that nothing is completed in it. */
  isLiteral?: boolean
}

/** What raw mode offers after some text. Options are filtered by their labels as the writer types. */
export interface SyntaxCompletion {
  /** Matches the line up to the caret, so it ends in `$`. Its last group is the part that an option replaces. */
  after: RegExp
  options(match: RegExpExecArray): CompletionOption[]
}

interface CompletionOption {
  label: string
  description?: string
  /** What is written. The caret stops at each `${}` in turn. @default the label */
  text?: string
  /** Written after `text`, in place of the same characters if they follow the caret. */
  closer?: string
  /** Replaces all that `after` has matched, and not only its last group. */
  replacesMatch?: boolean
}
