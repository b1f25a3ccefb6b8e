import type { PageFile } from '../../protocol.ts'
import type { Decisions } from '../review/decisions.ts'
import { Store } from '../store.ts'
import type { Conflict } from './merge.ts'
import { storedNames, withStorage } from './storage.ts'

const PAUSE_MS = 400

/** A page's unsaved text. `version` is that of the file it began from. */
export type Draft = PageFile & {
  /** That file's text, with which a later change on disk is merged. Drafts of release 0.1.0 lack it. */
  base?: string
  conflicts?: Conflict[]
  decisions?: Decisions
}

/** Unsaved pages, kept in the browser so that they outlive a reload. */
export class Drafts extends Store<{ paths: string[] }> {
  private readonly prefix: string
  /** This tab's drafts. They stay here too, because the browser's storage can be full. */
  private readonly own = new Map<string, Draft>()
  private readonly unstored = new Set<string>()
  private timer?: ReturnType<typeof setTimeout>

  constructor(folder: string) {
    super({ paths: [] })
    this.prefix = `draft:${folder}:`
    this.refresh()
  }

  /** Lists the drafts again, since another tab may have added or saved some. */
  refresh(): void {
    const paths = [...new Set([...this.own.keys(), ...storedNames(this.prefix)])].toSorted()
    if (paths.join('\0') !== this.state.paths.toSorted().join('\0')) this.update({ paths })
  }

  get(path: string): Draft | undefined {
    return this.own.get(path) ?? withStorage((storage) => JSON.parse(storage.getItem(this.prefix + path)!)) ?? undefined
  }

  set(path: string, draft: Draft): void {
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

  /** Moves a draft after its file. It stays where it is if the new path has a draft of its own. */
  move(path: string, to: string): boolean {
    const draft = this.get(path)
    if (!draft) return true
    if ((this.get(to)?.text ?? draft.text) !== draft.text) return false
    this.rewrite(to, draft, this.own.has(path))
    this.delete(path)
    return true
  }

  /** Stores a changed draft at once. One that another tab wrote stays that tab's, and is not held here as well. */
  rewrite(path: string, draft: Draft, isOwn = this.own.has(path)): void {
    this.set(path, draft)
    this.store()
    if (!isOwn && !this.unstored.has(path)) this.own.delete(path)
  }

  /**
   * Writes pending drafts to storage. Returns false if one exists only in this tab, because storage is full or another
   * tab replaced it.
   */
  store(): boolean {
    const stored = [...this.own].map(([path, draft]) =>
      withStorage((storage) => {
        const key = this.prefix + path
        // Where storage has no room for the base, the writer's text alone may still fit.
        const forms = [draft, { ...draft, base: undefined }].map((form) => JSON.stringify(form))
        if (this.unstored.has(path) && forms.some((json) => withStorage(() => (storage.setItem(key, json), true)))) {
          this.unstored.delete(path)
        }
        return forms.includes(storage.getItem(key) ?? '')
      }),
    )
    return stored.every(Boolean)
  }
}
