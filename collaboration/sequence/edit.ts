import { getState, type Transaction } from 'yjs'
import { cut, deleteStretch, type Id, insertAfter, refTo, SLOT, type Span, stretchesOf } from './characters.ts'
import { isMarkKey } from './markup.ts'
import { type Assignment, encodeEntry, valueOf } from './properties.ts'
import { addRuns, type Run } from './runs.ts'
import { type Container, markerBeside, type Segment, type Sequence } from './sequence.ts'

/** One thing that an edit did, with what it takes to revert it. */
export type Change =
  | { kind: 'typed'; span: Span }
  | { kind: 'erased'; span: Span; text: string }
  | { kind: 'set'; spans: Span[]; key: string; before: string | null; after: string | null }

/** What cannot stand in the text as a letter: our control characters, and half of a surrogate pair, which Yjs replaces. */
// oxlint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\p{Surrogate}]/gu

const one = ({ client, clock }: Id): Span => ({ client, clock, length: 1 })

function extend(spans: Span[], span: Span): void {
  const last = spans.at(-1)
  if (last?.client === span.client && last.clock + last.length === span.clock) last.length += span.length
  else spans.push(cut(span, 0, span.length))
}

/** Changes to a sequence within one Yjs transaction. They take effect at once, and `finish` writes their log entry. */
export class Edit {
  readonly sequence: Sequence
  readonly changes: Change[] = []
  #transaction: Transaction
  #start: Id
  #time: number
  #assignments: Assignment[] = []
  /** The assignments that further spans can join, by time, key and value. */
  #open = new Map<string, Assignment>()
  #made = new Set<Assignment>()

  constructor(sequence: Sequence, transaction: Transaction) {
    sequence.catchUp()
    const { store, clientID } = sequence.doc
    this.sequence = sequence
    this.#transaction = transaction
    this.#start = { client: clientID, clock: getState(store, clientID) }
    this.#time = sequence.properties.time + 1
  }

  /** Whether this edit inserted a character. */
  isNew({ client, clock }: Id): boolean {
    return client === this.#start.client && clock >= this.#start.clock
  }

  /** Inserts control characters. */
  insert(after: Id, characters: string): Span {
    return insertAfter(this.#transaction, after, characters)
  }

  /** Notes that a new marker or node is taken back by giving it this value for `hidden`. */
  noteShown(id: Id, hidden: string): void {
    this.changes.push({ kind: 'set', spans: [one(id)], key: 'hidden', before: hidden, after: null })
  }

  /** Inserts letters. */
  type(after: Id, text: string): Span {
    const span = this.insert(after, text.replace(UNSAFE, '\uFFFD'))
    for (const { 0: letter, index } of text.matchAll(UNSAFE))
      this.#assign([cut(span, index, index + 1)], 'letters', letter, 0)
    this.changes.push({ kind: 'typed', span })
    return span
  }

  /** Deletes the letters in a span. */
  erase(span: Span): void {
    for (const run of this.#lettersIn(span).filter(({ text }) => text)) {
      this.changes.push({ kind: 'erased', span: cut(run, 0, run.length), text: run.text })
      if (run.props.letters) this.#assign([run], 'letters', null, this.#time)
      else deleteStretch(this.#transaction, run)
      this.sequence.touch(run)
    }
  }

  /** Sets a property of one character, if it differs. */
  set(id: Id, key: string, value: string | null): void {
    if (this.sequence.valueOf(id, key) !== value) this.setSpans([one(id)], key, value)
  }

  /** Sets a property of characters that are all new, or all old. For a mark they have to be shown side by side. */
  setSpans(spans: Span[], key: string, value: string | null): void {
    if (this.isNew(spans[0])) return this.#assign(spans, key, value, 0)
    let change: (Change & { kind: 'set' }) | undefined
    for (const span of spans) {
      for (let at = 0; at < span.length; at++) {
        const char = cut(span, at, at + 1)
        const before = this.sequence.valueOf(char, key)
        if (change?.before !== before)
          this.changes.push((change = { kind: 'set', spans: [], key, before, after: value }))
        extend(change!.spans, char)
      }
    }
    this.#assign(spans, key, value, this.#time)
  }

  /** Puts markers into containers. One in `splits` names its container only if the marker before it has another. */
  setParents(parents: Map<Segment, Container | null>, splits: ReadonlySet<Segment>): void {
    const finalOf = (segment: Segment): Container | null =>
      parents.has(segment) ? parents.get(segment)! : segment.parent
    const refOf = (segment: Segment, parent: Container | null): string => (parent ? refTo(parent, segment) : '')
    const inherits = (segment: Segment): boolean => this.sequence.valueOf(segment, 'parent') === null
    // An inherited value is first made the marker's own. That is not reverted, and loses to any concurrent change.
    const pin = (segment: Segment): void => this.#assign([one(segment)], 'parent', refOf(segment, segment.parent), 0)
    for (const [segment, parent] of parents) {
      const [previous, next] = [markerBeside(segment, 'previous')!, markerBeside(segment, 'next')]
      if (next && !parents.has(next) && inherits(next) && next.parent !== parent) pin(next)
      const isKept = this.isNew(segment) ? splits.has(segment) : segment.parent === parent
      if (isKept && inherits(segment) && finalOf(previous) === parent) continue
      if (inherits(segment) && !this.isNew(segment)) pin(segment)
      this.set(segment, 'parent', refOf(segment, parent))
    }
  }

  /** Has a marker shown directly after another. No letter moves: the marker names a new slot. */
  move(segment: Segment, after: Segment): void {
    for (const marker of [markerBeside(segment, 'previous')!, segment, after]) {
      const follower = markerBeside(marker, 'next')
      if (follower && !this.sequence.ownSpotOf(follower))
        this.#assign([one(follower)], 'place', refTo(this.#addSlot(marker), follower), 0)
    }
    this.set(segment, 'place', refTo(this.#addSlot(after), segment))
  }

  /** Takes back changes, except where another writer has changed the same thing since. */
  revert(changes: readonly Change[]): void {
    for (const change of changes.toReversed()) {
      if (change.kind === 'typed') this.erase(change.span)
      else if (change.kind === 'erased') this.#restore(change.span, change.text)
      else {
        const spans: Span[] = []
        for (const span of change.spans) {
          for (let at = 0; at < span.length; at++) {
            const char = cut(span, at, at + 1)
            if (this.sequence.valueOf(char, change.key) === change.after) extend(spans, char)
          }
        }
        if (spans.length) this.setSpans(spans, change.key, change.before)
      }
    }
  }

  finish(): void {
    this.sequence.catchUp()
    if (!this.#assignments.length) return
    // The order of the log means nothing, and its start is the quickest place to reach.
    this.sequence.log.unshift([encodeEntry(this.#assignments)])
    this.sequence.markIndexed(this.#start.client)
  }

  #lettersIn(span: Span): Run[] {
    const runs: Run[] = []
    for (const stretch of stretchesOf(this.sequence.doc, span)) addRuns(runs, stretch, this.sequence.properties)
    return runs.filter(({ kind }) => kind === 'letters')
  }

  #restore(span: Span, text: string): void {
    for (const run of this.#lettersIn(span).filter((each) => !each.text)) {
      const from = run.clock - span.clock
      this.#assign([run], 'letters', text.slice(from, from + run.length), this.#time)
      this.changes.push({ kind: 'typed', span: cut(run, 0, run.length) })
    }
  }

  #addSlot(after: Segment): Id {
    let leader = after
    while (!this.sequence.ownSpotOf(leader)) leader = markerBeside(leader, 'previous')!
    const slot = this.insert(this.sequence.ownSpotOf(leader)!.end, SLOT)
    this.sequence.catchUp()
    return slot
  }

  #assign(spans: Span[], key: string, value: string | null, time: number): void {
    const { properties } = this.sequence
    const earlier = properties.of(spans[0])[key]
    // The log is replayed in order, so a second value for one character must come in a later assignment than the first.
    if (earlier?.time === time && this.#made.has(earlier) && valueOf(properties.of(spans[0]), key) !== value)
      this.#open.clear()
    // A changed mark spreads over what was typed within its assignment, so separate ranges must not share one.
    const canShare = key !== 'letters' && !(time && isMarkKey(key))
    const name = JSON.stringify([time, key, value])
    let assignment = canShare ? this.#open.get(name) : undefined
    if (!assignment) {
      assignment = { key, value, time, client: this.#start.client, spans: [] }
      this.#assignments.push(assignment)
      this.#made.add(assignment)
      if (canShare) this.#open.set(name, assignment)
    }
    for (const span of spans) {
      extend(assignment.spans, span)
      this.sequence.assign(assignment, span)
    }
  }
}
