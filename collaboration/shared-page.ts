// The layout of the Yjs document. It is stored data: a change that older code would misread needs a new FORMAT.
import { Doc, Text, XmlElement, type XmlFragment } from 'yjs'
import type { Language } from '../schema/language.ts'
import { diffText } from '../serializer/diff.ts'
import { CollaborationError } from './collaboration-error.ts'

const FORMAT = 1

/** One seeding of a document. The children of its element are the page's blocks. */
export interface PageAttributes {
  format: number
  dialect: string
  /** The names of the syntaxes, in order. */
  syntaxes: string[]
  /** The text that it was seeded with. */
  opened: string
  /** The Markdown whose formatting a save reuses. */
  source: Text
}

/**
 * The fragment that holds one element per seeding. Other top-level names in the document belong to the host.
 *
 * @throws A `TypeError` if the document comes from another copy of Yjs, because it would then read as empty.
 */
export function rootOf(doc: Doc): XmlFragment {
  if (doc instanceof Doc) return doc.getXmlFragment('readme-editor')
  throw new TypeError('A shared page needs a Y.Doc. If this is one, two copies of Yjs are loaded.')
}

/** The attributes of a page's element. */
export const attributesOf = (page: XmlElement): PageAttributes => page.getAttributes() as unknown as PageAttributes

/** Adds a page with no blocks to a document. */
export function addPage(doc: Doc, text: string, { dialect, syntaxes }: Language): XmlElement {
  const page = new XmlElement('page')
  rootOf(doc).push([page])
  const names = syntaxes.map(({ name }) => name)
  const attributes: PageAttributes = { format: FORMAT, dialect, syntaxes: names, opened: text, source: new Text(text) }
  // Yjs's types allow only text here, though it stores any value.
  for (const [name, value] of Object.entries(attributes)) page.setAttribute(name, value)
  return page
}

function describe(dialect: string, syntaxes: string[]): string {
  return `the '${dialect}' dialect with ${syntaxes.length ? `the syntaxes ${syntaxes.join(', ')}` : 'no syntaxes'}`
}

/**
 * The pages of a document. It has none before it is seeded.
 *
 * @throws A `CollaborationError` if one is in another format or language.
 */
export function pagesOf(doc: Doc, language: Language): XmlElement[] {
  const pages = rootOf(doc).toArray() as XmlElement[]
  const names = language.syntaxes.map(({ name }) => name)
  for (const { format, dialect, syntaxes } of pages.map(attributesOf)) {
    if (format !== FORMAT) {
      throw new CollaborationError(
        `The shared page is stored in format ${format}, and this version of the editor reads format ${FORMAT}.`,
      )
    }
    const [theirs, ours] = [describe(dialect, syntaxes), describe(language.dialect, names)]
    if (theirs !== ours) throw new CollaborationError(`The shared page is in ${theirs}, not in ${ours}.`)
  }
  return pages
}

/** Updates a page's source to `text`, with minimal edits. */
export function writeSource(page: XmlElement, text: string): void {
  const { source } = attributesOf(page)
  for (const { from, to, insert } of diffText(source.toString(), text).reverse()) {
    source.delete(from, to - from)
    source.insert(from, insert)
  }
}
