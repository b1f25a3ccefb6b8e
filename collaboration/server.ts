import { Doc, type XmlElement } from 'yjs'
import { languageOf } from '../kit/language.ts'
import { SaveError } from '../kit/save-error.ts'
import type { Language, Options } from '../schema/language.ts'
import { openPage } from '../schema/page.ts'
import { applyOnce, copyOf } from './apply-once.ts'
import { CollaborationError } from './collaboration-error.ts'
import { attributesOf, markInUse, seedingsOf } from './layout.ts'
import { nextSettling, settle } from './settle.ts'
import { inCopy, saved, seed, type Snapshot, snapshotOf, withText, writeSnapshot } from './shared-page.ts'

/**
 * Seeds a shared document. The same text and options always give the same update, so applying it twice adds nothing.
 *
 * @throws A `RangeError` if the text is larger than 5 MB.
 */
export function markdownToYDoc(text: string, options?: Options): Doc {
  const source = openPage(text, languageOf(options))
  const doc = new Doc()
  seed(doc, { doc: source.doc, source })
  return doc
}

function settleSeeded(doc: Doc, language: Language): XmlElement {
  const seeding = settle(doc, language)
  if (seeding) return seeding
  throw new CollaborationError('The shared document holds no page. Seed it with markdownToYDoc.')
}

/** The page that a document holds. The document is not changed. */
export function readPage(doc: Doc, language: Language): Snapshot {
  const [first, second] = seedingsOf(doc, language)
  if (first && !second && attributesOf(first).format === 1) return snapshotOf(first, language)
  return snapshotOf(settleSeeded(nextSettling(doc, language) ? copyOf(doc) : doc, language), language)
}

/**
 * The Markdown of a shared document: the seeded text, changed only where it was edited. It is the same for every
 * writer.
 *
 * @throws A `CollaborationError` if the document is not seeded, was seeded with other options, or cannot be read
 * without loss. If the page has something that Markdown cannot express, an error whose `markdown` is the closest text.
 */
export function yDocToMarkdown(doc: Doc, options?: Options): string {
  const { text, problem } = saved(readPage(doc, languageOf(options)))
  if (problem) throw new SaveError(problem, text)
  return text
}

/**
 * Updates a seeded document to a new text. The edit is minimal, so it merges with writers' edits, and two processes that
 * make the same one make it once. A document in format 1 is moved to today's format first.
 *
 * @throws As `markdownToYDoc` does for the text, and `yDocToMarkdown` for the document.
 */
export function updateYDoc(doc: Doc, text: string, options?: Options): void {
  const language = languageOf(options)
  const seeding = settleSeeded(doc, language)
  const current = snapshotOf(seeding, language)
  if (saved(current).text === text) return
  const wanted = withText(current, text)
  applyOnce(doc, (copy) => writeSnapshot(inCopy(seeding, copy), wanted))
  markInUse(seeding)
}
