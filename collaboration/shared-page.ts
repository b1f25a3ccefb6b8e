import type { Node } from '@tiptap/pm/model'
import { Doc, type Text, type XmlElement } from 'yjs'
import type { Language } from '../schema/language.ts'
import type { Saved } from '../schema/mapping.ts'
import { openPage, type Page } from '../schema/page.ts'
import { savePage } from '../serializer/save.ts'
import { applyOnce } from './apply-once.ts'
import { Content } from './content.ts'
import { readFormat1 } from './format-1/read.ts'
import { keepUnsaved } from './keep-unsaved.ts'
import { addSeeding, attributesOf, rootOf } from './layout.ts'
import { align } from './write/align.ts'

/** A seeding as it is now: its document, and the source whose spelling a save reuses. */
export interface Snapshot {
  doc: Node
  source: Page
}

/** The last parse of each seeding's source, from which the next one is made. */
const sources = new WeakMap<XmlElement, Page>()

/** The parse of a seeding's source. */
export function sourceOf(seeding: XmlElement, language: Language, known = sources.get(seeding)): Page {
  const previous = known?.language === language ? known : undefined
  const source = openPage(attributesOf(seeding).source.toString(), language, { previous })
  sources.set(seeding, source)
  return source
}

/** The content of a seeding in today's format. */
export function contentOf(seeding: XmlElement, { schema }: Language): Content {
  const { text, log } = attributesOf(seeding)
  return new Content(text, log, schema)
}

/**
 * Reads a seeding of either format.
 *
 * @throws A `CollaborationError` if it has a node or mark that the language lacks.
 */
export function snapshotOf(seeding: XmlElement, language: Language): Snapshot {
  const isOld = attributesOf(seeding).format === 1
  const doc = isOld ? readFormat1(seeding, language.schema) : contentOf(seeding, language).tree.read()
  return { doc, source: sourceOf(seeding, language) }
}

/** The Markdown of a snapshot. */
export const saved = ({ doc, source }: Snapshot): Saved => savePage(source, doc)

/** Updates a seeding's source to `text`, with minimal edits. */
export function writeSource(source: Text, text: string): void {
  for (const { oldFrom, oldTo, from, to } of align(source.toString(), text).reverse()) {
    source.delete(oldFrom, oldTo - oldFrom)
    source.insert(oldFrom, text.slice(from, to))
  }
}

/** The snapshot that has a new text, and still what Markdown does not hold, such as an empty paragraph. */
export function withText({ doc, source: previous }: Snapshot, text: string): Snapshot {
  const source = openPage(text, previous.language, { previous })
  return { doc: keepUnsaved(doc, source), source }
}

/** Makes a seeding hold a snapshot, by the smallest edit. */
export function writeSnapshot(seeding: XmlElement, { doc, source }: Snapshot): void {
  seeding.doc!.transact((transaction) => {
    contentOf(seeding, source.language).write(transaction, doc)
    writeSource(attributesOf(seeding).source, source.text)
  })
}

/** The same seeding in a copy of its document. */
export function inCopy(seeding: XmlElement, copy: Doc): XmlElement {
  return rootOf(copy).get(rootOf(seeding.doc!).toArray().indexOf(seeding)) as XmlElement
}

/** Adds a seeding to a document. The update depends on the arguments alone, and not on what the document holds. */
export function seed(doc: Doc, snapshot: Snapshot, finish?: (seeding: XmlElement) => void): void {
  const { source } = snapshot
  const { text } = saved(snapshot)
  const change = (empty: Doc): void => {
    const seeding = addSeeding(empty, text, source.text, source.language)
    writeSnapshot(seeding, snapshot)
    finish?.(seeding)
  }
  applyOnce(doc, change, { from: new Doc() })
}
