import type { PageFile } from '../../protocol.ts'
import { Store } from '../store.ts'
import { withStorage } from './storage.ts'

const PAUSE_MS = 400

/** Unsaved pages, kept in the browser so that they outlive a reload. A draft's `version` is the one it began from. */
export class Drafts extends Store<{ paths: string[] }> {
  private readonly prefix: string
  /** This tab's drafts. They stay here too, because the browser's storage can be full. */
  private readonly own = new Map<string, PageFile>()
  private readonly unstored = new Set<string>()
  private timer?: ReturnType<typeof setTimeout>

  constructor(folder: string) {
    const prefix = `draft:${folder}:`
    const keys = withStorage((storage) => Object.keys(storage)) ?? []
    super({ paths: keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length)) })
    this.prefix = prefix
  }

  get(path: string): PageFile | undefined {
    return this.own.get(path) ?? withStorage((storage) => JSON.parse(storage.getItem(this.prefix + path)!)) ?? undefined
  }

  set(path: string, draft: PageFile): void {
    this.own.set(path, draft)
    this.unstored.add(path)
    // Storing a long page on every key would slow typing down.
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.store(), PAUSE_MS)
    if (!this.state.paths.includes(path)) this.update({ paths: [...this.state.paths, path] })
  }

  delete(path: string): void {
    if (!this.state.paths.includes(path)) return
    this.own.delete(path)
    this.unstored.delete(path)
    withStorage((storage) => storage.removeItem(this.prefix + path))
    this.update({ paths: this.state.paths.filter((other) => other !== path) })
  }

  /**
   * Writes pending drafts to storage. Returns false if one exists only in this tab, because storage is full or another
   * tab replaced it.
   */
  store(): boolean {
    const stored = [...this.own].map(([path, draft]) =>
      withStorage((storage) => {
        const json = JSON.stringify(draft)
        if (this.unstored.has(path)) storage.setItem(this.prefix + path, json)
        this.unstored.delete(path)
        return storage.getItem(this.prefix + path) === json
      }),
    )
    return stored.every(Boolean)
  }
}
