import { readdirSync, realpathSync } from 'node:fs'
import { join, posix } from 'node:path'
import { needsText } from 'readme-editor/project'
import type { PageFile } from '../protocol.ts'
import { decode } from './encoding.ts'
import { locate, readIfThere, versionOf } from './locate.ts'
import { reasonOf } from './system-errors.ts'

/** A folder as it was read. Paths are from its root, with `/`. */
export interface Folder {
  /** Its real path. */
  root: string
  /** For `readProject`: every file, with an empty text where it needs none. */
  texts: Record<string, string>
  /** For `readProject`: the reason for each file or subfolder that could not be read. */
  unreadable: Record<string, string>
  /** The files that were read, with what it takes to write them back. */
  files: Map<string, PageFile>
}

/**
 * Lists a folder's files, less hidden ones and `node_modules`. A symlink to a folder is listed like a file and not
 * followed: its target is either outside the folder or listed already.
 */
export function listFiles(root: string): { paths: string[]; folders: string[]; unreadable: Record<string, string> } {
  const paths: string[] = []
  const unreadable: [string, string][] = []
  // The loop also visits the folders that it adds.
  const folders = ['']
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
        const list = entry.isDirectory() ? folders : paths
        list.push(posix.join(folder, entry.name))
      }
    } catch (error) {
      if (!folder) throw error
      unreadable.push([folder, reasonOf(error)])
    }
  }
  return { paths, folders, unreadable: Object.fromEntries(unreadable) }
}

/** Reads one file in whatever encoding it has. One that is not there is empty, with no version. */
export function readFile(root: string, path: string): PageFile {
  const bytes = readIfThere(locate(root, path))
  return { ...decode(bytes ?? Buffer.of()), version: versionOf(bytes) }
}

/** Reads what a project needs of a folder. A file that cannot be read is named, and the others are still read. */
export function readFolder(folder: string): Folder {
  const root = realpathSync(folder)
  const { paths, unreadable } = listFiles(root)
  const files = new Map<string, PageFile>()
  for (const path of paths.filter(needsText)) {
    try {
      files.set(path, readFile(root, path))
    } catch (error) {
      unreadable[path] = reasonOf(error)
    }
  }
  return {
    root,
    texts: Object.fromEntries(paths.map((path) => [path, files.get(path)?.text ?? ''])),
    unreadable,
    files,
  }
}
