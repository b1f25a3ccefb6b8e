/** The options of `wikiLinks`. */
export interface WikiLinksOptions {
  /** What parts the page from its alias. @default '|' */
  aliasDivider?: string
  /** The paths of the pages and media, with `/`. The picker offers them, and a link to any other is missing. */
  files?: readonly string[]
  /** `shortest` takes any end of a path, in any case, as Obsidian does. `exact` wants all of it. @default 'shortest' */
  matching?: 'shortest' | 'exact'
  /** The addresses of files, by path. They go before `toUrl`. */
  permalinks?: Readonly<Record<string, string>>
  /** The address of a file, or of a target that is none. `#heading` is added. @default the path, less `.md` */
  toUrl?(path: string): string | undefined
}

/** The options of a syntax that embeds notes. */
export interface NoteOptions extends WikiLinksOptions {
  /** What a link with no alias shows. @default its target, as written */
  titleOf?(path: string): string | undefined
  /** The Markdown of a note, or nothing if there is none. Without this, an embedded note is shown as a link. */
  contentOf?(path: string): string | undefined | Promise<string | undefined>
}
