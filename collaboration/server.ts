import { Doc, encodeStateAsUpdate } from 'yjs'
import { languageOf } from '../kit/language.ts'
import { SaveError } from '../kit/save-error.ts'
import type { Options } from '../schema/language.ts'
import { openPage } from '../schema/page.ts'
import { savePage } from '../serializer/save.ts'
import { CollaborationError } from './collaboration-error.ts'
import { SharedContent } from './content/shared-content.ts'
import { keepUnsaved } from './keep-unsaved.ts'
import { Replica, type Snapshot } from './replica.ts'
import { addPage } from './shared-page.ts'

/** FNV-1a, in 32 bits. */
function hashOf(bytes: Uint8Array): number {
  let hash = 0x811c9dc5
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193)
  return hash >>> 0
}

/**
 * Seeds a shared document. The same text and options always give the same update, so applying it twice adds nothing.
 *
 * @throws A `RangeError` if the text is larger than 5 MB.
 */
export function markdownToYDoc(text: string, options?: Options): Doc {
  const language = languageOf(options)
  const { doc: content } = openPage(text, language)
  const seedAs = (client: number): Doc => {
    const doc = new Doc()
    const { clientID } = doc
    doc.clientID = client
    doc.transact(() => new SharedContent(language.schema).write(addPage(doc, text, language), content))
    doc.clientID = clientID
    return doc
  }
  // Yjs identifies an update by its client id and clock, not its content. Another version of the editor or of Yjs may
  // encode the same text differently, so the client id is a hash of the encoded update.
  return seedAs(hashOf(encodeStateAsUpdate(seedAs(0))))
}

function readSeeded(replica: Replica): Snapshot {
  const snapshot = replica.read()
  if (snapshot) return snapshot
  throw new CollaborationError('The shared document holds no page. Seed it with markdownToYDoc.')
}

/**
 * The Markdown of a shared document: the seeded text, changed only where it was edited. It is the same for every
 * writer.
 *
 * @throws A `CollaborationError` if the document is not seeded, was seeded with other options, or cannot be read
 * without loss. If the page has something that Markdown cannot express, an error whose `markdown` is the closest text.
 */
export function yDocToMarkdown(doc: Doc, options?: Options): string {
  const snapshot = readSeeded(new Replica(doc, languageOf(options)))
  const { text, problem } = savePage(snapshot.source, snapshot.doc)
  if (problem) throw new SaveError(problem, text)
  return text
}

/**
 * Updates a seeded document to a new text, as when its file has changed. The edit is minimal, so it merges with
 * writers' edits.
 *
 * @throws As `markdownToYDoc` does for the text, and `yDocToMarkdown` for the document.
 */
export function updateYDoc(doc: Doc, text: string, options?: Options): void {
  const language = languageOf(options)
  const replica = new Replica(doc, language)
  const current = readSeeded(replica)
  if (savePage(current.source, current.doc).text === text) return
  const source = openPage(text, language, { previous: current.source })
  doc.transact(() => {
    replica.prefer(current.page)
    replica.write({ page: current.page, doc: keepUnsaved(current.doc, source), source })
  })
}
