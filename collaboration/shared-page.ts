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
  /** Their names, in order. */
  syntaxes: string[]
  /** The text that it was seeded with. */
  opened: string
  /** The spelling to borrow. */
  source: Text
}

/**
 * The fragment that holds each seeding's element. Other names in the document are the host's.
 *
 * @throws A `TypeError` if the document is not of this copy of Yjs, since it would then read as empty.
 */
export function rootOf(doc: Doc): XmlFragment {
  if (doc instanceof Doc) return doc.getXmlFragment('readme-editor')
  throw new TypeError('A shared page needs a Y.Doc. If this is one, two copies of Yjs are loaded.')
}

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

/** Makes a page's source a text, by small edits. */
export function writeSource(page: XmlElement, text: string): void {
  const { source } = attributesOf(page)
  for (const { from, to, insert } of diffText(source.toString(), text).reverse()) {
    source.delete(from, to - from)
    source.insert(from, insert)
  }
}
