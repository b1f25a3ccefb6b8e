/** A page that a link can lead to. */
export interface PageLink {
  title: string
  /** The address to write, such as `doc:rates`. */
  href: string
  description?: string
}

/** The prop with which a host offers its pages. */
export interface PageSearch {
  searchPages?(query: string): PageLink[] | Promise<PageLink[]>
}
