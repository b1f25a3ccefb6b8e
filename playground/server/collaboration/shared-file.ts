import { existsSync, readFileSync } from 'node:fs'
import { markdownToYDoc, updateYDoc, yDocToMarkdown } from 'readme-editor/collaboration'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import type { SaveReport } from '../../protocol.ts'
import type { PageFolder } from '../page-folder.ts'
import { writeAtomically } from '../../folder/write-atomically.ts'

/**
 * The Yjs state that is stored for a file, so that a writer's document still merges with the server's after a restart.
 */
interface Kept {
  /** The file's version when it last matched the document. */
  version: string | null
  /** The document at that time, as a Yjs update in base64. */
  agreed: string
  /** The current document, if it could not be saved. */
  unsaved?: string
}

const encode = (doc: Doc) => Buffer.from(encodeStateAsUpdate(doc)).toString('base64')

function apply(doc: Doc, update: string): Doc {
  applyUpdate(doc, Buffer.from(update, 'base64'))
  return doc
}

/**
 * Reads the stored state. If it is damaged or in another format it is ignored, since the file is the source of truth.
 */
function readKept(file: string): Kept | undefined {
  if (!existsSync(file)) return
  try {
    const kept: Kept = JSON.parse(readFileSync(file, 'utf8'))
    markdownOf(apply(new Doc(), kept.agreed))
    return kept
  } catch (error) {
    console.warn(`${file} is not used: ${(error as Error).message}`)
  }
}

/** If Markdown cannot express something, saves the closest text. Each editor warns its own writer. */
function markdownOf(doc: Doc): string {
  try {
    return yDocToMarkdown(doc)
  } catch (error) {
    if (error instanceof Error && 'markdown' in error) return String(error.markdown)
    throw error
  }
}

type SharedFileOptions = { folder: PageFolder; path: string; stateFile: string }

/** Syncs a page's file and its shared document in both directions. */
export class SharedFile {
  private readonly doc: Doc
  private readonly options: SharedFileOptions
  private kept: Kept

  /** Fills an empty document. */
  constructor(doc: Doc, options: SharedFileOptions) {
    const { text, version } = options.folder.read(options.path)
    this.doc = doc
    this.options = options
    this.kept = readKept(options.stateFile) ?? { version, agreed: encode(markdownToYDoc(text)) }
    apply(doc, this.kept.unsaved ?? this.kept.agreed)
  }

  /** Merges in what another program did to the file, and writes the result. */
  save(): SaveReport {
    let report: SaveReport
    try {
      report = { text: this.saveFile() }
    } catch (error) {
      report = { failure: (error as Error).message }
      // Do not store an unreadable document, or it would still be unreadable after a restart.
      if ((error as Error).name === 'CollaborationError') return report
      this.kept.unsaved = encode(this.doc)
    }
    try {
      writeAtomically(this.options.stateFile, Buffer.from(JSON.stringify(this.kept)))
    } catch (error) {
      console.warn(`${this.options.stateFile} was not written: ${(error as Error).message}`)
    }
    return report
  }

  private saveFile(): string {
    const { folder, path } = this.options
    const file = folder.read(path)
    if (file.version !== null && file.version !== this.kept.version) {
      // The other program edited the last saved text, so apply its change to a fork of the document at that save.
      const fork = apply(new Doc(), this.kept.agreed)
      updateYDoc(fork, file.text)
      this.kept = { version: file.version, agreed: encode(fork) }
      apply(this.doc, this.kept.agreed)
    }
    const text = markdownOf(this.doc)
    const { version } = text === file.text ? file : folder.write(path, { ...file, text })
    this.kept = { version, agreed: encode(this.doc) }
    return text
  }
}
