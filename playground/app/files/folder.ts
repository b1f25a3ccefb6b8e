import type { Listing, Overview, ServerEvent } from '../../protocol.ts'
import { isSameJson } from '../../review.ts'
import { Reviews } from '../review/page-review.ts'
import { Store } from '../store.ts'
import { listPages, readOverview, readPage } from './api.ts'
import { Drafts } from './drafts.ts'
import type { OpenPage } from './open-page.ts'

type FolderState = {
  listing: Listing
  overview: Overview
  /** How many events of each kind there have been. What was fetched before one is out of date. */
  ticks: Record<ServerEvent, number>
}

/** What each event makes out of date. */
const STALE_AFTER: Record<ServerEvent, ServerEvent[]> = {
  files: ['files', 'reviews', 'project', 'problems'],
  reviews: ['reviews'],
  project: ['project', 'problems'],
  problems: ['problems'],
}

/** `next`, with each field that has not changed taken from `old`, so that React and the editor see no change in it. */
function keepSame<Value extends object>(old: Value, next: Value): Value {
  if (old === next || isSameJson(old, next)) return old
  const keys = Object.keys(next) as (keyof Value)[]
  return Object.fromEntries(keys.map((key) => [key, (isSameJson(old[key], next[key]) ? old : next)[key]])) as Value
}

/** The folder that is being edited, kept up to date with the disk, and the unsaved work in it. */
export class Folder extends Store<FolderState> {
  readonly drafts: Drafts
  readonly reviews: Reviews
  openPage?: OpenPage
  private isFollowing = false
  private queue = Promise.resolve()
  private readonly waiting = new Map<ServerEvent, Promise<void>>()

  static async load(): Promise<Folder> {
    const [listing, overview] = await Promise.all([listPages(), readOverview()])
    return new Folder({ listing, overview, ticks: { files: 0, reviews: 0, project: 0, problems: 0 } })
  }

  private constructor(state: FolderState) {
    super(state)
    this.drafts = new Drafts(state.listing.folder)
    this.reviews = new Reviews(state.listing.folder)
  }

  /** Notes which page is open, so that it follows its file. */
  show(page: OpenPage | undefined): void {
    this.openPage = page
  }

  /** Follows the server's events from now on. Call it once the first page is shown, which this would hold up. */
  follow(): void {
    if (this.isFollowing) return
    this.isFollowing = true
    let events: EventSource | undefined
    // A browser opens only six connections to a server, so a hidden tab gives its own up.
    const listenIfVisible = () => {
      events?.close()
      if (document.hidden) return void this.store()
      events = new EventSource('/api/events')
      events.onopen = () => void this.refresh('files')
      events.onmessage = ({ data }) => void this.refresh(data)
    }
    listenIfVisible()
    addEventListener('visibilitychange', listenIfVisible)
    // Some disks, such as network shares, report no changes.
    addEventListener('focus', () => void this.refresh('files'))
    addEventListener('storage', () => this.drafts.refresh())
    addEventListener('beforeunload', (event) => event.isTrusted && !this.store() && event.preventDefault())
  }

  /** Fetches what an event has made out of date. If the server is down, what is shown stays. */
  refresh(event: ServerEvent): Promise<void> {
    // Events of one kind that wait for their turn need only one fetch.
    if (!this.waiting.has(event)) {
      this.queue = this.queue.then(() => {
        this.waiting.delete(event)
        return this.fetchAfter(event).catch(() => {})
      })
      this.waiting.set(event, this.queue)
    }
    return this.waiting.get(event)!
  }

  /** Runs a task with no refresh in flight. */
  whileIdle<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(task)
    this.queue = result.then(
      () => {},
      () => {},
    )
    return result
  }

  private async fetchAfter(event: ServerEvent): Promise<void> {
    const stale = STALE_AFTER[event]
    if (event === 'files') void this.openPage?.refresh()
    if (stale.includes('reviews')) void this.reviews.save()
    const { listing, overview, ticks } = this.state
    const [newListing, newOverview] = await Promise.all([
      stale.includes('files') ? listPages() : listing,
      stale.includes('project') ? readOverview() : overview,
    ])
    if (event === 'files') await this.followMovedDrafts(newListing)
    this.update({
      listing: keepSame(listing, newListing),
      overview: keepSame(overview, newOverview),
      ticks: { ...ticks, ...Object.fromEntries(stale.map((kind) => [kind, ticks[kind] + 1])) },
    })
  }

  /** Moves each draft whose file has moved. The open page does so by itself. */
  private async followMovedDrafts({ pages }: Listing): Promise<void> {
    for (const path of this.drafts.getState().paths.filter((each) => !pages.includes(each))) {
      const { movedTo } = await readPage(path).catch(() => ({ movedTo: undefined }))
      if (movedTo && path !== this.openPage?.path) this.drafts.move(path, movedTo)
    }
  }

  /** Keeps all unsaved work in the browser. Returns false if some of it is in this tab alone. */
  private store(): boolean {
    return [this.drafts.store(), this.reviews.store()].every(Boolean)
  }
}
