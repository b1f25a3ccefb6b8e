// The types that the playground's server and app exchange.

export type Encoding = 'UTF-8' | 'UTF-8 with BOM' | `UTF-${16 | 32}${'LE' | 'BE'}${'' | ' with BOM'}` | 'Windows-1252'

/** The folder being edited, with its pages and media as paths from it, and whether it is Obsidian's or an MDX site's. */
export type Listing = {
  folder: string
  pages: string[]
  media: string[]
  isVault: boolean
  isMdxSite: boolean
  isShared?: boolean
}

/** A page's file. `version` identifies its bytes, and is null if there is no file. */
export type PageFile = { text: string; encoding: Encoding; version: string | null }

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
