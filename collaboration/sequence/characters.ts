// The page is one Yjs text of letters and of the control characters below. Yjs gives each character a lasting id, by
// which everything else refers to it. This file reads and edits the text by id, since its indexes shift with each edit.
import {
  ContentString,
  createID,
  type Doc,
  getItem,
  getItemCleanEnd,
  getItemCleanStart,
  getState,
  Item,
  type Text,
  type Transaction,
} from 'yjs'

/** Starts a block that holds no other blocks. Its letters follow. */
export const MARKER = '\u0001'
/** Ends those letters. A new block goes after it, so that text which is typed meanwhile stays in the old block. */
export const END = '\u0002'
/** A place to which a block was moved. */
export const SLOT = '\u0003'
/**
 * Stands before a container's blocks, where it is the container's id, and again after them. A block is inserted on the
 * proper side of these, so that one added inside a container and one added after it cannot swap.
 */
export const EDGE = '\u0004'
/** An inline node. If it can have content, that follows, up to a `CLOSE`. */
export const NODE = '\u0005'
export const CLOSE = '\u0006'

/** Whether a character code is one of the above, or is kept for a later use. */
export const isControl = (code: number): boolean => code <= 8

/** The id of a character. */
export interface Id {
  client: number
  clock: number
}

/** Characters with consecutive ids. Others may have been inserted between them. */
export interface Span extends Id {
  length: number
}

/** Characters that stand together. Deleted ones have no text. */
export interface Stretch extends Span {
  text?: string
}

/** An id as a string. */
export const keyOf = ({ client, clock }: Id): string => `${client}.${clock}`

/** How a property of `from` names `target`. Within one client that is a distance, which compresses well. */
export const refTo = (target: Id, from: Id): string =>
  target.client === from.client ? String(from.clock - target.clock) : keyOf(target)

/** The key of the character that a property of `from` names. */
export const resolveRef = (ref: string, from: Id): string =>
  ref.includes('.') ? ref : `${from.client}.${from.clock - Number(ref)}`

/** A part of a span. */
export const cut = ({ client, clock }: Id, from: number, to: number): Span => ({
  client,
  clock: clock + from,
  length: to - from,
})

const itemAt = (doc: Doc, { client, clock }: Id): Item => getItem(doc.store, createID(client, clock))

function stretchOf({ id, content, deleted, length }: Item, from = 0, to = length): Stretch {
  const text = !deleted && content instanceof ContentString ? content.str.slice(from, to) : undefined
  return { client: id.client, clock: id.clock + from, length: to - from, text }
}

/** The id of a text's first character. */
export const firstOf = (text: Text): Id => text._start!.id

/** Whether an id that came from another writer is that of a character in this text. */
export function isIn(text: Text, id: Id): boolean {
  return id.clock >= 0 && id.clock < getState(text.doc!.store, id.client) && itemAt(text.doc!, id).parent === text
}

/** All that follows a character, in order. */
export function* stretchesAfter(doc: Doc, id: Id): Generator<Stretch> {
  const first = itemAt(doc, id)
  const from = id.clock - first.id.clock + 1
  if (from < first.length) yield stretchOf(first, from)
  for (let item = first.right; item; item = item.right) yield stretchOf(item)
}

/** A character and all that precedes it, from the last stretch to the first. */
export function* stretchesUpTo(doc: Doc, id: Id): Generator<Stretch> {
  const last = itemAt(doc, id)
  yield stretchOf(last, 0, id.clock - last.id.clock + 1)
  for (let item = last.left; item; item = item.left) yield stretchOf(item)
}

/** The characters of a span, as far as they have arrived. */
export function* stretchesOf(doc: Doc, { client, clock, length }: Span): Generator<Stretch> {
  const end = Math.min(clock + length, getState(doc.store, client))
  while (clock < end) {
    const item = itemAt(doc, { client, clock })
    const stretch = stretchOf(item, clock - item.id.clock, Math.min(item.length, end - item.id.clock))
    clock += stretch.length
    yield stretch
  }
}

/** The id of the character before one, deleted or not. */
export function idBefore(doc: Doc, id: Id): Id {
  const item = itemAt(doc, id)
  return id.clock > item.id.clock ? { client: id.client, clock: id.clock - 1 } : item.left!.lastId
}

/** Inserts characters directly after one. `Y.Text.insert` would pass any deleted ones first. */
export function insertAfter(transaction: Transaction, after: Id, text: string): Span {
  const { store, clientID } = transaction.doc
  const left = getItemCleanEnd(transaction, store, createID(after.client, after.clock))
  const id = createID(clientID, getState(store, clientID))
  const { right, parent } = left
  new Item(id, left, left.lastId, right, right?.id ?? null, parent, null, new ContentString(text)).integrate(
    transaction,
    0,
  )
  return { client: clientID, clock: id.clock, length: text.length }
}

/** Deletes characters that stand together. */
export function deleteStretch(transaction: Transaction, { client, clock, length }: Stretch): void {
  getItemCleanEnd(transaction, transaction.doc.store, createID(client, clock + length - 1))
  getItemCleanStart(transaction, createID(client, clock)).delete(transaction)
}
