/** The options of `wikiLinks`. */
export interface WikiLinksOptions {
  /** The separator between the page and its alias. @default '|' */
  aliasDivider?: string
  /** The paths of the pages and media, with `/`. The picker offers them, and a link to any other is missing. */
  files?: readonly string[]
  /**
   * `shortest` matches any suffix of a path and ignores case, like Obsidian. `exact` needs the whole path. @default
   * 'shortest'
   */
  matching?: 'shortest' | 'exact'
  /** The URLs of files, by path. They take precedence over `toUrl`. */
  permalinks?: Readonly<Record<string, string>>
  /** The URL of a file or of a missing target. `#heading` is appended. @default the path without `.md` */
  toUrl?(path: string): string | undefined
}

/** The options of a syntax that embeds notes. */
export interface NoteOptions extends WikiLinksOptions {
  /** What a link with no alias shows. @default its target, as written */
  titleOf?(path: string): string | undefined
  /** The Markdown of a note, or nothing if there is none. Without this, an embedded note is shown as a link. */
  contentOf?(path: string): string | undefined | Promise<string | undefined>
}
