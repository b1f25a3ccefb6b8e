import { createHash } from 'node:crypto'
import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { Refusal } from '../protocol.ts'

/** No page or OpenAPI file is this large, and decoding one that is could use up the memory. */
const MAX_MEGABYTES = 100

/** The real path of a file that may not exist yet. Throws on a dangling symlink. */
function followLinks(file: string): string {
  if (lstatSync(file, { throwIfNoEntry: false })) return realpathSync(file)
  return join(followLinks(dirname(file)), basename(file))
}

/** Whether a file is in a folder and not hidden. One rule keeps out both `..` and hidden files such as `.git`. */
export function holds(root: string, file: string): boolean {
  const path = relative(root, file)
  return !isAbsolute(path) && !path.split(sep).some((name) => name.startsWith('.'))
}

/** The real path of something in the folder `root`, which is a real path itself. Refuses whatever leads out of it. */
export function locate(root: string, path: string): string {
  if (path.includes('\0')) throw new Refusal('invalid', 'A file name cannot hold a NUL character.')
  const asked = join(root, path)
  const file = !isAbsolute(path) && holds(root, asked) && followLinks(asked)
  if (file && holds(root, file)) return file
  throw new Refusal('forbidden', `${path} is outside the folder, or hidden.`)
}

/** A file's bytes, or null if it is not there. */
export function readIfThere(file: string): Buffer | null {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (stats && !stats.isFile()) throw new Refusal('invalid', `${basename(file)} is not an ordinary file.`)
  if (stats && stats.size > MAX_MEGABYTES * 1e6) throw new Refusal('invalid', `It is larger than ${MAX_MEGABYTES} MB.`)
  return stats ? readFileSync(file) : null
}

/** What identifies a file's bytes. */
export const versionOf = (bytes: Buffer | null): string | null =>
  bytes && createHash('sha256').update(bytes).digest('hex')
