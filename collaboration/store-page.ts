// Brings a shared document, its stored state and its stored Markdown into step. A process can be killed between any two
// writes, so their order matters: the state always has all that the Markdown has, and knows which text that is.
import { applyUpdate, Doc, encodeStateAsUpdate, type XmlElement } from 'yjs'
import { SaveError } from '../kit/save-error.ts'
import type { Language } from '../schema/language.ts'
import { openPage } from '../schema/page.ts'
import { toError } from '../util/guard.ts'
import { hashOf } from './apply-once.ts'
import { mergeKeepingBoth } from './keep-both.ts'
import { attributesOf, FILE, markInUse, mergedFrom, openedOf, seedingsOf, setAttributes, setMerged } from './layout.ts'
import { mergeIn } from './merge-in.ts'
import { settle } from './settle.ts'
import { saved, seed, snapshotOf, withText } from './shared-page.ts'

type Awaitable<Value> = Value | Promise<Value>

/** Where a host keeps its pages. Each write has to be whole or not happen at all. */
export interface PageStorage {
  /** The page's text, or nothing if there is no such page yet. */
  readMarkdown(name: string): Awaitable<string | undefined>
  /** Stores the text. It should throw if what is stored is no longer `previous`; the change is then merged in. */
  writeMarkdown(name: string, markdown: string, previous: string | undefined): Awaitable<unknown>
  /** The page's Yjs state, or nothing if there is none. */
  readState(name: string): Awaitable<Uint8Array | undefined>
  writeState(name: string, state: Uint8Array): Awaitable<unknown>
}

/** How a store went. */
export interface Outcome {
  /** The text that the storage has now, if that is the document's. */
  markdown?: string
  /** Whether it has the document's state. */
  hasState: boolean
  /** Whether the storage itself failed, so that another try may succeed. */
  mayRecover: boolean
  errors: Error[]
}

const hashOfText = (text: string): number => hashOf(new TextEncoder().encode(text))

/** The stored Markdown, as the seeding last knew it. */
const fileOf = (seeding: XmlElement): string => mergedFrom(seeding, FILE)?.text ?? openedOf(seeding)

/** One page of a storage, with its open document. */
export class StoredPage {
  readonly name: string
  readonly doc: Doc
  /** Whether the document's updates come from this object now, and so are about to be stored. */
  isChanging = false
  #storage: PageStorage
  #language: Language

  constructor(name: string, doc: Doc, storage: PageStorage, language: Language) {
    this.name = name
    this.doc = doc
    this.#storage = storage
    this.#language = language
  }

  /**
   * Fills the document from the state, or else from the Markdown. Returns why the state was not used, if it is damaged.
   *
   * @throws What the storage throws, and a `CollaborationError` for a state of another language or a later format.
   */
  async load(): Promise<Error | undefined> {
    const text = await this.#storage.readMarkdown(this.name)
    const damage = await this.#takeState()
    if (seedingsOf(this.doc, this.#language).length) return damage
    const source = openPage(text ?? '', this.#language)
    seed(this.doc, { doc: source.doc, source })
    markInUse(seedingsOf(this.doc, this.#language)[0])
    return damage
  }

  /** Merges in what has changed in the storage, and stores the result. It does all that it can, and never throws. */
  async store(): Promise<Outcome> {
    const [storage, name] = [this.#storage, this.name]
    const outcome: Outcome = { hasState: false, mayRecover: false, errors: [] }
    const attempt = async (step: () => unknown, { isStorage = true } = {}): Promise<boolean> => {
      try {
        await step()
        return true
      } catch (error) {
        outcome.errors.push(toError(error))
        outcome.mayRecover ||= isStorage
        return false
      }
    }
    const writeState = async (): Promise<void> => {
      outcome.hasState = await attempt(() => storage.writeState(name, encodeStateAsUpdate(this.doc)))
    }

    let file: string | undefined
    let text: string | undefined
    // The state is read second, so that it has all that another process has put into this Markdown.
    const isRead = await attempt(async () => {
      file = await storage.readMarkdown(name)
      await this.#takeState()
    })
    if (isRead)
      await attempt(() => (text = this.#change(() => this.#prepare(file, outcome.errors))), { isStorage: false })
    await writeState()
    if (text === undefined) return outcome
    const markdown = text
    if (markdown !== (file ?? this.#lastStored())) {
      if (!(await attempt(() => storage.writeMarkdown(name, markdown, file)))) return outcome
      if (await attempt(() => this.#change(() => this.#noteStored(markdown)), { isStorage: false })) await writeState()
    }
    return { ...outcome, markdown }
  }

  async #takeState(): Promise<Error | undefined> {
    const state = await this.#storage.readState(this.name)
    try {
      // A damaged update can throw when it is half applied.
      if (state) applyUpdate(new Doc(), state)
    } catch (cause) {
      return new Error(`The stored state of ${this.name} is damaged, so the page is opened from its Markdown.`, {
        cause,
      })
    }
    if (state) this.#change(() => applyUpdate(this.doc, state))
  }

  #change<Result>(change: () => Result): Result {
    this.isChanging = true
    try {
      return change()
    } finally {
      this.isChanging = false
    }
  }

  #seeding(): XmlElement {
    return settle(this.doc, this.#language)!
  }

  #lastStored(): string {
    return fileOf(seedingsOf(this.doc, this.#language)[0])
  }

  /** Takes in the stored Markdown, and returns the text to store. */
  #prepare(file: string | undefined, errors: Error[]): string {
    const seeding = this.#seeding()
    const base = fileOf(seeding)
    if (file !== undefined && file !== base) {
      // A process may have been killed after it wrote this text, and before it could note that.
      if (hashOfText(file) === attributesOf(seeding).storing) this.#noteStored(file)
      else {
        const current = snapshotOf(seeding, this.#language)
        const ours = saved(current).text
        const text = mergeKeepingBoth(base, ours, file, this.#language)
        mergeIn(seeding, FILE, { text: file }, text === ours ? undefined : withText(current, text))
      }
    }
    const { text, problem } = saved(snapshotOf(seeding, this.#language))
    if (problem) errors.push(new SaveError(problem, text))
    const storing = hashOfText(text)
    if (text !== (file ?? base) && storing !== attributesOf(seeding).storing) setAttributes(seeding, { storing })
    return text
  }

  #noteStored(text: string): void {
    const seeding = this.#seeding()
    this.doc.transact(() => {
      setMerged(seeding, FILE, { text, clients: mergedFrom(seeding, FILE)?.clients ?? [] })
      seeding.removeAttribute('storing')
    })
  }
}
