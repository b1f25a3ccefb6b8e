/** How long a value that the host seems to have skipped may still arrive, in milliseconds. */
const GRACE = 1000
/** Bounds the memory spent on a host that never gives a value back. */
const MAX_CHARACTERS = 50_000_000
const MAX_REPORTS = 2000

interface Report {
  text: string
  time: number
  expiry: number
}

/**
 * The values that `onChange` gave and that have not yet come back as `value`. A host may give each back late, or only
 * some of them, and may later set an old one on purpose. So each is an echo once, and skipped ones soon expire.
 */
export class Echoes {
  #awaited: Report[] = []

  expect(text: string): void {
    this.#awaited.push({ text, time: Date.now(), expiry: Infinity })
    const room = Math.min(MAX_REPORTS, Math.ceil(MAX_CHARACTERS / text.length))
    if (this.#awaited.length > room) this.#awaited = this.#awaited.slice(-room)
  }

  /** Whether a value is an echo. It is then no longer awaited. */
  take(value: string): boolean {
    const now = Date.now()
    const awaited = this.#awaited.filter(({ expiry }) => expiry > now)
    const echoed = awaited.find(({ text }) => text === value)
    if (!echoed) return false
    // Earlier reports were skipped, so they start to expire. If this text was reported twice, the reports in between
    // may still come back, so each gets as long as this one took.
    const delay = now - echoed.time
    const last = awaited.findLastIndex(({ text }) => text === value)
    for (const report of awaited.slice(0, last + 1)) {
      report.expiry = Math.min(report.expiry, Math.max(now, report.time + delay) + GRACE)
    }
    this.#awaited = awaited.filter((report) => report !== echoed)
    return true
  }

  clear(): void {
    this.#awaited = []
  }
}
