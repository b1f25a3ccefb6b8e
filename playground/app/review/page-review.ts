import type { Refusal } from '../../protocol.ts'
import { isSameJson, mergeReviews, NO_REVIEW, type Review, toReview } from '../../review.ts'
import { readReview, writeReview } from '../files/api.ts'
import { storedNames, withStorage } from '../files/storage.ts'
import { Store } from '../store.ts'

const PAUSE_MS = 300

type ReviewState = {
  /** Undefined until the file has been read, so that nothing is added to a review that cannot be stored. */
  review?: Review
  /** Why the file could not be read or written. */
  failure?: Refusal
  /** Whether there are changes that the file lacks. */
  isUnsaved: boolean
}

/** A page's threads and proposals. Each change is saved by itself, and is kept in the browser until it has been. */
export class PageReview extends Store<ReviewState> {
  private readonly path: string
  private readonly key: string
  /** The review as the file last had it. */
  private base = NO_REVIEW
  private queue = Promise.resolve()
  private timer?: ReturnType<typeof setTimeout>

  constructor(path: string, key: string) {
    super({ isUnsaved: false })
    this.path = path
    this.key = key
    withStorage((storage) => {
      const { base, review } = JSON.parse(storage.getItem(key)!)
      this.state = { review: toReview(review), isUnsaved: true }
      this.base = toReview(base)
    })
  }

  change(change: Partial<Review>): void {
    this.update({ review: { ...(this.state.review ?? NO_REVIEW), ...change }, isUnsaved: true })
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.sync(), PAUSE_MS)
  }

  /** Sends any changes, and takes in those that others have made to the file. */
  sync(): Promise<void> {
    clearTimeout(this.timer)
    this.store()
    return (this.queue = this.queue.then(() => this.exchange().catch((failure) => this.update({ failure }))))
  }

  /** Keeps unsaved changes in the browser. Returns false if there was no room. */
  store(): boolean {
    const { review, isUnsaved } = this.state
    if (!isUnsaved) return true
    const json = JSON.stringify({ base: this.base, review })
    return withStorage((storage) => (storage.setItem(this.key, json), true)) ?? false
  }

  private async exchange(): Promise<void> {
    const { review: sent = NO_REVIEW, isUnsaved } = this.state
    const stored = await (isUnsaved ? writeReview(this.path, this.base, sent) : readReview(this.path))
    const { review: now } = this.state
    const merged = mergeReviews(sent, now ?? NO_REVIEW, stored)
    this.base = stored
    // The same list keeps its identity, so that the editor does not work through it again.
    const keep = <Key extends keyof Review>(key: Key) => (now && isSameJson(now[key], merged[key]) ? now : merged)[key]
    const review = { threads: keep('threads'), proposals: keep('proposals') }
    this.update({ review, failure: undefined, isUnsaved: !isSameJson(merged, stored) })
    if (isUnsaved && !this.state.isUnsaved) withStorage((storage) => storage.removeItem(this.key))
    this.store()
  }
}

/** The reviews of a folder's pages. */
export class Reviews {
  private readonly prefix: string
  private readonly opened = new Map<string, PageReview>()

  constructor(folder: string) {
    this.prefix = `review:${folder}:`
    for (const path of storedNames(this.prefix)) this.of(path)
  }

  of(path: string): PageReview {
    if (!this.opened.has(path)) this.opened.set(path, new PageReview(path, this.prefix + path))
    return this.opened.get(path)!
  }

  /** Sends the changes that are not saved yet, whichever page they belong to. */
  async save(): Promise<void> {
    const unsaved = [...this.opened.values()].filter((review) => review.getState().isUnsaved)
    await Promise.all(unsaved.map((review) => review.sync()))
  }

  /** Keeps all unsaved changes in the browser. Returns false if there was no room. */
  store(): boolean {
    return [...this.opened.values()].map((review) => review.store()).every(Boolean)
  }
}
