import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { Refusal } from '../protocol.ts'

/** Throws if a file is there and may not be changed. Returns its permissions. */
export function checkWritable(file: string): number | undefined {
  const mode = fs.statSync(file, { throwIfNoEntry: false })?.mode
  if (mode === undefined) return
  // A rename needs permission only on the folder, so it would replace a read-only file.
  if ((mode & 0o222) === 0) throw new Refusal('forbidden', 'The file is read-only.')
  fs.accessSync(file, fs.constants.W_OK)
  return mode
}

/** Writes bytes to a hidden file beside `file`, from where one rename puts them in its place. Returns its path. */
export function stage(file: string, bytes: Buffer, mode?: number): string {
  fs.mkdirSync(dirname(file), { recursive: true })
  const temporary = join(dirname(file), `.${randomUUID()}.tmp`)
  try {
    fs.writeFileSync(temporary, bytes, { flag: 'wx', mode, flush: true })
    if (mode !== undefined) fs.chmodSync(temporary, mode)
    return temporary
  } catch (error) {
    fs.rmSync(temporary, { force: true })
    throw error
  }
}

/**
 * Writes a file so that a crash or a full disk leaves the old one whole. Its permissions are kept.
 * `check` runs at the last moment before the old file is replaced, and throws to prevent that.
 */
export function writeAtomically(file: string, bytes: Buffer, check?: () => void): void {
  const temporary = stage(file, bytes, checkWritable(file))
  try {
    check?.()
    fs.renameSync(temporary, file)
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}
