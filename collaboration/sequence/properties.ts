// Types, attributes and marks are properties of characters, set by a log of assignments. Yjs's own formats are not used:
// each costs two items, which would make the state many times the page, and a change to one has Yjs walk the whole text.
import { pack, type Packed, unpack } from '../pack.ts'
import type { Id, Span } from './characters.ts'

/** One value given to one property of some characters. The latest time wins, and then the highest client. */
export interface Assignment {
  key: string
  value: string | null
  /** A Lamport time. It is 0 for a first value, which any change then overrides. */
  time: number
  client: number
  spans: Span[]
}

/** The assignments in force for a character. Characters with the same ones share this object. */
export type Props = Readonly<Record<string, Assignment | undefined>>

/** Spans of one client, or of the entry's author for `null`, each as its distance from the last and its length. */
type StoredSpans = [client: number | null, ...numbers: number[]]
type StoredAssignment = [time: number, key: string, value: string | null, ...spans: StoredSpans[]]

/** The properties of a character that was never given one. */
export const NO_PROPS: Props = {}

/** The value of a property, or `null`. */
export const valueOf = (props: Props, key: string): string | null => props[key]?.value ?? null

/** Whether an assignment overrides another. Of two with one time and client, the one applied last does. */
export function overrides(assignment: Assignment, other: Assignment | undefined): boolean {
  return !other || (assignment.time - other.time || assignment.client - other.client) >= 0
}

/** Encodes the assignments of one edit as an entry of the log. */
export function encodeEntry(assignments: readonly Assignment[]): Packed {
  const stored = assignments.map(({ time, key, value, client: author, spans }): StoredAssignment => {
    const groups: StoredSpans[] = []
    let last: Span | undefined
    for (const span of spans) {
      const start = last?.client === span.client ? last.clock + last.length : undefined
      if (start === undefined) groups.push([span.client === author ? null : span.client])
      groups[groups.length - 1].push(span.clock - (start ?? 0), span.length)
      last = span
    }
    return [time, key, value, ...groups]
  })
  return pack(stored)
}

/** Decodes an entry that `author` added to the log. */
export function decodeEntry(entry: Packed, author: number): Assignment[] {
  return unpack<StoredAssignment[]>(entry).map(([time, key, value, ...groups]) => {
    const spans: Span[] = []
    for (const [client, ...numbers] of groups) {
      for (let at = 0, end = 0; at < numbers.length; at += 2) {
        spans.push({ client: client ?? author, clock: end + numbers[at], length: numbers[at + 1] })
        end += numbers[at] + numbers[at + 1]
      }
    }
    return { time, key, value, client: author, spans }
  })
}

/** The properties of all characters. */
export class Properties {
  /** The latest time of any assignment. */
  time = 0
  #byClient = new Map<number, Map<number, Props>>()
  /** For each assignment, the props that it makes of earlier ones. */
  #results = new WeakMap<Assignment, Map<Props, Props>>()

  of({ client, clock }: Id): Props {
    return this.#byClient.get(client)?.get(clock) ?? NO_PROPS
  }

  /** The properties of one client's characters, by clock. */
  ofClient(client: number): ReadonlyMap<number, Props> | undefined {
    return this.#byClient.get(client)
  }

  /** Applies an assignment to one of its spans. */
  apply(assignment: Assignment, { client, clock, length }: Span): void {
    this.time = Math.max(this.time, assignment.time)
    const byClock = this.#byClient.get(client) ?? new Map<number, Props>()
    const results = this.#results.get(assignment) ?? new Map<Props, Props>()
    this.#byClient.set(client, byClock)
    this.#results.set(assignment, results)
    for (let at = clock; at < clock + length; at++) {
      const old = byClock.get(at) ?? NO_PROPS
      if (!overrides(assignment, old[assignment.key])) continue
      if (!results.has(old)) results.set(old, { ...old, [assignment.key]: assignment })
      byClock.set(at, results.get(old)!)
    }
  }
}
