import type { Editor } from '@tiptap/core'
import type { Difference } from '../../review/recorder.ts'
import type { Page } from '../../schema/page.ts'
import { Listeners } from '../../util/listeners.ts'
import type { Proposal } from '../props.ts'
import type { PageStore } from '../store/page-store.ts'
import { compare, type Comparison, faultOf, textWith, TrackedProposal } from './proposals.ts'

/** Another version of the page that is being reviewed: the saved one, or a proposal. */
export interface Version extends Comparison {
  /** Absent for the saved page, whose differences are the writer's changes, taken back. */
  tracked?: TrackedProposal
  /** Its changes that a reader would notice. */
  items: Item[]
}

/** A change that can be shown and decided. */
export interface Item {
  /** It stays the same while the page is edited elsewhere. */
  key: string
  version: Version
  difference: Difference
}

/** What accepting did, to be taken back when the writer undoes it. */
interface Acceptance {
  texts: [before: string, after: string]
  proposals: [before: Proposal, after: Proposal | undefined]
  isUndone: boolean
}

/** How long the writer has to pause before the page is compared again, and the least time between two pieces of a stream. */
const PAUSE = 200
const MOST_ACCEPTANCES = 50

function versionOf(comparison: Comparison, tracked?: TrackedProposal): Version {
  const version: Version = { ...comparison, tracked, items: [] }
  const counts = new Map<string, number>()
  for (const difference of comparison.differences.filter(({ kind }) => kind !== 'spelling')) {
    const edits = difference.edits.map(({ from, to, insert }) => [
      tracked ? comparison.page.text.slice(from, to) : '',
      insert,
    ])
    const name = JSON.stringify([tracked?.proposal.id, difference.kind, edits])
    counts.set(name, (counts.get(name) ?? 0) + 1)
    version.items.push({ key: `${counts.get(name)}${name}`, version, difference })
  }
  return version
}

/** Compares the page with its saved text or with the host's proposals when the writer pauses, and makes decisions. */
export class Review {
  versions: Version[] = []
  /** The changes of all versions, in the order of the page. */
  items: Item[] = []

  readonly #store: PageStore
  readonly #showsChanges: boolean
  readonly #listeners: Listeners
  readonly subscribe: Listeners['subscribe']
  #tracked = new Map<string, TrackedProposal>()
  #saved?: Comparison
  #faults = new Set<string>()
  #acceptances: Acceptance[] = []
  #timer?: ReturnType<typeof setTimeout>

  /** @param showsChanges Whether to compare with the saved text. Proposals then wait, unless the writer is suggesting. */
  constructor(store: PageStore, showsChanges: boolean) {
    this.#store = store
    this.#showsChanges = showsChanges
    this.#listeners = new Listeners(store.host.report)
    this.subscribe = this.#listeners.subscribe
  }

  /** Follows the page and the props until the returned function is called. */
  start(editor: Editor): () => void {
    const store = this.#store
    const refresh = (): void => {
      this.#timer = undefined
      // Redrawing a block would end a composition in it. A long page's last slice calls `onEdit` again.
      if (editor.isDestroyed || store.loadedShare < 1) return
      if (editor.view.composing) onEdit()
      else store.host.guard(() => this.refresh())
    }
    const onEdit = (): void => {
      this.#followUndo()
      clearTimeout(this.#timer)
      this.#timer = setTimeout(refresh, PAUSE)
    }
    const onProps = (): void => {
      this.#track()
      this.#timer ??= setTimeout(refresh, PAUSE / 2)
    }
    const stops = [store.subscribe(onEdit), store.host.subscribe(onProps)]
    refresh()
    return () => {
      clearTimeout(this.#timer)
      for (const stop of stops) stop()
    }
  }

  #report(fault: string): void {
    if (!this.#faults.has(fault)) this.#store.host.report(new TypeError(fault))
    this.#faults.add(fault)
  }

  #track(): void {
    const { proposals = [] } = this.#store.host.props
    if (!Array.isArray(proposals)) return this.#report('`proposals` must be an array.')
    const tracked = new Map<string, TrackedProposal>()
    proposals.forEach((proposal, index) => {
      const fault = faultOf(proposal) ?? (tracked.has(proposal.id) ? 'another has the same `id`' : undefined)
      if (fault) return this.#report(`Proposal ${index + 1} is not shown, because ${fault}.`)
      tracked.set(proposal.id, this.#tracked.get(proposal.id) ?? new TrackedProposal(proposal))
      tracked.get(proposal.id)?.update(proposal)
    })
    this.#tracked = tracked
  }

  #compareProposals(page: Page): Version[] {
    return [...this.#tracked.values()].flatMap((tracked) => {
      try {
        return versionOf(tracked.compare(page), tracked)
      } catch (error) {
        if (!(error instanceof RangeError)) throw error
        this.#report(`The proposal "${tracked.proposal.id}" is not shown. ${error.message}`)
        return []
      }
    })
  }

  /** Compares now. */
  refresh(): void {
    const { page, host, saving } = this.#store
    const { suggesting } = host.props
    this.#track()
    this.versions = []
    if (page && (this.#showsChanges || suggesting)) {
      const last = this.#saved
      const isSame = last?.page.text === page.text && last.other.text === saving.saved
      this.versions.push(versionOf((this.#saved = isSame ? last : compare(page, saving.saved, last?.other))))
    }
    if (page && (!this.#showsChanges || suggesting)) this.versions.push(...this.#compareProposals(page))
    const startOf = ({ difference }: Item): number => difference.edits[0].from
    this.items = this.versions.flatMap(({ items }) => items).sort((a, b) => startOf(a) - startOf(b))
    this.#listeners.notify()
  }

  /** Tells the host of a proposal's new state. Without one, the proposal is removed. */
  #replace(id: string, proposal: Proposal | undefined): void {
    const { host } = this.#store
    const all = host.props.proposals ?? []
    const has = all.some((each) => each?.id === id)
    const next = has ? all.flatMap((each) => (each?.id === id ? (proposal ?? []) : [each])) : all.concat(proposal ?? [])
    host.guard(() => host.props.onProposalsChange?.(next))
  }

  /** An accepted change is proposed again when the writer undoes it, and not when they redo it. */
  #followUndo(): void {
    if (!this.#acceptances.length) return
    const { text } = this.#store
    const undone = this.#acceptances.findLast(({ isUndone }) => !isUndone)
    const redone = this.#acceptances.find(({ isUndone }) => isUndone)
    const step = undone?.texts[0] === text ? undone : redone?.texts[1] === text ? redone : undefined
    if (!step) return
    step.isUndone = !step.isUndone
    this.#replace(step.proposals[0].id, step.proposals[step.isUndone ? 0 : 1])
  }

  /**
   * Makes or drops some changes of a version, by their keys, or else all of them. For the saved page, making a change
   * reverts it. Making is one undo step.
   */
  decide({ tracked }: Version, isMade: boolean, keys?: readonly string[]): void {
    this.refresh()
    const version = this.versions.find((each) => each.tracked === tracked)
    if (!version) return
    const { page, items, differences } = version
    const chosen = keys ? items.filter(({ key }) => keys.includes(key)).map((item) => item.difference) : differences
    if (keys && !chosen.length) return
    const text = isMade ? textWith(page, chosen) : page.text
    const rest = isMade || keys ? tracked?.after(page, chosen, isMade) : undefined
    this.#store.edit(text)
    if (tracked && text !== page.text) {
      const done = this.#acceptances.filter(({ isUndone }) => !isUndone).slice(1 - MOST_ACCEPTANCES)
      this.#acceptances = [...done, { texts: [page.text, text], proposals: [tracked.proposal, rest], isUndone: false }]
    }
    if (tracked) this.#replace(tracked.proposal.id, rest)
    this.refresh()
  }
}
