import type { Doc } from 'yjs'
import { languageOf } from '../kit/language.ts'
import type { Options } from '../schema/language.ts'
import { type Outcome, type PageStorage, StoredPage } from './store-page.ts'

/** The options of `storePages`. `dialect` and `syntaxes` are the same as the editors'. */
export interface StorePagesOptions extends Options {
  storage: PageStorage
  /** Called after each store, with the text that the storage now has, if it has the document's, and with what went wrong. */
  onStore?(result: { name: string; markdown?: string; errors: Error[] }): void
  /** How long a change may stay unstored before it is tried again, in milliseconds. @default 5000 */
  retryAfter?: number
}

/** What Hocuspocus gives each hook. */
interface Hook {
  documentName: string
  document: Doc
}

/** A Hocuspocus extension. Another server can call the same hooks. */
export interface PageStoring {
  /** Fills an empty document. It rejects if the storage cannot be read. */
  onLoadDocument(hook: Hook): Promise<void>
  /** Merges in what has changed in the storage, and stores the page. Call it also after a pull. It never rejects. */
  onStoreDocument(hook: Hook): Promise<void>
  /** Rejects while the document has something that could not be stored, which keeps it in memory. */
  beforeUnloadDocument(hook: Hook & { instance?: { unloadDocument(document: never): unknown } }): Promise<void>
}

function logErrors({ name, errors }: { name: string; errors: Error[] }): void {
  for (const error of errors) console.error(`Storing ${name}:`, error)
}

/** Runs the stores of one open page one after another, and sees to it that no change stays unstored. */
class OpenPage {
  /** Called after the next store that leaves nothing unstored. */
  onceStored?: () => unknown
  #page: StoredPage
  #report: (outcome: Outcome) => void
  #retryAfter: number
  /** Whether the document has changed since the last store began. */
  #isChanged = false
  #hasState = false
  #last = Promise.resolve()
  #timer?: ReturnType<typeof setTimeout>

  constructor(page: StoredPage, report: (outcome: Outcome) => void, retryAfter: number) {
    this.#page = page
    this.#report = report
    this.#retryAfter = retryAfter
    // Hocuspocus stores nothing for an update that came through Redis, nor while another process holds the lock, and
    // that process may be killed before it has stored.
    page.doc.on('update', () => {
      if (page.isChanging) return
      this.#isChanged = true
      this.#storeLater()
    })
    page.doc.on('destroy', () => clearTimeout(this.#timer))
  }

  /** Whether the stored state has all that the document has. The next load can go on from there. */
  get isStored(): boolean {
    return this.#hasState && !this.#isChanged
  }

  store(): Promise<void> {
    return (this.#last = this.#last.then(() => this.#storeNow()))
  }

  async #storeNow(): Promise<void> {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#isChanged = this.#hasState = false
    const outcome = await this.#page.store()
    this.#hasState = outcome.hasState
    if (outcome.mayRecover) this.#storeLater()
    this.#report(outcome)
    if (!this.isStored) return
    const { onceStored } = this
    this.onceStored = undefined
    onceStored?.()
  }

  #storeLater(): void {
    if (!this.#page.doc.isDestroyed) this.#timer ??= setTimeout(() => this.store(), this.#retryAfter)
  }
}

/**
 * Loads shared pages from a storage and stores them there, as Markdown and as Yjs state. What changes in the Markdown
 * meanwhile, as by a pull from Git, is merged with the writers' edits.
 */
export function storePages({
  storage,
  onStore = logErrors,
  retryAfter = 5000,
  ...options
}: StorePagesOptions): PageStoring {
  const language = languageOf(options)
  const open = new WeakMap<Doc, OpenPage>()

  function report(name: string, { markdown, errors }: Pick<Outcome, 'markdown' | 'errors'>): void {
    try {
      onStore({ name, markdown, errors })
    } catch (error) {
      // Hocuspocus ends the process on an error in `onStoreDocument`.
      console.error(error)
    }
  }

  return {
    async onLoadDocument({ documentName: name, document }) {
      const stored = new StoredPage(name, document, storage, language)
      const damage = await stored.load()
      if (damage) report(name, { errors: [damage] })
      const page = new OpenPage(stored, (outcome) => report(name, outcome), retryAfter)
      open.set(document, page)
      await page.store()
    },
    onStoreDocument: async ({ document }) => open.get(document)?.store(),
    async beforeUnloadDocument({ documentName, document, instance }) {
      const page = open.get(document)
      if (page && !page.isStored) await page.store()
      if (!page || page.isStored) return
      page.onceStored = () => instance?.unloadDocument(document as never)
      throw new Error(`${documentName} stays in memory until it can be stored.`)
    },
  }
}
