import {
  type Array as YArray,
  type Doc,
  findIndexSS,
  getState,
  Item,
  iterateDeletedStructs,
  type Text,
  type Transaction,
} from 'yjs'
import type { Packed } from '../pack.ts'
import {
  END,
  firstOf,
  type Id,
  isIn,
  keyOf,
  MARKER,
  resolveRef,
  SLOT,
  type Span,
  stretchesAfter,
  stretchesOf,
  stretchesUpTo,
} from './characters.ts'
import { isMarkKey } from './markup.ts'
import { type Assignment, decodeEntry, Properties, valueOf } from './properties.ts'
import { readRuns, type Run } from './runs.ts'

/** A block that holds blocks. It has no extent of its own: it is shown round the blocks that name it as `parent`. */
export interface Container extends Id {
  /** Segments that were read with it, and so have to be read again when it changes. */
  readers: Set<Segment>
}

/** A `MARKER` with its letters, or a `SLOT`. Neither character is ever deleted. */
export interface Segment extends Id {
  isSlot: boolean
  /** Its last character: the `END`, or the slot itself. */
  end: Id
  /** Its neighbours in the text, which a move does not change. */
  previous?: Segment
  next?: Segment
  /** The container that it names, or else that of the marker before it. */
  parent: Container | null
  runs?: Run[]
}

/** The `place` of a marker that is shown where it stands. One with no `place` goes wherever the marker before it does. */
export const HERE = 'here'

/** With more new markers than this, working out the order again is quicker than finding a place for each. */
const MOST_SPLICES = 50

const BOUNDARY = new RegExp(`[${MARKER}${END}${SLOT}]`, 'g')

/** The nearest marker on one side of a segment, in the text. */
export function markerBeside(segment: Segment, side: 'previous' | 'next'): Segment | undefined {
  let found = segment[side]
  while (found?.isSlot) found = found[side]
  return found
}

/** An index of a page's text and log. It takes in each update at a cost that follows the update's size. */
export class Sequence {
  readonly doc: Doc
  readonly text: Text
  readonly log: YArray<Packed>
  readonly properties = new Properties()
  /** The first marker. It is never shown, so that every block has a segment before it. */
  readonly head: Segment
  /** The segments that have changed since the reader cleared this. */
  readonly changed = new Set<Segment>()
  /** Whether more has changed than the content of those segments. */
  isRestructured = true

  #segments = new Map<string, Segment>()
  #containers = new Map<string, Container>()
  /** For each client, the clock up to which its items are indexed. */
  #indexed = new Map<number, number>()
  /** Markers whose `parent` has to be worked out again. */
  #unsettled = new Set<Segment>()
  #order?: Segment[]
  /** How many markers have been put into that order since it was last read. */
  #splices = 0

  constructor(text: Text, log: YArray<Packed>) {
    this.doc = text.doc!
    this.text = text
    this.log = log
    this.head = this.#addSegment(firstOf(text), false)
  }

  /** Takes in what a transaction deleted. What it inserted is found by `catchUp`. */
  noteDeletions(transaction: Transaction): void {
    iterateDeletedStructs(transaction, transaction.deleteSet, (item) => {
      if (item instanceof Item && item.parent === this.text) this.touch(item.id)
    })
  }

  /** Indexes all that was added to the text and the log since the last call. */
  catchUp(): void {
    const added: Id[] = []
    const assignments: Assignment[][] = []
    const isFirst = !this.#indexed.size
    for (const [client, structs] of this.doc.store.clients) {
      const [from, to] = [this.#indexed.get(client) ?? 0, getState(this.doc.store, client)]
      if (from === to) continue
      for (const item of structs.slice(findIndexSS(structs, from))) {
        if (!(item instanceof Item)) continue
        const offset = Math.max(0, from - item.id.clock)
        if (item.parent === this.text) added.push({ client, clock: item.id.clock + offset })
        if (item.parent !== this.log || item.deleted) continue
        for (const entry of item.content.getContent().slice(offset)) assignments.push(decodeEntry(entry, client))
      }
    }
    for (const assignment of assignments.flat()) for (const span of assignment.spans) this.assign(assignment, span)
    const scanned = new Set<Segment>()
    for (const id of isFirst ? [this.head] : added) this.#scan(this.segmentAt(id), scanned)
    for (const client of this.doc.store.clients.keys()) this.markIndexed(client)
    for (const segment of this.#unsettled) this.#settleParents(segment)
    this.#unsettled.clear()
  }

  /** Notes that all of a client's items are indexed. */
  markIndexed(client: number): void {
    this.#indexed.set(client, getState(this.doc.store, client))
  }

  /** Applies an assignment to one of its spans. The characters need not have arrived. */
  assign(assignment: Assignment, span: Span): void {
    this.properties.apply(assignment, span)
    if (!this.#indexed.size) return
    const { key } = assignment
    if (isMarkKey(key) || key === 'letters') {
      for (const stretch of stretchesOf(this.doc, span)) this.touch(stretch)
      return
    }
    for (let clock = span.clock; clock < span.clock + span.length; clock++) {
      const id = { client: span.client, clock }
      const marker = this.#segments.get(keyOf(id))
      const readers = marker ? [marker] : this.#containers.get(keyOf(id))?.readers
      if (!readers) this.touch(id)
      for (const segment of readers ?? []) this.#restructure(segment)
      if (marker && key === 'parent') this.#unsettled.add(marker)
      if (key === 'place') this.#order = undefined
    }
  }

  /** Notes a change to the content that a character is in. */
  touch(id: Id): void {
    if (id.clock >= (this.#indexed.get(id.client) ?? 0) || !isIn(this.text, id)) return
    const segment = this.segmentAt(id)
    segment.runs = undefined
    this.changed.add(segment)
  }

  /** The indexed segment that a character is in. */
  segmentAt(id: Id): Segment {
    for (const { client, clock, text = '' } of stretchesUpTo(this.doc, id)) {
      for (let at = text.length - 1; at >= 0; at--) {
        const isStart = text[at] === MARKER || text[at] === SLOT
        const segment = isStart && this.#segments.get(keyOf({ client, clock: clock + at }))
        if (segment) return segment
      }
    }
    return this.head
  }

  runsOf(segment: Segment): Run[] {
    return (segment.runs ??= readRuns(this.doc, segment, this.properties))
  }

  /** Whether a segment shows no letter and no inline node. */
  isEmpty(segment: Segment): boolean {
    return this.runsOf(segment).every(({ text, kind }) => !text || kind === 'close')
  }

  valueOf(id: Id, key: string): string | null {
    return valueOf(this.properties.of(id), key)
  }

  /** The container with an id. There is one object for each. */
  containerAt(key: string): Container {
    if (!this.#containers.has(key)) {
      const [client, clock] = key.split('.').map(Number)
      this.#containers.set(key, { client, clock, readers: new Set() })
    }
    return this.#containers.get(key)!
  }

  #parentOf(id: Id): Container | null {
    const ref = this.valueOf(id, 'parent')
    return ref ? this.containerAt(resolveRef(ref, id)) : null
  }

  /** The containers round a marker, outermost first. Crossed edits can put two inside each other, which ends the path. */
  pathOf(segment: Segment): Container[] {
    const path: Container[] = []
    for (let each = segment.parent; each && !path.includes(each); each = this.#parentOf(each)) path.unshift(each)
    return path
  }

  /** The segment at whose position in the text a marker is shown, if the marker says so itself. */
  ownSpotOf(segment: Segment): Segment | undefined {
    const place = segment === this.head ? HERE : this.valueOf(segment, 'place')
    if (place === null) return
    return (place === HERE ? undefined : this.#segments.get(resolveRef(place, segment))) ?? segment
  }

  /** All markers, in the order in which they are shown. */
  get order(): readonly Segment[] {
    this.#splices = 0
    if (this.#order) return this.#order
    const moved = new Map<Segment, Segment[]>()
    const groups: [spot: Segment, markers: Segment[] | undefined][] = []
    let group: Segment[] = []
    for (let segment: Segment | undefined = this.head; segment; segment = segment.next) {
      const spot = segment.isSlot ? undefined : this.ownSpotOf(segment)
      if (segment.isSlot) groups.push([segment, undefined])
      else if (!spot) group.push(segment)
      else if (!spot.isSlot) groups.push([segment, (group = [segment])])
      else moved.set(spot, (group = [...(moved.get(spot) ?? []), segment]))
    }
    return (this.#order = groups.flatMap(([spot, markers]) => markers ?? moved.get(spot) ?? []))
  }

  #restructure(segment: Segment): void {
    this.changed.add(segment)
    this.isRestructured = true
  }

  #addSegment({ client, clock }: Id, isSlot: boolean, previous?: Segment): Segment {
    const next = previous?.next
    const end = { client, clock }
    const segment: Segment = { client, clock, isSlot, end, previous, next, parent: null, runs: undefined }
    if (previous) previous.next = segment
    if (next) next.previous = segment
    this.#segments.set(keyOf(segment), segment)
    if (!isSlot) this.#unsettled.add(segment)
    this.#restructure(segment)
    if (isSlot || ++this.#splices > MOST_SPLICES || this.valueOf(segment, 'place') !== null) this.#order = undefined
    const leader = this.#order && markerBeside(segment, 'previous')
    if (!leader) return segment
    this.#order!.splice(this.#order!.indexOf(leader) + 1, 0, segment)
    this.changed.add(leader)
    return segment
  }

  /** Reads from a segment to the next one that is indexed, and indexes those between. */
  #scan(start: Segment, scanned: Set<Segment>): void {
    if (scanned.has(start)) return
    let segment = start
    segment.runs = undefined
    this.changed.add(segment)
    scanned.add(segment)
    for (const { client, clock, text = '' } of stretchesAfter(this.doc, start)) {
      for (const { 0: char, index } of text.matchAll(BOUNDARY)) {
        const id = { client, clock: clock + index }
        if (char === END) segment.end = id
        else if (this.#segments.has(keyOf(id))) return
        else scanned.add((segment = this.#addSegment(id, char === SLOT, segment)))
      }
    }
  }

  /** A marker with no `parent` has that of the one before, so a block that is split while it is wrapped is wrapped whole. */
  #settleParents(start: Segment): void {
    for (let segment: Segment | undefined = start; segment; segment = markerBeside(segment, 'next')) {
      const isOwn = this.valueOf(segment, 'parent') !== null
      const parent = isOwn ? this.#parentOf(segment) : (markerBeside(segment, 'previous')?.parent ?? null)
      if (segment !== start && parent === segment.parent) return
      segment.parent = parent
      this.#restructure(segment)
    }
  }
}
