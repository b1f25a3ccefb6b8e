import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { type PageStorage, updateYDoc, yDocToMarkdown } from 'readme-editor/collaboration'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { readIfThere } from '../../folder/locate.ts'
import { writeAtomically } from '../../folder/write-atomically.ts'
import { Refusal } from '../../protocol.ts'
import type { PageFolder } from '../page-folder.ts'

/** Release 0.1.0 kept JSON, with the document as it last matched the file, and as it was if it could not be saved. */
function readReleasedState(file: string): Uint8Array | undefined {
  const json = readIfThere(file)
  if (!json) return
  try {
    const { agreed, unsaved = agreed }: { agreed: string; unsaved?: string } = JSON.parse(String(json))
    const doc = new Doc()
    applyUpdate(doc, Buffer.from(agreed, 'base64'))
    // Moving it to today's format first makes that text the base for what has changed in the file since.
    updateYDoc(doc, yDocToMarkdown(doc))
    applyUpdate(doc, Buffer.from(unsaved, 'base64'))
    return encodeStateAsUpdate(doc)
  } catch (error) {
    console.warn(`${file} is not used: ${(error as Error).message}`)
  }
}

/** Pages are the files of a folder, by path, and their Yjs states are kept in `stateFolder`. */
export function folderStorage(folder: PageFolder, stateFolder: string): PageStorage {
  const stateFile = (path: string, ending: string) =>
    join(stateFolder, `${createHash('sha256').update(path).digest('hex')}.${ending}`)
  return {
    readMarkdown(path) {
      const { text, version } = folder.read(path)
      return version === null ? undefined : text
    },
    writeMarkdown(path, text, previous) {
      const file = folder.read(path)
      if (file.text !== (previous ?? '')) throw new Refusal('changed', `${path} has changed on disk.`)
      folder.write(path, { ...file, text })
    },
    readState: (path) => readIfThere(stateFile(path, 'bin')) ?? readReleasedState(stateFile(path, 'json')),
    writeState(path, state) {
      writeAtomically(stateFile(path, 'bin'), Buffer.from(state))
      rmSync(stateFile(path, 'json'), { force: true })
    },
  }
}
