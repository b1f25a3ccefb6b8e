// The layout of the Yjs document. It is stored data: a change that older code would misread needs a new FORMAT.
import {
  type AbstractType,
  Array as YArray,
  ContentType,
  Doc,
  type Item,
  Text,
  XmlElement,
  type XmlFragment,
} from 'yjs'
import type { Language } from '../schema/language.ts'
import { applyEdits } from '../serializer/diff.ts'
import { CollaborationError } from './collaboration-error.ts'
import { pack, type Packed, unpack } from './pack.ts'
import { END, keyOf, MARKER } from './sequence/characters.ts'
import { align } from './write/align.ts'

export const FORMAT = 2

/** The attributes of a seeding's element. One in format 1 has the first five. */
interface Attributes {
  format: number
  dialect: string
  /** The names of the syntaxes, in order. */
  syntaxes: string[]
  /** The text that it was seeded with. Format 1 does not pack it. */
  opened: Packed
  /** The Markdown whose spelling a save reuses. */
  source: Text
  text: Text
  log: YArray<Packed>
  /** When it came into use, in milliseconds. That tells which of two seedings was made from the other. */
  since?: number
  /** The hash of the Markdown that a server was last about to store. */
  storing?: number
}

/** What a seeding has taken in from one origin: the stored Markdown, or another seeding. */
export interface Merged {
  /** The origin's text at that time, which is the base of the next merge. */
  text: string
  /** The clients under which the merges were written. */
  clients: number[]
  /** For a seeding: its `versionOf` at that time. */
  version?: number
}

type StoredMerged = Omit<Merged, 'text'> & { edits: [from: number, to: number, insert: string][] }

/** The origin that is the stored Markdown. That of a seeding is its `idOf`. */
export const FILE = 'file'

/**
 * The fragment that holds one element per seeding. Other top-level names in the document belong to the host.
 *
 * @throws A `TypeError` if the document comes from another copy of Yjs, because it would then read as empty.
 */
export function rootOf(doc: Doc): XmlFragment {
  if (doc instanceof Doc) return doc.getXmlFragment('readme-editor')
  throw new TypeError('A shared page needs a Y.Doc. If this is one, two copies of Yjs are loaded.')
}

/** The attributes of a seeding. */
export const attributesOf = (seeding: XmlElement): Attributes => seeding.getAttributes() as unknown as Attributes

/** Sets attributes of a seeding. */
export function setAttributes(seeding: XmlElement, attributes: Partial<Attributes> | Record<string, Packed>): void {
  // Yjs's types allow only text here, though it stores any value.
  for (const [name, value] of Object.entries(attributes)) seeding.setAttribute(name, value as string)
}

/** The client that made a seeding. */
export const clientOf = (seeding: XmlElement): number => seeding._item!.id.client

/** A name for a seeding that is the same in every copy of the document. */
export const idOf = (seeding: XmlElement): string => keyOf(seeding._item!.id)

/** The text that a seeding was made from. */
export function openedOf(seeding: XmlElement): string {
  const { format, opened } = attributesOf(seeding)
  return format === 1 ? String(opened) : unpack(opened)
}

/** Adds a seeding with no blocks to a document. */
export function addSeeding(doc: Doc, opened: string, source: string, { dialect, syntaxes }: Language): XmlElement {
  const seeding = new XmlElement('page')
  rootOf(doc).push([seeding])
  setAttributes(seeding, {
    format: FORMAT,
    dialect,
    syntaxes: syntaxes.map(({ name }) => name),
    opened: pack(opened),
    source: new Text(source),
    log: new YArray(),
    text: new Text(MARKER + END),
  })
  return seeding
}

function describe(dialect: string, syntaxes: string[]): string {
  return `the '${dialect}' dialect with ${syntaxes.length ? `the syntaxes ${syntaxes.join(', ')}` : 'no syntaxes'}`
}

/**
 * The seedings of a document. The first is the one in use, unless all are in format 1: the newest in today's format.
 * An older one would not do, since returning writers bring edits to it that the newer has as text already.
 *
 * @throws A `CollaborationError` if one is in an unknown format or another language.
 */
export function seedingsOf(doc: Doc, language: Language): XmlElement[] {
  const seedings = rootOf(doc).toArray() as XmlElement[]
  const names = language.syntaxes.map(({ name }) => name)
  for (const { format, dialect, syntaxes } of seedings.map(attributesOf)) {
    if (format !== FORMAT && format !== 1) {
      throw new CollaborationError(
        `The shared page is stored in format ${format}, and this version of the editor reads formats 1 and ${FORMAT}.`,
      )
    }
    const [theirs, ours] = [describe(dialect, syntaxes), describe(language.dialect, names)]
    if (theirs !== ours) throw new CollaborationError(`The shared page is in ${theirs}, not in ${ours}.`)
  }
  return seedings.sort((a, b) => {
    const [first, second] = [attributesOf(a), attributesOf(b)]
    const never = Number.MAX_SAFE_INTEGER
    return second.format - first.format || (second.since ?? never) - (first.since ?? never) || clientOf(a) - clientOf(b)
  })
}

/** Notes that a seeding has come into use, unless that is known. */
export function markInUse(seeding: XmlElement): void {
  if (attributesOf(seeding).since !== undefined) return
  // Under a client of its own, so that the writer's edits do not wait for it if it is not sent or not accepted.
  const doc = seeding.doc!
  const { clientID } = doc
  // A slow clock must not make it older than the seedings that it has taken the place of.
  const others = rootOf(doc)
    .toArray()
    .map((each) => attributesOf(each as XmlElement).since ?? 0)
  const since = Math.max(Date.now(), ...others.map((time) => time + 1))
  doc.transact(() => {
    doc.clientID = new Doc().clientID
    setAttributes(seeding, { since })
    doc.clientID = clientID
  })
}

function storedMerged(seeding: XmlElement, origin: string): StoredMerged | undefined {
  const packed = seeding.getAttribute(`merged ${origin}`)
  return packed === undefined ? undefined : unpack(packed)
}

/** What a seeding has taken in from an origin. The text is only put together if it is asked for. */
export function mergedFrom(seeding: XmlElement, origin: string): Merged | undefined {
  const stored = storedMerged(seeding, origin)
  if (!stored) return
  const { clients, version, edits } = stored
  return {
    clients,
    version,
    get text() {
      return applyEdits(
        openedOf(seeding),
        edits.map(([from, to, insert]) => ({ from, to, insert })),
      )
    },
  }
}

/** Stores that. The text is kept as its differences from the one that was opened. */
export function setMerged(seeding: XmlElement, origin: string, { text, clients, version }: Merged): void {
  const edits = align(openedOf(seeding), text).map(({ oldFrom, oldTo, from, to }) => [
    oldFrom,
    oldTo,
    text.slice(from, to),
  ])
  setAttributes(seeding, { [`merged ${origin}`]: pack({ clients, version, edits }) })
}

/** A checksum of the ids of all that a seeding holds. It changes with each edit, and is the same in every copy. */
export function versionOf(type: Pick<AbstractType<never>, '_start' | '_map'>): number {
  let sum = 0
  const add = ({ id, length, deleted, content }: Item): void => {
    if (deleted) return
    for (let clock = id.clock; clock < id.clock + length; clock++)
      sum = (sum + Math.imul(id.client ^ clock, 2 * clock + 0x9e3779b1)) | 0
    if (content instanceof ContentType) sum = (sum + versionOf(content.type)) | 0
  }
  for (let item = type._start; item; item = item.right) add(item)
  type._map.forEach(add)
  return sum
}
