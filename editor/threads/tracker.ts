import type { Editor } from '@tiptap/core'
import type { Anchor } from '../../review/anchor.ts'
import type { RawEditor } from '../raw/raw-editor.ts'
import type { PageStore } from '../store/page-store.ts'
import type { RawPaneHandle } from '../store/pane-selection.ts'
import type { Highlighted, Pane, PaneEvents } from './marks.ts'
import type { Places } from './places.ts'
import { RichPane } from './rich-pane.ts'

/** The pause in typing after which the threads catch up with the text, in milliseconds. */
const PAUSE = 400
/** Catching up gives way to the writer after this many milliseconds. */
const SLICE = 10

interface TrackerOptions extends Pick<PaneEvents, 'onCaret'> {
  editor: Editor
  store: PageStore
  places: Places
  /** Called when the host has replaced the text. */
  onLoad(): void
  /** Called when the threads have caught up with the text, with the anchors that had to be renewed. */
  onUpdate(anchors: Map<string, Anchor>): void
}

/** Ties the threads' places to the panes of one editor, and decides when they catch up with its text. */
export class Tracker {
  #options: TrackerOptions
  #events: PaneEvents
  #rich: RichPane
  #raw?: { handle: RawPaneHandle; pane?: Pane }
  #highlighted: Highlighted = { ids: new Set() }
  #loads: number
  #hasWriterEdited = false
  #timer?: ReturnType<typeof setTimeout>
  #isStopped = false
  #unsubscribe: () => void

  constructor(options: TrackerOptions) {
    const { editor, store, places, onCaret } = options
    this.#options = options
    this.#loads = store.loads
    this.#events = {
      onCaret,
      onEdit: (isWriters) => {
        this.#hasWriterEdited ||= isWriters
        // Others' edits and the slices of a long page must not put off the update for ever.
        if (isWriters || !this.#timer) this.schedule(PAUSE)
      },
    }
    this.#rich = new RichPane(editor, store, this.#events)
    places.reset([])
    this.#unsubscribe = store.subscribe(() => {
      if (store.loads !== this.#loads) this.schedule(0)
      // A page that could not be opened is edited without transactions.
      else if (store.failure) this.#events.onEdit(true)
    })
  }

  destroy(): void {
    this.#isStopped = true
    clearTimeout(this.#timer)
    this.#unsubscribe()
    for (const pane of this.panes) pane.destroy()
  }

  /** The panes, with the one that has the writer's caret first. */
  get panes(): Pane[] {
    const { handle, pane } = this.#raw ?? {}
    if (!pane) return [this.#rich]
    return handle?.isActive ? [pane, this.#rich] : [this.#rich, pane]
  }

  /** Called when the raw pane may have come or gone. */
  followPanes(): void {
    const { store } = this.#options
    const handle = store.selection.rawPane
    if (handle === (this.#raw?.handle ?? null)) return
    // The pane that goes is the last to know what was typed in it.
    if (this.#raw?.pane && (this.#raw.handle as RawEditor).source.text === store.text) this.flush()
    this.#raw?.pane?.destroy()
    const raw = (this.#raw = handle ? { handle } : undefined)
    if (!raw) return this.#options.onUpdate(new Map())
    void store.host.guard(async () => {
      const { RawPane } = await import('./raw-pane.ts')
      if (this.#isStopped || this.#raw !== raw) return
      // StrictMode makes the pane a second time.
      if (store.selection.rawPane !== handle) return this.followPanes()
      this.flush()
      this.#raw.pane = new RawPane(handle as RawEditor, this.#events)
      this.schedule(0)
    })
  }

  schedule(delay: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#options.store.host.guard(() => this.#update(SLICE)), delay)
  }

  /** Catches up now, for something that needs the anchors or places as they are. */
  flush(): void {
    if (this.#timer) this.#options.store.host.guard(() => this.#update(Infinity))
  }

  #update(milliseconds: number): void {
    const { editor, store, places, onLoad, onUpdate } = this.#options
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.#isStopped || store.editor !== editor || editor.isDestroyed) return
    const { text } = store
    // The next edit brings another update.
    if (store.isStale || store.sharing.blocked === 'waiting') return
    if (this.panes.some(({ isComposing }) => isComposing)) return this.schedule(PAUSE)
    if (store.loads !== this.#loads) {
      this.#loads = store.loads
      this.#hasWriterEdited = false
      places.reset(this.panes)
      onLoad()
    }
    const deadline = performance.now() + milliseconds
    // What a writer only suggests is not on the page, so it must not get into an anchor.
    const { onThreadsChange, suggesting } = store.host.props
    const mayRenew = this.#hasWriterEdited && !!onThreadsChange && !suggesting
    if (!places.update(text, this.panes, { mayRenew, deadline })) return this.schedule(0)
    this.#hasWriterEdited = false
    onUpdate(places.takeAnchors())
  }

  /** Highlights these threads, now or when the input method has finished. */
  draw(highlighted = this.#highlighted): void {
    this.#highlighted = highlighted
    if (this.panes.some(({ isComposing }) => isComposing)) this.schedule(PAUSE)
    else for (const pane of this.panes) pane.draw(highlighted)
  }
}
