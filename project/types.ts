import type { ComponentDefinition } from '../extensions/component/definition.ts'
import type { GlossaryEntry } from '../extensions/glossary/description.ts'
import type { VariableDescription } from '../extensions/variable/description.ts'
import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import type { Dialect, Options } from '../schema/language.ts'
import type { Syntax } from '../schema/syntax.ts'

/** `readme` is ReadMe's Git format. `plain` is any other folder of Markdown or MDX, with links by relative path. */
export type Layout = 'readme' | 'plain'

/** The folders of a ReadMe project that hold pages. */
export type Section = 'docs' | 'reference' | 'recipes' | 'custom_pages'

/** What `readme-editor.json` says. A key that is absent or wrong is left out. */
export interface ProjectSettings {
  layout?: Layout
  dialect?: Dialect
  strict?: boolean
  /** Names of the functions in `readme-editor/syntaxes`. */
  syntaxes?: string[]
  /** Where the project is published, each as a host name with an optional path. */
  host?: string[]
  variables?: VariableDescription[]
  glossary?: GlossaryEntry[]
  /** Components that are defined outside the folder. */
  components?: string[]
  /** By diagnostic code: turns a rule off, or changes its severity. */
  rules?: Record<string, 'off' | Diagnostic['severity']>
}

/** How to read a project. `dialect`, `strict`, `syntaxes`, `layout` and `host` win over its settings. */
export interface ProjectOptions extends Options {
  layout?: Layout
  host?: string | string[]
  /** The dialect when none is set. @default 'readme', or 'mdx' for a `.mdx` file in a plain folder */
  defaultDialect?: Dialect
  /** The syntaxes that the settings may name: pass the module `readme-editor/syntaxes`. */
  availableSyntaxes?: Record<string, () => Syntax>
  /** Files that exist but could not be read, each with the reason. Links to them are not broken. */
  unreadable?: Record<string, string>
}

/** An operation in an OpenAPI file. */
export interface ApiOperation {
  /** In upper case. */
  method: string
  /** The path, or the name of a webhook. */
  path: string
  summary?: string
  description?: string
  deprecated: boolean
  /** The OpenAPI file, from the project's root. */
  file: string
}

/** A page of a project. */
export interface ProjectPage {
  /** Its file, from the project's root. */
  path: string
  slug: string
  /** From its front matter, else its first heading, else its slug. */
  title: string
  /** Absent in a plain folder. */
  section?: Section
  category?: string
  /** The `path` of the page that it is a child of. */
  parent?: string
  hidden: boolean
  deprecated: boolean
  excerpt?: string
  icon?: string
  /** The address that the page redirects to. */
  redirect?: string
  /** The operation that an API reference page describes, if its OpenAPI file has it. */
  operation?: ApiOperation
  /** A custom page can be HTML, which the editor does not open. */
  format: 'markdown' | 'html'
}

/** An entry of the sidebar. */
export interface SidebarItem {
  /** A `folder` is one with no page of its own that is not a section or category. */
  kind: 'section' | 'category' | 'folder' | 'page'
  title: string
  /** A page's file, or else the folder. */
  path: string
  /** The folder that holds its children, or would hold them. */
  folder: string
  page?: ProjectPage
  children: SidebarItem[]
}

/** A page, or a heading on one, to link to. */
export interface FoundPage {
  title: string
  /** The address to write. */
  href: string
  description?: string
  path: string
}

/** A page whose text has every word of a query. */
export interface TextResult {
  path: string
  title: string
  /** The first few lines that match. `from` and `to` are offsets into the file, and `text` is what they span. */
  matches: { from: number; to: number; line: number; before: string; text: string; after: string }[]
}

/** Where an address leads. `unknown` is another site, or anything else that the files cannot tell. */
export type LinkTarget =
  | { kind: 'page'; path: string; fragment?: string }
  | { kind: 'file'; path: string }
  | { kind: 'missing' }
  | { kind: 'unknown' }

/** A link to a page. `from` and `to` are the offsets of its address in the file at `path`. */
export interface Backlink {
  path: string
  title: string
  href: string
  from: number
  to: number
  line: number
}

/** A problem in the file at `path`. */
export type ProjectDiagnostic = Diagnostic & { path: string }

/** The new text of each file that changes, by path. `null` deletes the file. */
export type FileChanges = Record<string, string | null>

/** Where a page goes among its siblings. */
export interface Position {
  /** The `path` of the sidebar item to go before, or `null` for the end. */
  before?: string | null
}

/** The props of `<ReadmeEditor/>` that a project decides. */
export interface ProjectEditorProps {
  dialect: Dialect
  strict: boolean
  syntaxes: Syntax[]
  variables?: VariableDescription[]
  glossary?: GlossaryEntry[]
  components?: ComponentDefinition[]
  searchPages(query: string): FoundPage[]
  checkPage(markdown: string, found: Diagnostic[]): Diagnostic[]
}

/**
 * A docs project. It never changes, and reads and writes no file: methods that edit return `FileChanges`. Paths are from
 * the project's root, with `/`. A page's body is parsed when something first needs it.
 */
export interface Project {
  readonly layout: Layout
  readonly settings: ProjectSettings
  /** What is wrong in `readme-editor.json`. `check` includes these. */
  readonly settingsProblems: ProjectDiagnostic[]
  /** In sidebar order. */
  readonly pages: ProjectPage[]
  readonly sidebar: SidebarItem[]
  /** The project's components and reusable content. Their code is read, never run. */
  readonly components: ComponentDefinition[]

  /** The props for editing the page at `path`. */
  editorProps(path: string): ProjectEditorProps
  /** Finds pages by title, slug and heading. Addresses are written for the page at `from`. */
  searchPages(query: string, from?: string): FoundPage[]
  /** Searches the Markdown of all pages, ignoring case and accents. The best pages come first. */
  searchText(query: string): TextResult[]
  /** Where an address on the page at `from` leads. */
  resolveLink(href: string, from: string): LinkTarget
  /** The links in other files that lead to a page, in sidebar order. The first call parses the pages that mention it. */
  backlinks(path: string): Backlink[]

  /** The problems of all files, or of those in `paths`, by path and then by position. */
  check(options?: { paths?: string[]; onProgress?(done: number, total: number): void }): ProjectDiagnostic[]
  /**
   * The problems that the file at `path` would have with this text. Successive texts of one page are parsed incrementally.
   * @param found The page's own diagnostics, if the caller has them already.
   */
  checkPage(path: string, markdown: string, found?: Diagnostic[]): Diagnostic[]
  /** Applies each fix that is not a guess, in the files of `paths` or in all, and says what was fixed. */
  fix(options?: { paths?: string[]; onProgress?(done: number, total: number): void }): {
    changes: FileChanges
    fixed: ProjectDiagnostic[]
  }

  /**
   * Renames or moves a page with its children, and updates addresses, `_order.yaml` and `next`. Images stay where they are.
   * @param to The new path, or a new slug alone.
   * @throws An error for the writer, if the name is taken or not valid, or a file that has to change cannot be read.
   */
  rename(path: string, to: string, position?: Position): FileChanges
  /** The new path of each file that `rename(path, to)` moves, or without `path`, that `add(to)` moves. */
  movedPaths(path: string | undefined, to: string): Record<string, string>
  /** Moves a page, category or folder among its siblings. @throws If its folder cannot be ordered. */
  reorder(path: string, position: Position): FileChanges
  /** Adds a page and lists it. A page that gets its first child becomes `index.md`. @throws As `rename` does. */
  add(path: string, markdown: string, position?: Position): FileChanges
  /** Deletes a page with its children, and unlists it. Links to it are left, and `check` then reports them. */
  remove(path: string): FileChanges

  /**
   * The project after some changes. What was worked out from the other files is kept.
   * @param unreadable Replaces the option of that name. By default, a file that changed is no longer unreadable.
   */
  update(changes: FileChanges, unreadable?: Record<string, string>): Project
}
