import { type FSWatcher, watch } from 'node:fs'
import { join, posix } from 'node:path'

/** A program that saves, or git switching branches, causes a burst of events. They are reported together. */
const PAUSE_MS = 60

/**
 * Watches some folders, and not those below them. Node's recursive watch would also walk `node_modules` and `.git`,
 * and on Linux takes a watch for each file.
 */
export class FolderWatcher {
  private readonly root: string
  private readonly onChange: (paths: string[]) => void
  private readonly watchers = new Map<string, FSWatcher>()
  private readonly changed = new Set<string>()
  private timer?: NodeJS.Timeout

  /** @param onChange Is given the paths that events named, from `root`. There may be more changes than those. */
  constructor(root: string, onChange: (paths: string[]) => void) {
    this.root = root
    this.onChange = onChange
  }

  /** Watches these folders from now on, and no others. */
  watch(folders: string[]): void {
    const wanted = new Set(folders)
    const isFirst = this.watchers.size === 0
    for (const folder of this.watchers.keys()) if (!wanted.has(folder)) this.drop(folder)
    for (const folder of wanted) {
      // A new folder may have been written to between its listing and now.
      if (!this.watchers.has(folder) && this.add(folder) && !isFirst) this.report(folder)
    }
  }

  close(): void {
    clearTimeout(this.timer)
    this.watch([])
  }

  private add(folder: string): boolean {
    try {
      const watcher = watch(join(this.root, folder), { persistent: false }, (event, name) => {
        const path = posix.join(folder, name ?? '')
        // A watcher stays with a folder that is removed or renamed, so one made in its place needs a new watcher.
        if (event === 'rename' && this.watchers.has(path)) {
          for (const each of this.watchers.keys()) if (`${each}/`.startsWith(`${path}/`)) this.drop(each)
        }
        this.report(path)
      })
      this.watchers.set(
        folder,
        watcher.on('error', () => this.drop(folder)),
      )
      return true
    } catch {
      // The folder is gone, or the system allows no more watches. The app still asks again when it gets the focus.
      return false
    }
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.close()
    this.watchers.delete(folder)
  }

  private report(path: string): void {
    this.changed.add(path)
    this.timer ??= setTimeout(() => {
      const paths = [...this.changed]
      this.changed.clear()
      this.timer = undefined
      this.onChange(paths)
    }, PAUSE_MS).unref()
  }
}
