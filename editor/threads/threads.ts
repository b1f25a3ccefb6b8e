import type { Editor } from '@tiptap/core'
import { useSyncExternalStore } from 'react'
import { type Anchor, anchorAt } from '../../review/anchor.ts'
import { Listeners } from '../../util/listeners.ts'
import { labelsWith } from '../labels.ts'
import type { Thread } from '../props.ts'
import { visibleBand } from '../scrolling.ts'
import type { PageStore } from '../store/page-store.ts'
import { type ThreadLabels, threadLabels } from '../thread-labels.ts'
import type { Pane, Range } from './marks.ts'
import { Places, trimmed } from './places.ts'
import { ThreadList } from './thread-list.ts'
import { Tracker } from './tracker.ts'
import { forgetUnsent, keepUnsent, takeUnsent } from './unsent.ts'

/** What is shown of the threads. A new object is made for each change. */
export interface ThreadsState {
  /** The open threads whose text is on the page, in its order. */
  placed: Thread[]
  /** The open threads whose text is not. */
  gone: Thread[]
  resolved: Thread[]
  activeId?: string
  /** Whether the margin or sheet is open, once the writer has opened or closed it. */
  isOpen?: boolean
  /** Whether the editor is too narrow for a margin. */
  isSheet: boolean
  /** Whether "Add comment" found nothing selected. */
  lacksSelection?: boolean
  /** What a screen reader is told. */
  announcement?: string
  canChange: boolean
  labels: ThreadLabels
}

/** The margin opens by itself when there is something in it. The sheet covers text, so it waits to be asked. */
export const isPanelOpen = ({ isOpen, isSheet, placed, gone }: ThreadsState): boolean =>
  isOpen ?? (!isSheet && placed.length + gone.length > 0)

const newId = () => Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('')

function wordAt(text: string, offset: number): Range {
  const before = /[\p{L}\p{N}\p{M}]*$/u.exec(text.slice(Math.max(0, offset - 40), offset))?.[0] ?? ''
  const after = /^[\p{L}\p{N}\p{M}]*/u.exec(text.slice(offset, offset + 40))?.[0] ?? ''
  return { from: offset - before.length, to: offset + after.length }
}

/** With `suggesting`, an editor's element shows another store. Its threads take over what is half typed. */
const lastShown = new WeakMap<Element, Threads>()

/** A page's comment threads, and all that a writer can do with them. It outlives the editor, and keeps what is half typed. */
export class Threads {
  state: ThreadsState
  /** What is typed and not yet sent, by the thread's id. */
  #drafts = new Map<string, string>()
  /** The thread whose field takes the focus when it is next drawn. */
  wantsFocus?: string

  #store: PageStore
  #list: ThreadList
  #places = new Places()
  /** The threads that the host does not have: new ones, and those that it removed while a reply was being typed. */
  #unsent: Thread[] = []
  #tracker?: Tracker
  #listeners = new Listeners()
  subscribe = this.#listeners.subscribe

  constructor(store: PageStore) {
    this.#store = store
    this.#list = new ThreadList(store.host)
    this.state = { placed: [], gone: [], resolved: [], isSheet: false, canChange: false, labels: this.#labels() }
  }

  #labels(): ThreadLabels {
    const { host } = this.#store
    return labelsWith(host.props.labels, host.report, threadLabels)
  }

  /** Shows the threads in an editor, until the returned function is called. */
  start(editor: Editor): () => void {
    const store = this.#store
    const root = editor.view.dom.closest('.rme')
    const last = root && lastShown.get(root)
    if (last) {
      this.#drafts = last.#drafts
      this.#unsent = last.#unsent
      this.state = { ...this.state, isOpen: last.state.isOpen }
    }
    if (root) lastShown.set(root, this)
    forgetUnsent(this.#drafts)
    const tracker = (this.#tracker = new Tracker({
      editor,
      store,
      places: this.#places,
      onLoad: () => this.#takeProps({ force: true }),
      onUpdate: (anchors) => {
        this.#restore()
        this.#renew(anchors)
      },
      onCaret: (pane, pos, how) => this.#onCaret(pane, pos, how),
    }))
    const onProps = () => {
      this.#takeProps()
      this.state = { ...this.state, labels: this.#labels() }
      tracker.schedule(0)
    }
    const stops = [store.host.subscribe(onProps), store.saving.beforeSave.subscribe(() => this.flush())]
    onProps()
    return () => {
      tracker.flush()
      tracker.destroy()
      const threads = this.#all.filter(({ id }) => this.hasDraft(id))
      if (threads.length) keepUnsent({ drafts: this.#drafts, threads }, store.text, store.host.props.author)
      for (const stop of stops) stop()
      if (this.#tracker === tracker) this.#tracker = undefined
    }
  }

  /** The pane that has the writer's caret. */
  get pane(): Pane | undefined {
    return this.#tracker?.panes[0]
  }

  followPanes(): void {
    this.#tracker?.followPanes()
  }

  /** Gives the host the anchors that are still due, as before a save. */
  flush(): void {
    this.#tracker?.flush()
  }

  get #all(): Thread[] {
    return [...this.#list.valid, ...this.#unsent]
  }

  #find(id: string | undefined): Thread | undefined {
    return this.#all.find((thread) => thread.id === id)
  }

  isGone(id: string): boolean {
    return this.#places.isGone(id)
  }

  draftOf(id: string): string {
    return this.#drafts.get(id) ?? ''
  }

  setDraft(id: string, text: string): void {
    this.#drafts.set(id, text)
    this.#listeners.notify()
  }

  get hasDrafts(): boolean {
    return [...this.#drafts.keys()].some((id) => this.hasDraft(id))
  }

  hasDraft(id: string): boolean {
    return !!this.#drafts.get(id)?.trim()
  }

  /** Has a thread's field take the focus when it is drawn again. */
  keepFocus(id: string): void {
    this.wantsFocus = id
  }

  /** Whether a thread's field is to take the focus now. It says so once. */
  takeFocus(id: string): boolean {
    if (this.wantsFocus !== id) return false
    this.wantsFocus = undefined
    return true
  }

  #takeProps(options?: { force: boolean }): void {
    const before = this.#all
    this.#list.update(options)
    const ids = new Set(this.#list.valid.map(({ id }) => id))
    const isKept = (thread: Thread) => this.hasDraft(thread.id) || this.#unsent.includes(thread)
    this.#unsent = before
      .filter((thread) => !ids.has(thread.id) && isKept(thread))
      .map((thread) => (thread.comments.length ? { id: thread.id, anchor: thread.anchor, comments: [] } : thread))
    this.#places.setThreads(this.#all, this.#tracker?.panes ?? [])
  }

  /** Takes back what was half typed when an editor with this text was unmounted. */
  #restore(): void {
    const unsent = takeUnsent(this.#store.text, this.#store.host.props.author)
    if (!unsent) return
    for (const [id, text] of unsent.drafts) if (!this.hasDraft(id)) this.#drafts.set(id, text)
    const missing = unsent.threads.filter(({ id }) => !this.#find(id))
    this.#setUnsent([...this.#unsent, ...missing.map(({ id, anchor }) => ({ id, anchor, comments: [] }))])
    this.#tracker?.schedule(0)
  }

  #renew(anchors: Map<string, Anchor>): void {
    const renewed = (thread: Thread) => ({ ...thread, anchor: anchors.get(thread.id) ?? thread.anchor })
    this.#unsent = this.#unsent.map((thread) => (anchors.has(thread.id) ? renewed(thread) : thread))
    this.#list.put(this.#list.valid.filter(({ id }) => anchors.has(id)).map(renewed))
    this.set({})
  }

  /** Changes the state, sorts the threads again, and redraws. */
  set(change: Partial<ThreadsState>): void {
    const startOf = ({ id }: Thread) => this.#places.rangeOf(id)?.from ?? Number.MAX_SAFE_INTEGER
    const all = this.#all.sort((a, b) => startOf(a) - startOf(b))
    const open = all.filter(({ resolved }) => !resolved)
    const { activeId } = (this.state = {
      ...this.state,
      ...change,
      placed: open.filter(({ id }) => !this.isGone(id)),
      gone: open.filter(({ id }) => this.isGone(id)),
      resolved: all.filter(({ resolved }) => resolved),
      canChange: this.#list.canChange,
    })
    const ids = new Set(all.filter(({ id, resolved }) => !resolved || id === activeId).map(({ id }) => id))
    this.#tracker?.draw({ ids, activeId })
    this.#listeners.notify()
  }

  /** The innermost open thread at a position of a pane. */
  #threadAt({ marks }: Pane, pos: number): Thread | undefined {
    let [found, least]: [Thread | undefined, number] = [undefined, Infinity]
    for (const thread of this.state.placed) {
      const mark = marks.get(thread.id)
      if (!mark || pos < mark.from || pos > mark.to || mark.from === mark.to || mark.to - mark.from >= least) continue
      ;[found, least] = [thread, mark.to - mark.from]
    }
    return found
  }

  #onCaret(pane: Pane, pos: number, how: 'move' | 'click'): void {
    const thread = this.#threadAt(pane, pos)
    const { activeId, isSheet, isOpen, labels } = this.state
    // A writer who has closed the margin clicks in the text to edit it.
    const opens = !!thread && how === 'click' && !isOpen && (isSheet || !!this.#store.host.props.readOnly)
    if (thread?.id === activeId && !opens) return
    const first = thread?.comments[0]
    const announcement = first && labels.threadAtCaret(first.author || labels.threadAnonymous, first.body)
    // The pane is in the middle of an update, in which it cannot be redrawn.
    queueMicrotask(() => {
      this.#dropEmpty()
      if (opens) this.#reveal(thread.id)
      this.set({ activeId: thread?.id, announcement, lacksSelection: false, ...(opens && { isOpen: true }) })
    })
  }

  /** Forgets the new threads in which nothing was typed. */
  #dropEmpty(): void {
    this.#setUnsent(this.#unsent.filter(({ id }) => this.hasDraft(id)))
  }

  #setUnsent(unsent: Thread[]): void {
    if (!unsent.length && !this.#unsent.length) return
    this.#unsent = unsent
    this.#places.setThreads(this.#all, this.#tracker?.panes ?? [])
  }

  /** Starts a thread on the selection, or on the word at the caret. At a caret in a thread, it starts a reply. */
  add(): void {
    const tracker = this.#tracker
    if (!tracker || !this.#list.canChange || this.#store.isStale) return
    tracker.flush()
    this.#dropEmpty()
    const [{ text, host }, [pane]] = [this.#store, tracker.panes]
    const { from, to } = pane.selection
    const atCaret = from === to && this.state.placed.find(({ id }) => id === this.state.activeId)
    if (atCaret) return this.reply(atCaret.id)
    // A reader sees no caret.
    const range = trimmed(text, from === to && !host.props.readOnly ? wordAt(text, from) : { from, to })
    if (!range)
      return this.set({ isOpen: true, lacksSelection: true, announcement: this.state.labels.threadsSelectFirst })
    const id = newId()
    this.#setUnsent([...this.#unsent, { id, anchor: anchorAt(text, range.from, range.to), comments: [] }])
    tracker.schedule(0)
    tracker.flush()
    this.reply(id)
    if (this.state.isSheet) this.#reveal(id)
  }

  /** Moves the focus to a thread's field. */
  reply(id: string): void {
    this.wantsFocus = id
    this.set({ activeId: id, isOpen: true, lacksSelection: false })
  }

  /** Adds what is typed in a thread's field as a comment. */
  send(id: string): void {
    this.flush()
    const [thread, body] = [this.#find(id), this.#drafts.get(id)?.trim()]
    if (!thread || !body || !this.#list.canChange) return
    const added = { author: this.#store.host.props.author ?? '', body, time: new Date().toISOString() }
    this.#drafts.delete(id)
    this.#unsent = this.#unsent.filter((each) => each !== thread)
    this.#list.put([{ ...thread, comments: [...thread.comments, added] }])
    // With the selection left as it was, the next key would replace the words that were commented on.
    if (!thread.comments.length) this.focusText(id)
    this.set({ activeId: id, announcement: this.state.labels.threadWasAdded })
  }

  /** Throws away what is typed in a thread's field, and the thread too if it is new. */
  discard(id: string): void {
    this.#drafts.delete(id)
    this.leave()
  }

  /** Goes back to the text. What is half typed stays. */
  leave(): void {
    this.focusText()
    this.#dropEmpty()
    this.set({ lacksSelection: false })
  }

  setResolved(id: string, resolved: boolean): void {
    this.flush()
    const [thread, { labels }] = [this.#find(id), this.state]
    if (thread) this.#list.put([{ ...thread, resolved }])
    const announcement = resolved ? labels.threadWasResolved : labels.threadWasReopened
    this.set({ isOpen: true, activeId: resolved ? undefined : id, announcement })
  }

  #reveal(id: string): void {
    if (this.#store.loadedShare < 1) this.#store.finishLoading()
    this.flush()
    const { pane } = this
    const mark = pane?.marks.get(id)
    if (!pane || !mark) return
    // The sheet takes up to half of the window, and may be about to open.
    const { top, bottom } = visibleBand(pane.content)
    const y = pane.topOf(mark)
    pane.reveal(mark, this.state.isSheet && (y < top || y > top + (bottom - top) * 0.4) ? 'top' : 'ifHidden')
  }

  /** Makes a thread the one that stands out, and shows its text. The caret and the focus stay where they are. */
  activate(id: string): void {
    this.#reveal(id)
    this.set({ activeId: id })
  }

  /** Gives the text the focus, with a caret after a thread's words if one is named. */
  focusText(id?: string): void {
    const { pane } = this
    const mark = id === undefined ? undefined : pane?.marks.get(id)
    pane?.focus(mark)
    // A reader's page takes no focus, and the keyboard must not be left at the top of the window.
    const root = pane?.content.closest('.rme')
    if (this.#store.host.props.readOnly && !pane?.content.matches(':focus')) {
      root?.querySelector<HTMLElement>('.rme-threads-toggle')?.focus({ preventScroll: true })
    }
  }

  /** Activates the next or the previous open thread, going round at the ends. */
  step(direction: 1 | -1): void {
    const { placed, gone, activeId, labels } = this.state
    const open = [...placed, ...gone]
    const index = open.findIndex(({ id }) => id === activeId)
    const thread = open.at(index < 0 ? Math.min(0, direction) : (index + direction) % open.length)
    if (!thread) return
    const { author = '', body = '' } = thread.comments[0] ?? {}
    this.state = { ...this.state, announcement: labels.threadAtCaret(author || labels.threadAnonymous, body) }
    this.activate(thread.id)
  }

  setOpen(isOpen: boolean): void {
    if (!isOpen) this.#dropEmpty()
    this.set({ isOpen, lacksSelection: false })
  }
}

const instances = new WeakMap<PageStore, Threads>()

/** The threads of a store, for a component that renders again when they change. */
export function useThreads(store: PageStore): [Threads, ThreadsState] {
  const threads = instances.get(store) ?? new Threads(store)
  instances.set(store, threads)
  return [threads, useSyncExternalStore(threads.subscribe, () => threads.state)]
}
