import { guard, type Report } from './guard.ts'

/** The listeners of one event. Both methods are bound, so `subscribe` can be given to `useSyncExternalStore`. */
export class Listeners {
  #listeners = new Set<() => void>()
  #report?: Report

  /** @param report Takes what a listener throws, so that the others still run. Without it, `notify` throws. */
  constructor(report?: Report) {
    this.#report = report
  }

  /** Adds a listener, and returns the function that removes it. */
  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Calls each listener. One that is added meanwhile waits for the next time, and one that is removed is skipped. */
  notify = (): void => {
    for (const listener of Array.from(this.#listeners)) {
      if (!this.#listeners.has(listener)) continue
      if (this.#report) guard(this.#report, listener)
      else listener()
    }
  }
}
