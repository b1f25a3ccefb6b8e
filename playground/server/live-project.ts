import { EventEmitter } from 'node:events'
import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { type FileChanges, needsText, type Project, type ProjectOptions, readProject } from 'readme-editor/project'
import * as availableSyntaxes from 'readme-editor/syntaxes'
import { optionsFor } from '../folder/options.ts'
import { listFiles, readFile } from '../folder/read-folder.ts'
import { reasonOf } from '../folder/system-errors.ts'
import type { PageFile, ServerEvent } from '../protocol.ts'
import { DOT_FOLDER } from './dot-folder.ts'
import { FolderWatcher } from './folder-watcher.ts'

/** How many pages are read between two chances for the server to answer a request. */
const BATCH = 250

/** The files that decide the sidebar's order and how a page is shown, which are read before any page. */
const SHAPES_PROJECT = /(?:^|\/)_order\.yaml$|^readme-editor\.json$|^(?:custom_blocks|reusable_content)\//

/** What changes when a file does. A file that the project does not read only has to be there. */
function stampOf(root: string, path: string): string {
  if (!needsText(path)) return ''
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(join(root, path))
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  } catch (error) {
    return reasonOf(error)
  }
}

type Events = {
  change: [ServerEvent]
  /** Another program has renamed files: the new path of each, by its old one. */
  moved: [Record<string, string>]
}

/**
 * The project in a folder, kept up to date with the disk. Its structure is known at once. Its pages are read in
 * batches, and are empty until then, so that the first one can be shown without waiting for thousands of others.
 */
export class LiveProject extends EventEmitter<Events> {
  readonly root: string
  /** The files that have been read, with what it takes to write them back. */
  readonly files = new Map<string, PageFile>()
  private readonly isSamples: boolean
  private readonly watcher: FolderWatcher
  private latest?: Project
  private stamps = new Map<string, string>()
  private unreadableFolders: Record<string, string> = {}
  private readonly unreadableFiles = new Map<string, string>()
  private readonly unread = new Set<string>()
  private reading?: Promise<void>
  private isClosed = false

  /** @param root A real path. */
  constructor(root: string, { isSamples = false } = {}) {
    super()
    this.root = root
    this.isSamples = isSamples
    this.watcher = new FolderWatcher(root, (paths) => this.onEvents(paths))
    // Each open window listens.
    this.setMaxListeners(0)
  }

  /** The project as far as it has been read. */
  get project(): Project {
    if (!this.latest) this.scan()
    return this.latest!
  }

  /** The paths of all files. */
  get paths(): string[] {
    return [...this.stamps.keys(), ...Object.keys(this.unreadableFolders)]
  }

  /** Whether every page has been read. */
  get isRead(): boolean {
    return this.latest !== undefined && this.unread.size === 0
  }

  /** The project, once every page has been read. Those of a large project are not read until this is called. */
  async whenRead(): Promise<Project> {
    if (!this.latest) this.scan()
    while (this.unread.size > 0 && !this.isClosed) await (this.reading ??= this.readRest())
    return this.project
  }

  /** Looks for changes on disk. `suspects` are read again even if they seem the same. */
  scan(suspects: string[] = []): void {
    const { paths, folders, unreadable } = listFiles(this.root)
    const before = this.stamps
    this.stamps = new Map(paths.map((path) => [path, stampOf(this.root, path)]))
    this.watcher.watch([...folders, ...this.ownFolders()])

    const gone = [...before.keys()].filter((path) => !this.stamps.has(path))
    const added = paths.filter((path) => !before.has(path))
    // Two writes within one tick of the file system's clock can leave the same stamp.
    const changed = paths.filter((path) => this.stamps.get(path) !== before.get(path) || suspects.includes(path))
    const areFoldersSame = JSON.stringify(unreadable) === JSON.stringify(this.unreadableFolders)
    if (this.latest && gone.length + changed.length === 0 && areFoldersSame) return

    const goneVersions = new Map(gone.map((path) => [path, this.files.get(path)]))
    for (const path of gone) for (const known of [this.files, this.unread, this.unreadableFiles]) known.delete(path)
    for (const path of changed) if (needsText(path)) this.unread.add(path)
    this.unreadableFolders = unreadable
    const first = [...this.unread].filter((path) => SHAPES_PROJECT.test(path))
    const changes: FileChanges = {
      ...Object.fromEntries([...gone.map((path) => [path, null]), ...added.map((path) => [path, ''])]),
      ...this.read(first),
      ...this.read(this.latest || this.unread.size <= BATCH ? this.nextBatch() : []),
    }
    // A folder's first pages can make it a ReadMe project.
    this.latest = this.latest && before.size > BATCH ? this.update(changes) : this.rebuild(changes)
    this.reportMoves(goneVersions, added)
    this.emit('change', 'files')
  }

  close(): void {
    this.isClosed = true
    this.watcher.close()
  }

  private onEvents(paths: string[]): void {
    try {
      this.scan(paths.length > BATCH ? [] : paths)
      if (paths.some((path) => path.startsWith(DOT_FOLDER))) this.emit('change', 'reviews')
    } catch {
      // The folder itself is gone or closed to us. Each request says so.
    }
  }

  private ownFolders(): string[] {
    const reviews = `${DOT_FOLDER}/review`
    const below = existsSync(join(this.root, reviews)) ? listFiles(join(this.root, reviews)).folders : []
    return [DOT_FOLDER, ...below.map((folder) => (folder ? `${reviews}/${folder}` : reviews))]
  }

  private nextBatch(): string[] {
    return [...this.unread].slice(0, BATCH)
  }

  private read(paths: string[]): FileChanges {
    for (const path of paths) {
      this.unread.delete(path)
      try {
        this.files.set(path, readFile(this.root, path))
        this.unreadableFiles.delete(path)
      } catch (error) {
        this.files.delete(path)
        this.unreadableFiles.set(path, reasonOf(error))
      }
    }
    return Object.fromEntries(paths.map((path) => [path, this.files.get(path)?.text ?? '']))
  }

  private async readRest(): Promise<void> {
    for (await setImmediate(); this.unread.size > 0 && !this.isClosed; await setImmediate()) {
      const changes = this.read(this.nextBatch())
      this.latest = this.unread.size > 0 ? this.update(changes) : this.rebuild(changes)
      // Listing the pages parses their front matter, which is better done batch by batch than all in one request.
      void this.latest.pages
    }
    this.reading = undefined
    this.emit('change', 'project')
  }

  private get unreadable(): Record<string, string> {
    return { ...this.unreadableFolders, ...Object.fromEntries(this.unreadableFiles) }
  }

  private update(changes: FileChanges): Project {
    return this.latest!.update(changes, this.unreadable)
  }

  /** Reads the project afresh if its layout has changed, which an update would not notice. */
  private rebuild(changes: FileChanges): Project {
    const texts = Object.fromEntries([...this.stamps.keys()].map((path) => [path, this.files.get(path)?.text ?? '']))
    const fresh = readProject(texts, { ...this.options(), unreadable: this.unreadable })
    return fresh.layout === this.latest?.layout ? this.update(changes) : fresh
  }

  private options(): ProjectOptions {
    // The samples' .mdx files are in ReadMe's dialect too.
    return this.isSamples ? { availableSyntaxes, defaultDialect: 'readme' } : optionsFor(this.root)
  }

  /** A file that went while one other with the same bytes came has been renamed. */
  private reportMoves(gone: Map<string, PageFile | undefined>, added: string[]): void {
    const pathsByVersion = (paths: Iterable<string>, files: ReadonlyMap<string, PageFile | undefined>) => {
      const found = new Map<string | null, string | undefined>()
      for (const path of paths) {
        const { text, version = null } = files.get(path) ?? {}
        if (text?.trim()) found.set(version, found.has(version) ? undefined : path)
      }
      return found
    }
    const arrived = pathsByVersion(added, this.files)
    const moves = [...pathsByVersion(gone.keys(), gone)].map(([version, path]) => [path, arrived.get(version)])
    const renamed = moves.filter(([from, to]) => from && to)
    if (renamed.length > 0) this.emit('moved', Object.fromEntries(renamed))
  }
}
