/** A key of the front matter, which decides its field in Page settings. */
export interface PageSetting {
  /** Its name. Dots lead into a map, as in `metadata.title`. */
  name: string
  /**
   * `text` has several lines, and `list` is a list of strings. `icon`, `image` and `page` are strings with a picker, and
   * `pages` is a list like ReadMe's `next.pages`. @default 'string'
   */
  type?: 'string' | 'text' | 'number' | 'boolean' | 'list' | 'icon' | 'image' | 'page' | 'pages'
  /** The allowed values of a string. */
  options?: string[]
  /** @default name */
  label?: string
  /** The heading that it stands under. */
  group?: string
}

/** The props of `<ReadmeEditor/>` that the header reads. */
export interface HeaderProps {
  /** `false` leaves out the title and excerpt, for a host with a title field of its own. @default true */
  header?: boolean
  /** The host's own keys for Page settings. A function is given the built-in ones, and returns all that are to be shown. */
  pageSettings?: PageSetting[] | ((builtIn: PageSetting[]) => PageSetting[])
}
