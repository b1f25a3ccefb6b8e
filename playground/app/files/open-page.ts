import type { Proposal } from 'readme-editor'
import type { Options } from 'readme-editor/markdown'
import { type Encoding, type PageFile, Refusal } from '../../protocol.ts'
import { type Decisions, withDecision } from '../review/decisions.ts'
import { Store } from '../store.ts'
import { readPage, writePage } from './api.ts'
import type { Drafts } from './drafts.ts'
import { type Conflict, loadMerge, mapConflicts, settle } from './merge.ts'

type PageState = {
  /** The file that the writer's text began from, or was last merged with. */
  base: PageFile
  text: string
  /** Where the text and `base` both changed, until the writer has chosen. */
  conflicts: Conflict[]
  /** What the writer has decided of proposals since the last save. */
  decisions?: Decisions
  /** What has happened to the unsaved text since the last save, other than the writer's edits. */
  notice?: 'restored' | 'merged'
  /** How many saves are in flight. */
  saving: number
  /** Why the last save failed. */
  failure?: Refusal
  /** Whether the file is no longer on disk. */
  isGone?: boolean
  /** Where the file went, if it was moved in another window. Its draft is there already. */
  movedTo?: string
}

/** A file that another program keeps changing cannot be saved by trying again. */
const MAX_ATTEMPTS = 3

/** The pages that were left with a save in flight, by path. */
const closing = new Map<string, Promise<void>>()

/** A page that is being edited: its text, its file, and the draft that holds the difference. */
export class OpenPage extends Store<PageState> {
  readonly path: string
  options: Options = {}
  private readonly drafts: Drafts
  /** Saves and reads take turns, because each needs the version that the one before it leaves. */
  private queue: Promise<unknown> = Promise.resolve()
  /** False while `base` has the version that a draft began from, but not that version's text. */
  private hasBaseText = true
  /** How many times the text has taken in a change on disk. */
  private intakes = 0
  private isClosed = false
  /** Whether the stored draft is this page's. Another window may have one while this one has no unsaved work. */
  private hasDraft: boolean

  /** Opens a page with its draft, if it has one. The draft is not merged with the file until `readAs`. */
  static async load(path: string, drafts: Drafts): Promise<OpenPage> {
    await closing.get(path)
    const file = await readPage(path).catch((error) => {
      // Unsaved work is still shown when its file has become unreadable.
      if (!drafts.get(path)) throw error
    })
    if (file?.movedTo && drafts.move(path, file.movedTo)) return OpenPage.load(file.movedTo, drafts)
    const draft = drafts.get(path)
    if (draft && (draft.text !== file?.text || file.version === null)) {
      const { text, encoding, version, conflicts = [], decisions } = draft
      const baseText = version === file?.version ? file.text : draft.base
      const base = { text: baseText ?? '', encoding, version }
      const page = new OpenPage(path, drafts, { base, text, conflicts, decisions, notice: 'restored' })
      page.hasBaseText = baseText !== undefined
      return page
    }
    drafts.delete(path)
    if (!file?.version) throw new Refusal('missing', 'There is no such file.')
    return new OpenPage(path, drafts, { base: file, text: file.text, conflicts: [] })
  }

  private constructor(path: string, drafts: Drafts, state: Omit<PageState, 'saving'>) {
    super({ ...state, saving: 0 })
    this.path = path
    this.drafts = drafts
    this.hasDraft = state.notice === 'restored'
  }

  edit(text: string): void {
    const { base, conflicts, text: before } = this.state
    const isSaved = text === base.text
    this.update({
      text,
      ...(isSaved && { notice: undefined, decisions: undefined }),
      conflicts: isSaved ? [] : mapConflicts(conflicts, before, text),
    })
  }

  /** Notes that the writer has accepted or rejected changes, given the page's proposals before and after. */
  noteDecision(before: Proposal[], after: Proposal[]): void {
    // The editor may report the edit of an accepted change after this.
    queueMicrotask(() => {
      const { text, base, decisions } = this.state
      if (text !== base.text) this.update({ decisions: withDecision(decisions, before, after) })
    })
  }

  /** Says how the page is read, which a merge has to know, and takes in what has changed on disk since its draft began. */
  readAs(options: Options): void {
    this.options = options
    void this.refresh()
  }

  /** Settles a conflict. `apply` is given the new text first, so that the editor can make it an undo step. */
  choose(id: string, side: 'ours' | 'theirs', apply?: (text: string) => void): void {
    const settled = settle(this.state, id, side)
    if (settled.text !== this.state.text) apply?.(settled.text)
    this.update({ ...settled, failure: undefined })
  }

  /** Saves the text. `change` gives it another encoding, or with a null `version` makes a deleted file again. */
  save(change: { encoding?: Encoding; version?: null } = {}): Promise<void> {
    const asked = { text: this.state.text, intakes: this.intakes }
    this.update({ saving: this.state.saving + 1, failure: undefined })
    return this.enqueue(async () => {
      const failure: Refusal | undefined = await this.write(asked, change).catch((error) => error)
      this.update({ failure, saving: this.state.saving - 1 })
    })
  }

  /** Drops the writer's text for the file's. */
  discard(): void {
    // Without the base's text, its version is dropped too, so that the file is read again.
    const { base } = this.state
    const file = this.hasBaseText ? base : { ...base, version: null }
    this.hasBaseText = true
    this.use(file)
    void this.refresh()
  }

  /** Takes in the file as it now is on disk, merged with any unsaved work. */
  refresh(): Promise<void> {
    // If the file cannot be read, the next save says why.
    return this.enqueue(() => this.takeInFile().catch(() => {}))
  }

  /** Runs a task that may rewrite the page's file and its draft, with no save or read in flight. */
  whileIdle<Result>(task: () => Promise<Result>): Promise<Result> {
    return this.enqueue(async () => {
      const before = this.drafts.get(this.path)
      const result = await task()
      const draft = this.drafts.get(this.path)
      if (this.hasDraft && draft && draft !== before) {
        const { text, encoding, version, base = '', conflicts = [] } = draft
        this.hasBaseText = draft.base !== undefined
        this.intakes++
        this.update({ base: { text: base, encoding, version }, text, conflicts })
      }
      await this.takeInFile().catch(() => {})
      return result
    })
  }

  /** Finishes any save in flight, and then leaves the page's draft to whoever opens it next. */
  close(): void {
    const closed = this.enqueue(async () => {
      this.isClosed = true
      if (closing.get(this.path) === closed) closing.delete(this.path)
    })
    closing.set(this.path, closed)
  }

  private enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(task)
    this.queue = result.catch(() => {})
    return result
  }

  private use(file: PageFile): void {
    this.update({
      base: file,
      text: file.text,
      conflicts: [],
      decisions: undefined,
      notice: undefined,
      failure: undefined,
    })
  }

  private async takeInFile(): Promise<void> {
    const { movedTo, ...file } = await readPage(this.path)
    if (this.isClosed) return
    if (movedTo && this.drafts.move(this.path, movedTo)) {
      this.isClosed = true
      return this.update({ movedTo })
    }
    if ((file.version === null) !== Boolean(this.state.isGone)) this.update({ isGone: file.version === null })
    if (file.version === null || file.version === this.state.base.version) return

    const isTrivial = () =>
      this.state.text === file.text || (this.hasBaseText && this.state.text === this.state.base.text)
    const merge = isTrivial() ? undefined : await loadMerge()
    // The state is read only now, since the writer may have typed while the merge was loading.
    const base = this.hasBaseText ? this.state.base.text : undefined
    const merged = isTrivial() ? undefined : merge?.(base, this.state, file.text, this.options)
    this.hasBaseText = true
    this.intakes++
    if (!merged || merged.text === file.text) this.use(file)
    else this.update({ ...merged, base: file, notice: 'merged' })
  }

  private async write(asked: { text: string; intakes: number }, change: Partial<PageFile>): Promise<undefined> {
    for (let attempt = 1; ; attempt++) {
      if (this.state.conflicts.length > 0) throw new Refusal('changed', 'First choose a version in each conflict.')
      // The text that was asked for lacks whatever has come in from the disk since.
      const { text } = asked.intakes === this.intakes ? asked : this.state
      try {
        const base = await writePage(this.path, { ...this.state.base, ...change, text })
        this.hasBaseText = true
        return void this.update({ base, notice: undefined, decisions: undefined, isGone: false })
      } catch (error) {
        if ((error as Refusal).reason !== 'changed' || attempt === MAX_ATTEMPTS) throw error
        await this.takeInFile()
        if (this.isClosed || this.state.isGone) throw error
        change = { ...change, version: this.state.base.version }
      }
    }
  }

  protected update(change: Partial<PageState>): void {
    super.update(change)
    const { base, text, conflicts, decisions } = this.state
    // A save that ends after the page was left still clears the draft, unless that has changed since.
    if (this.isClosed && (text !== base.text || this.drafts.get(this.path)?.text !== text)) return
    const hadDraft = this.hasDraft
    this.hasDraft = text !== base.text || !this.hasBaseText
    if (!this.hasDraft) return void (hadDraft && this.drafts.delete(this.path))
    this.drafts.set(this.path, { ...base, text, base: this.hasBaseText ? base.text : undefined, conflicts, decisions })
  }
}
