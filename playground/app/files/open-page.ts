import { type Encoding, type PageFile, Refusal } from '../../protocol.ts'
import { Store } from '../store.ts'
import { readPage, writePage } from './api.ts'
import type { Drafts } from './drafts.ts'

type PageState = {
  /** The file that the writer's text began from. */
  base: PageFile
  text: string
  /** Whether the text came from a draft and has not been saved since. */
  restored?: boolean
  /** How many saves are in flight. */
  saving: number
  /** Why the last save failed. */
  failure?: Refusal
  /** What the last save found on disk in place of `base`. */
  conflict?: PageFile
}

/** A page that is being edited: its text, its file, and the draft that holds the difference. */
export class OpenPage extends Store<PageState> {
  readonly path: string
  private readonly drafts: Drafts
  private lastSave = Promise.resolve()

  static async load(path: string, drafts: Drafts): Promise<OpenPage> {
    const draft = drafts.get(path)
    const file = await readPage(path).catch((error) => {
      // Unsaved work is still shown when its file has become unreadable.
      if (!draft) throw error
      return { ...draft, text: '' }
    })
    if (draft && draft.text !== file.text) {
      // With the draft's version, a save notices what has changed on disk since the draft began.
      return new OpenPage(path, drafts, { base: { ...draft, text: file.text }, text: draft.text, restored: true })
    }
    drafts.delete(path)
    if (file.version === null) throw new Refusal('missing', 'There is no such file.')
    return new OpenPage(path, drafts, { base: file, text: file.text })
  }

  private constructor(path: string, drafts: Drafts, state: Omit<PageState, 'saving'>) {
    super({ ...state, saving: 0 })
    this.path = path
    this.drafts = drafts
  }

  edit(text: string): void {
    this.update({ text, restored: this.state.restored && text !== this.state.base.text })
  }

  /** Saves the text. `change` gives it another encoding, or the version on disk that it may replace. */
  save(change: { encoding?: Encoding; version?: string | null } = {}): void {
    const { text, saving } = this.state
    this.update({ saving: saving + 1, failure: undefined, conflict: undefined })
    // Saves are queued, because each needs the version that the previous one returns.
    this.lastSave = this.lastSave.then(async () => {
      const outcome = await this.write({ ...this.state.base, ...change, text }).catch((failure) => ({ failure }))
      this.update({ ...outcome, saving: this.state.saving - 1 })
    })
  }

  /** Discards the writer's text and uses this file's. */
  revertTo(file: PageFile): void {
    this.update({ base: file, text: file.text, restored: false, failure: undefined, conflict: undefined })
  }

  discard(): void {
    this.revertTo(this.state.base)
    void this.refresh()
  }

  /** Reloads the file from disk, unless there is unsaved work. */
  async refresh(): Promise<void> {
    const before = this.state
    if (before.saving || before.text !== before.base.text) return
    const file = await readPage(this.path).catch(() => before.base)
    if (this.state === before && file.version && file.version !== before.base.version) this.revertTo(file)
  }

  dismissConflict(): void {
    this.update({ conflict: undefined })
  }

  private async write(page: PageFile): Promise<Partial<PageState>> {
    try {
      return { base: await writePage(this.path, page), restored: false }
    } catch (error) {
      if ((error as Refusal).reason !== 'changed') throw error
      const file = await readPage(this.path)
      return file.version && file.text === page.text ? { base: file, restored: false } : { conflict: file }
    }
  }

  protected update(change: Partial<PageState>): void {
    super.update(change)
    const { base, text } = this.state
    if (text === base.text) this.drafts.delete(this.path)
    else this.drafts.set(this.path, { ...base, text })
  }
}
