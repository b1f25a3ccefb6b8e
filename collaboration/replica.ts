import type { Node, ResolvedPos } from '@tiptap/pm/model'
import type { Doc, XmlElement } from 'yjs'
import type { Language } from '../schema/language.ts'
import { openPage, type Page } from '../schema/page.ts'
import { diffLists } from '../serializer/diff.ts'
import { savePage } from '../serializer/save.ts'
import { CollaborationError } from './collaboration-error.ts'
import { SharedContent } from './content/shared-content.ts'
import { attributesOf, pagesOf, rootOf, writeSource } from './shared-page.ts'

/** The state of a shared page: its document, and the source whose formatting a save reuses. */
export interface Snapshot {
  page: XmlElement
  doc: Node
  source: Page
}

/** The name of the attribute that marks a page as having replaced `other`. */
const replacing = (other: XmlElement): string => `replaces ${other._item?.id.client}`

/** Whether every line that differs between `base` and `part` is one that also differs between `base` and `whole`. */
function changesWithin(base: string, part: string, whole: string): boolean {
  const [some, all] = [part, whole].map((text) => diffLists(base.split('\n'), text.split('\n')))
  return some.every((hunk) => all.some(({ oldFrom, oldTo }) => oldFrom <= hunk.oldTo && hunk.oldFrom <= oldTo))
}

/** A Yjs document, as a page in one language. An editor and a server both read and write through this. */
export class Replica {
  readonly content: SharedContent
  #doc: Doc
  #language: Language
  #sources = new WeakMap<XmlElement, Page>()

  constructor(doc: Doc, language: Language) {
    this.#doc = doc
    this.#language = language
    this.content = new SharedContent(language.schema)
  }

  /**
   * The page as it is now, or nothing before the document is seeded.
   *
   * @throws A `CollaborationError` if it cannot be read in this language without loss.
   */
  read(): Snapshot | undefined {
    const pages = pagesOf(this.#doc, this.#language)
    if (!pages.length) return
    const page = pages.find((one) => pages.every((other) => one === other || this.#supersedes(one, other)))
    if (page) return this.#snapshotOf(page)
    throw new CollaborationError(
      'The shared page was seeded twice, with different texts, and each has changes of its own.',
    )
  }

  /** Makes a page hold a document and a source. Call it in a transaction. */
  write({ page, doc, source }: Snapshot, $caret?: ResolvedPos): void {
    this.content.write(page, doc, $caret)
    if (source !== this.#sources.get(page)) writeSource(page, source.text)
    this.#sources.set(page, source)
  }

  /** Marks a page as replacing the other seedings, so that it stays in use even if its edits are undone. */
  prefer(page: XmlElement): void {
    for (const other of rootOf(this.#doc).toArray() as XmlElement[]) {
      if (other !== page && !page.hasAttribute(replacing(other))) page.setAttribute(replacing(other), 'true')
    }
  }

  #snapshotOf(page: XmlElement): Snapshot {
    const previous = this.#sources.get(page)
    const source = openPage(attributesOf(page).source.toString(), this.#language, { previous })
    this.#sources.set(page, source)
    return { page, doc: this.content.read(page), source }
  }

  #markdownOf(page: XmlElement): string {
    const { source, doc } = this.#snapshotOf(page)
    return savePage(source, doc).text
  }

  /**
   * Whether `page` wins over `other`. A server that stores only Markdown seeds the document again after a restart, and
   * a reconnecting writer then brings back the first seeding. The first wins if the second is just an earlier state of
   * it.
   */
  #supersedes(page: XmlElement, other: XmlElement): boolean {
    const { opened } = attributesOf(other)
    if (this.#markdownOf(other) !== opened) return false
    return (
      page.hasAttribute(replacing(other)) || changesWithin(attributesOf(page).opened, opened, this.#markdownOf(page))
    )
  }
}
