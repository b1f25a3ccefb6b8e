import * as fs from 'node:fs'
import { basename, dirname, join, posix } from 'node:path'
import { type Encoding, type PageFile, Refusal } from '../protocol.ts'
import { encode } from './encoding.ts'
import { holds, locate, readIfThere, versionOf } from './locate.ts'
import { reasonOf } from './system-errors.ts'
import { checkWritable, stage, writeAtomically } from './write-atomically.ts'

/** A change to one file. */
export interface FileWrite {
  path: string
  /** Null deletes the file. */
  text: string | null
  encoding: Encoding
  /** The version that the change was made from. Null says that there is no such file yet. */
  version: string | null
  /** The path that a new file is moved from. It keeps that file's permissions. */
  movedFrom?: string
}

/**
 * Turns a project's changes into writes. A file keeps its encoding, also when it moves.
 * @param moves The new path of each file that moves.
 */
export function toWrites(
  changes: Record<string, string | null>,
  files: ReadonlyMap<string, Omit<PageFile, 'text'>>,
  moves: Record<string, string> = {},
): FileWrite[] {
  const origins = new Map(Object.entries(moves).map(([from, to]) => [to, from]))
  return Object.entries(changes).map(([path, text]) => ({
    path,
    text,
    encoding: files.get(origins.get(path) ?? path)?.encoding ?? 'UTF-8',
    version: files.get(path)?.version ?? null,
    movedFrom: origins.get(path),
  }))
}

/** A write that has been checked. */
interface Step extends FileWrite {
  file: string
  bytes: Buffer | null
  before: Buffer | null
  mode?: number
  temporary?: string
}

/** Runs an action, and names the file in what it throws. */
function about<Result>(path: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    const reason = reasonOf(error)
    throw new Refusal(
      error instanceof Refusal ? error.reason : 'failed',
      reason.includes(path) ? reason : `${path}: ${reason}`,
    )
  }
}

function readUnchanged(file: string, { path, version }: FileWrite): Buffer | null {
  const bytes = readIfThere(file)
  if (versionOf(bytes) === version) return bytes
  throw new Refusal('changed', version ? `${path} has changed on disk.` : `${path} already exists.`)
}

/** Checks that a write can be made, and changes nothing. @throws A `Refusal` that names the file. */
export function prepare(root: string, write: FileWrite): Step {
  const { path, text, encoding, movedFrom } = write
  return about(path, () => {
    const real = locate(root, path)
    const before = readUnchanged(real, write)
    const mode = checkWritable(real) ?? (movedFrom === undefined ? undefined : checkWritable(locate(root, movedFrom)))
    // Writing to a symlink changes its target. Deleting one must not.
    const file = text === null ? join(locate(root, posix.dirname(path)), basename(path)) : real
    return { ...write, file, before, mode, bytes: text === null ? null : encode(text, encoding) }
  })
}

/** A symlink and its target are one file, so they can only be given the same text. */
function withoutAliases(steps: Step[]): Step[] {
  const byFile = new Map<string, Step>()
  for (const step of steps) {
    const other = byFile.get(step.file)
    if (other && other.text !== step.text)
      throw new Refusal('invalid', `${other.path} and ${step.path} are one file, and would need different changes.`)
    byFile.set(step.file, step)
  }
  return [...byFile.values()]
}

/** Removes a folder if it is empty, and then each one above it that is, short of `root`. */
export function removeEmptyFolders(root: string, folder: string): void {
  try {
    for (; folder !== root && holds(root, folder); folder = dirname(folder)) fs.rmdirSync(folder)
  } catch {
    // The first folder that holds something ends the search.
  }
}

/** Takes back some steps, the last one first. It stops at a failure, since a new file may then be a page's only copy. */
function undo(steps: Step[]): boolean {
  try {
    for (const { file, before, mode } of steps.toReversed()) {
      if (!before) fs.rmSync(file, { force: true })
      else writeAtomically(file, before)
      if (before && mode !== undefined) fs.chmodSync(file, mode)
    }
    return true
  } catch {
    return false
  }
}

/**
 * Changes several files, or none. Nothing is touched until every new text is on disk and no file is found to have
 * changed. Then new files appear first and old ones go last, so that a crash leaves a moved page twice, never missing.
 *
 * @param root A real path.
 * @returns The new version of each file.
 * @throws A `Refusal` that names the file.
 */
export function writeFiles(root: string, writes: FileWrite[]): Record<string, string | null> {
  const rank = ({ bytes, before }: Step) => (!bytes ? 2 : before ? 1 : 0)
  const all = writes.map((write) => prepare(root, write))
  const steps = withoutAliases(all).sort((a, b) => rank(a) - rank(b))
  const done: Step[] = []
  try {
    for (const step of steps) {
      const { path, file, bytes, mode } = step
      if (bytes) step.temporary = about(path, () => stage(file, bytes, mode))
    }
    // Staging many files takes a while.
    for (const step of steps) about(step.path, () => readUnchanged(step.file, step))
    for (const step of steps) {
      const { path, file, temporary } = step
      about(path, () => (temporary ? fs.renameSync(temporary, file) : fs.rmSync(file, { force: true })))
      done.push(step)
    }
  } catch (error) {
    const outcome = undo(done) ? 'No file was changed.' : 'Some files were changed, and no page was lost.'
    throw new Refusal((error as Refusal).reason, `${(error as Refusal).message} ${outcome}`)
  } finally {
    for (const { temporary } of steps) if (temporary) fs.rmSync(temporary, { force: true })
    for (const { file, bytes, before } of steps) if (!bytes || !before) removeEmptyFolders(root, dirname(file))
  }
  return Object.fromEntries(all.map(({ path, bytes }) => [path, versionOf(bytes)]))
}
