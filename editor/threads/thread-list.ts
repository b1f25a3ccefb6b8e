import { findAnchorFault } from '../../review/anchor.ts'
import type { Host } from '../host.ts'
import type { Thread } from '../props.ts'

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

function findFault(thread: unknown, earlierIds: Set<string>): string | undefined {
  if (!isObject(thread)) return 'it is not an object'
  const { id, anchor, resolved, comments } = thread
  if (typeof id !== 'string') return 'it needs a string as "id"'
  if (earlierIds.has(id)) return 'an earlier thread has the same "id"'
  const anchorFault = findAnchorFault(anchor)
  if (anchorFault) return `its "anchor" ${anchorFault}`
  if (typeof (resolved ?? false) !== 'boolean') return '"resolved" must be true or false'
  if (!Array.isArray(comments)) return 'it needs an array as "comments"'
  for (const [index, each] of comments.entries()) {
    const key = ['author', 'body', 'time'].find((name) => !isObject(each) || typeof each[name] !== 'string')
    if (key) return `comments[${index}] needs a string as "${key}"`
  }
}

/** A list as a string to compare. A host's database may give an object's keys back in another order. */
export const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (_, each: unknown) =>
    isObject(each) && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each,
  )

/** Of the lists that the host has not given back, this many are remembered. */
const MAX_REPORTS = 50

/**
 * The `threads` and `onThreadsChange` props. As with `value`, a change is shown at once, and a list that comes back
 * late changes nothing. So a second change never undoes one that the host is still storing.
 */
export class ThreadList {
  /** The well-formed threads. */
  valid: Thread[] = []

  #host: Host
  /** All that the host holds. A malformed thread is given back as it came, so that it can still be mended. */
  #all: unknown[] | undefined = []
  #given?: { list: unknown; print: string }
  #reports: string[] = []
  #faults = new Set<string>()

  constructor(host: Host) {
    this.#host = host
  }

  get canChange(): boolean {
    const { onThreadsChange, disabled } = this.#host.props
    return !!onThreadsChange && !disabled && !!this.#all
  }

  /** Takes in the latest `threads`. With `force`, changes that have not come back are dropped, as for another page. */
  update({ force = false } = {}): void {
    const list: unknown = this.#host.props.threads ?? []
    if (force) this.#reports = []
    else if (list === this.#given?.list) return
    const print = this.#host.guard(() => fingerprint(list)) ?? ''
    const isSame = print === this.#given?.print
    this.#given = { list, print }
    if (isSame && !force) return
    const echo = this.#reports.indexOf(print)
    if (echo >= 0) this.#reports.splice(0, echo + 1)
    else this.#reports = []
    if (!this.#reports.length) this.#read(list)
  }

  #read(list: unknown): void {
    this.#all = Array.isArray(list) ? list : undefined
    const faults = this.#all ? [] : ['"threads" must be an array. No threads are shown, and none can be added.']
    const ids = new Set<string>()
    this.valid = (this.#all ?? []).filter((thread, index): thread is Thread => {
      const fault = findFault(thread, ids)
      const name = isObject(thread) && typeof thread.id === 'string' ? ` ("${thread.id}")` : ''
      if (fault) faults.push(`threads[${index}]${name} is not shown: ${fault}.`)
      else ids.add((thread as Thread).id)
      return !fault
    })
    const known = this.#faults
    this.#faults = new Set(faults)
    for (const fault of faults) if (!known.has(fault)) this.#host.report(new TypeError(fault))
  }

  /** Replaces the threads that have these ids, adds the others, and tells the host. */
  put(threads: Thread[]): void {
    if (!this.#all || !this.canChange || !threads.length) return
    const all = [...this.#all]
    for (const thread of threads) {
      const old = this.valid.find(({ id }) => id === thread.id)
      if (old) all[all.indexOf(old)] = thread
      else all.push(thread)
    }
    this.#read(all)
    this.#reports = [...this.#reports.slice(-MAX_REPORTS), this.#host.guard(() => fingerprint(all)) ?? '']
    this.#host.guard(() => this.#host.props.onThreadsChange?.(all as Thread[]))
  }
}
