// The types that the playground's server and app exchange.
import type { ComponentDescription, GlossaryEntry, VariableDescription } from 'readme-editor'
import type { Diagnostic, Options } from 'readme-editor/markdown'

export type Encoding = 'UTF-8' | 'UTF-8 with BOM' | `UTF-${16 | 32}${'LE' | 'BE'}${'' | ' with BOM'}` | 'Windows-1252'

/** The folder being edited, with its pages and media as paths from it, and whether it is Obsidian's or an MDX site's. */
export type Listing = {
  folder: string
  pages: string[]
  media: string[]
  isVault: boolean
  isMdxSite: boolean
  isShared?: boolean
  isSamples?: boolean
}

/** A page's file. `version` identifies its bytes, and is null if there is no file. */
export type PageFile = { text: string; encoding: Encoding; version: string | null }

/** A file as it is read. For a page that the server has moved, `movedTo` is its new path. */
export type ReadFile = PageFile & { movedTo?: string }

/** A row of the sidebar. The root is the folder whose path is empty. */
export type Entry = {
  kind: 'section' | 'folder' | 'page'
  path: string
  title: string
  /** The last part of its address: a page's slug, or a folder's name. */
  name: string
  hidden?: boolean
  /** The HTTP method of an API page. */
  method?: string
  /** Whether a page can be put in it. */
  holdsPages: boolean
  /** Whether it is a section whose pages are in categories. */
  holdsCategories?: boolean
  /** Whether it is a file that ReadMe does not publish, which cannot be moved or deleted here. */
  isFixed?: boolean
  /** Whether the order of its children can be changed. */
  isOrdered: boolean
  children: Entry[]
}

type Dialect = NonNullable<Options['dialect']>

/** The syntaxes that an Obsidian vault is read with, unless its settings say otherwise. */
export const VAULT_SYNTAXES = ['math', 'obsidian', 'tags'] as const

/** What the app needs of the whole project. Until the server has read every page, titles come from file names. */
export type Overview = {
  root: Entry
  /** Whether the folder is laid out as a ReadMe project. */
  isReadme: boolean
  /** How pages are read: `.mdx` files in `mdxDialect`, and with the optional syntaxes that the settings name. */
  language: { dialect: Dialect; mdxDialect: Dialect; strict: boolean; names?: string[] }
  /** What the settings file says of that, if anything, in a form that can be compared. */
  settings?: string
  components?: ComponentDescription[]
  variables?: VariableDescription[]
  glossary?: GlossaryEntry[]
}

/** What the server sends when `files` or `reviews` have changed, and when it knows more of the `project` or its `problems`. */
export type ServerEvent = 'files' | 'reviews' | 'project' | 'problems'

/** A place in a page: an offset, and the words there. */
export type Spot = { path: string; offset: number; words: string }

/** A page that a search or a link was found in, with the text on each side of `words`. */
export type Hit = Spot & { title: string; before: string; after: string }

/** The first of the project's problems, errors first, with how many there are and how far the check has come. */
export type Problems = {
  listed: (Spot & Pick<Diagnostic, 'severity' | 'message'> & { line: number })[]
  errors: number
  warnings: number
  /** From 0 to 1. */
  progress: number
}

/** The OpenAPI operation that a reference page describes. */
export type Operation = { method: string; path: string; summary?: string; file: string }

/** Where a page goes: into the entry `parent`, ahead of the entry `before`, or last if that is null. */
export type Placement = { parent: string; name: string; before?: string | null }

/** A move or a rename. `drafts` are the unsaved pages, whose links are changed too. */
export type Move = Placement & { path: string; drafts: Record<string, PageFile> }

/** What a move did. */
export type Moved = {
  /** The entry's new path. */
  path: string
  /** The new path of each page that moved, by its old one. */
  moves: Record<string, string>
  /** How many other pages had links changed. */
  relinked: number
  /** The drafts that changed, by old path. One that was up to date with its file comes with that file as it now is. */
  drafts: Record<string, { text: string; file?: PageFile }>
}

/** A deleted page, which can be restored with the pages that were under it. */
export type Deleted = { id: string; path: string; title: string; time: string; pages: number }

/** A branch, tag or commit, with the subject of its commit. */
export type Revision = { name: string; subject: string }

/** A file that differs from a revision. `from` is the path that a moved one had. */
export type Difference = { path: string; status: 'added' | 'changed' | 'deleted' | 'moved'; from?: string }

/** The pages that differ between a commit and the disk. */
export type Comparison = { commit: string; differences: Difference[] }

/** How many open threads and proposals a page has. */
export type ReviewCount = { path: string; threads: number; proposals: number }

/** What the server tells the writers of a shared page after each save: the file's text, or why it was not saved. */
export type SaveReport = { text?: string; failure?: string }

/** Why a request was refused: `changed` on disk since `version`, or `unencodable` in the file's encoding. */
export type Reason = 'changed' | 'unencodable' | 'forbidden' | 'missing' | 'invalid' | 'failed'

/** A request that cannot be met. The message is for the writer. */
export class Refusal extends Error {
  readonly reason: Reason

  constructor(reason: Reason, message: string) {
    super(message)
    this.reason = reason
  }
}
