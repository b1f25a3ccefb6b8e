import type { AnyExtension, Editor } from '@tiptap/core'
import type { AriaAttributes, CSSProperties, ReactNode } from 'react'
import type { ComponentDescription } from '../extensions/component/description.ts'
import type { HeaderProps } from '../extensions/front-matter/description.ts'
import type { GlossaryEntry } from '../extensions/glossary/description.ts'
import type { UploadOptions } from '../extensions/image/upload.ts'
import type { PageLink } from '../extensions/link/pages.ts'
import type { VariableDescription } from '../extensions/variable/description.ts'
import type { Collaboration } from '../kit/sharing.ts'
import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import type { Anchor } from '../review/anchor.ts'
import type { Dialect } from '../schema/language.ts'
import type { Syntax } from '../schema/syntax.ts'
import type { Labels } from './labels.ts'

export type { GlossaryEntry, PageLink, UploadOptions, VariableDescription }

/** Rich text, Markdown source, or both side by side. */
export type Mode = 'rich' | 'raw' | 'split'

/** Another version of the page that someone suggests. */
export interface Proposal {
  /** Different for each proposal of a page. */
  id: string
  author: string
  /** The page that the author started from. */
  base: string
  /** The page as the author would have it. */
  markdown: string
  /**
   * Whether `markdown` is still arriving, so that the part of `base` that it has not come to is not deleted.
   * @default whether it has been growing, or seems to be cut off
   */
  streaming?: boolean
}

/** Comments on a part of the page. */
export interface Thread {
  /** Different for each thread of a page. */
  id: string
  /** The commented text, as `anchorAt` of `readme-editor/review` gives it. */
  anchor: Anchor
  resolved?: boolean
  /** Oldest first. `body` is plain text, and `time` is an ISO 8601 date and time. */
  comments: { author: string; body: string; time: string }[]
}

/** The props of `<ReadmeEditor/>`. Any `aria-*` goes to its text, and any `data-*` to its root. */
export interface ReadmeEditorProps extends AriaAttributes, HeaderProps {
  /** The page as Markdown, for a host that keeps it in state. */
  value?: string
  /** The page to start with, for a host that does not. */
  defaultValue?: string
  /** The page as it was last saved, which Changes compares with. @default the page as opened or last given to `onSave` */
  savedValue?: string
  /** Opens Changes when it becomes true, and closes it when it becomes false. The writer can still do either. */
  openChanges?: boolean
  /** Called after each of the writer's edits, and for nothing else. */
  onChange?(markdown: string): void
  /** Called on Mod-S. The host decides whether a page with errors is saved, and may return a promise of the save. */
  onSave?(markdown: string, diagnostics: Diagnostic[]): unknown
  /** Called when the page's errors and warnings change. */
  onDiagnostics?(diagnostics: Diagnostic[]): void
  /**
   * Returns the problems to show, given those that the editor has `found`. Add the host's own, such as broken links, or
   * leave some out. It is called when the writer pauses, on saving, and when it is replaced by another function.
   */
  checkPage?(markdown: string, found: Diagnostic[]): Diagnostic[] | Promise<Diagnostic[]>
  /** Called when a view or callback throws, or a save cannot be verified. @default console.error */
  onError?(error: Error): void

  mode?: Mode
  /** @default 'rich' */
  defaultMode?: Mode
  onModeChange?(mode: Mode): void

  /** @default 'readme' */
  dialect?: Dialect
  /** Whether what a strict engine, which is MDX, would reject is reported as an error. It changes no save. */
  strict?: boolean
  /** Syntaxes to read beside the dialect. */
  syntaxes?: Syntax[]
  /** The host's own TipTap extensions. */
  extensions?: AnyExtension[]
  /** Shares the page with other writers: see `readme-editor/collaboration`. `value` and `defaultValue` are then ignored. */
  collaboration?: Collaboration
  /** Shows the page as a reader sees it. */
  readOnly?: boolean

  /** The name that this writer's comments and proposals carry. */
  author?: string
  /** Versions of the page that are shown in it, to be accepted or rejected. The host stores them. */
  proposals?: Proposal[]
  /** Called with all proposals when one is made, changed or decided. */
  onProposalsChange?(proposals: Proposal[]): void
  /** Whether the writer's edits go to a proposal by `author`, and not to the page. */
  suggesting?: boolean
  /** The page's comment threads, which the host stores. */
  threads?: Thread[]
  /** Called with all threads when one is added or changed. Giving it allows commenting, also with `readOnly`. */
  onThreadsChange?(threads: Thread[]): void

  /** The name under which a form round the editor gets the page. */
  name?: string
  /** Keeps that form from being submitted while the page is blank. */
  required?: boolean
  /** Shows the writer's view, which cannot be used, and leaves the page out of the form. */
  disabled?: boolean
  autoFocus?: boolean
  /** Called when the focus comes into the editor, and not for a move between its text, menus and panels. */
  onFocus?(event: FocusEvent): void
  /** Called when the focus has left the editor. */
  onBlur?(event: FocusEvent): void
  /** The id of its text, for a `<label>` to name. */
  id?: string
  dir?: 'ltr' | 'rtl' | 'auto'
  lang?: string
  spellCheck?: boolean

  variables?: VariableDescription[]
  glossary?: GlossaryEntry[]
  components?: ComponentDescription[]
  /** Finds pages, for links and for props that hold a page's address. */
  searchPages?(query: string): PageLink[] | Promise<PageLink[]>
  /** Called when a link to another page is followed, with its address as written, such as `doc:rates#zones`. */
  onOpenLink?(href: string): void
  /** Stores an image and gives the address to save. Without it, images are added by address only. */
  uploadImage?(file: File, options: UploadOptions): Promise<string>
  /** Gives the address from which to show an image, as for a relative path. What is saved does not change. */
  resolveImageUrl?(src: string): string

  /** `false` hides the toolbar. A function adds the host's own controls at its end. @default true */
  toolbar?: boolean | ((editor: Editor) => ReactNode)
  /** Replacements for any visible string. */
  labels?: Partial<Labels>
  /** `auto` follows the system. @default 'light' */
  theme?: 'light' | 'dark' | 'auto'
  className?: string
  style?: CSSProperties
}

/** What the `ref` of `<ReadmeEditor/>` gives. */
export interface ReadmeEditorHandle {
  /** The whole page as it is now. */
  getMarkdown(): string
  /** Replaces the page, as a new `value` does. It does not call `onChange`. */
  setMarkdown(markdown: string): void
  /** Inserts Markdown at the caret, as a paste does. */
  insertMarkdown(markdown: string): void
  /** Selects a range of the Markdown, such as a diagnostic's, in whichever mode is shown. It takes no focus. */
  select(from: number, to: number): void
  /** Calls `onSave` as Mod-S does, for a host with a Save button of its own. */
  save(): void
  focus(): void
  /** The TipTap editor, or `null` before it is mounted. */
  readonly editor: Editor | null
}
