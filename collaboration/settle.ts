// A document can come to hold several seedings: one in format 1, or a second that a server made after losing its state.
// One of them is in use. What the others have, and what still arrives in them, is merged into it as Markdown.
import type { Doc, XmlElement } from 'yjs'
import type { Language } from '../schema/language.ts'
import { mergeKeepingBoth } from './keep-both.ts'
import {
  attributesOf,
  clientOf,
  FILE,
  FORMAT,
  idOf,
  mergedFrom,
  openedOf,
  seedingsOf,
  setAttributes,
  setMerged,
  versionOf,
} from './layout.ts'
import { dropMerge, lostMerges, mergeIn } from './merge-in.ts'
import { saved, seed, snapshotOf, withText } from './shared-page.ts'
import { align } from './write/align.ts'

/** A seeding with its first text and its text now. */
interface Side {
  seeding: XmlElement
  opened: string
  text: string
}

/** Seeds today's format from format 1, which is left as it is for the edits that old editors may still send. */
function moveToFormat2(doc: Doc, seedings: XmlElement[], language: Language): void {
  // Format 1 marked the seeding that had taken the place of another.
  const isReplaced = (each: XmlElement): boolean =>
    seedings.some((other) => other.hasAttribute(`replaces ${clientOf(each)}`))
  const old = seedings.find((each) => !isReplaced(each)) ?? seedings[0]
  const snapshot = snapshotOf(old, language)
  const isUnedited = (each: XmlElement): boolean => saved(snapshotOf(each, language)).text === openedOf(each)
  const taken = seedings
    .filter((each) => each === old || (isReplaced(each) && isUnedited(each)))
    .map((each) => ({ each, text: each === old ? saved(snapshot).text : openedOf(each) }))
  seed(doc, snapshot, (seeding) => {
    setAttributes(seeding, { since: 0 })
    for (const { each, text } of taken) setMerged(seeding, idOf(each), { text, clients: [], version: versionOf(each) })
  })
}

const distance = (a: string, b: string): number =>
  align(a, b).reduce((sum, { oldFrom, oldTo, from, to }) => sum + oldTo - oldFrom + to - from, 0)

/** Whether `b` was seeded from Markdown that was saved from `a`, rather than the other way round. */
function isOlder(a: Side, b: Side): boolean {
  const [first, second] = [a, b].map(({ seeding }) => {
    const { format, since } = attributesOf(seeding)
    return format === 1 ? 0 : (since ?? Infinity)
  })
  if (first !== second) return first < second
  const leadsTo = (from: Side, to: Side): boolean => distance(from.text, to.opened) < distance(from.opened, to.opened)
  if (leadsTo(a, b) !== leadsTo(b, a)) return leadsTo(a, b)
  // A server holds the seeding of the stored Markdown before any that a writer brings back.
  const clients = [...a.seeding.doc!.store.clients.keys()]
  return clients.indexOf(clientOf(a.seeding)) > clients.indexOf(clientOf(b.seeding))
}

/** The last text that two seedings both knew, if one was merged from the other or both were moved from format 1. */
function knownBase(ours: Side, theirs: Side, all: XmlElement[]): string | undefined {
  const merged = all.flatMap((each) => mergedFrom(each, idOf(theirs.seeding)) ?? [])[0]
  const base = merged ?? mergedFrom(theirs.seeding, idOf(ours.seeding))
  if (base) return base.text
  const isSharedOrigin = (each: XmlElement): boolean =>
    attributesOf(each).format === 1 && [ours, theirs].every(({ seeding }) => mergedFrom(seeding, idOf(each)))
  if (all.some(isSharedOrigin)) return theirs.opened
}

const fileOf = ({ seeding, opened }: Side): string => mergedFrom(seeding, FILE)?.text ?? opened

function mergeSeeding(page: XmlElement, other: XmlElement, all: XmlElement[], language: Language): void {
  const snapshot = snapshotOf(page, language)
  const ours = { seeding: page, opened: openedOf(page), text: saved(snapshot).text }
  const theirs = { seeding: other, opened: openedOf(other), text: saved(snapshotOf(other, language)).text }
  const merge = (...texts: [string, string, string]): string => mergeKeepingBoth(...texts, language)
  const base = knownBase(ours, theirs, all)
  const [older, newer] = base === undefined && !isOlder(ours, theirs) ? [theirs, ours] : [ours, theirs]
  // The older one first catches up with the text that the newer was seeded from, and that is then the base.
  const text =
    base === undefined
      ? merge(newer.opened, merge(fileOf(older), older.text, newer.opened), newer.text)
      : merge(base, ours.text, theirs.text)
  const noteFile = (target: XmlElement): void =>
    setMerged(target, FILE, { text: fileOf(newer), clients: mergedFrom(page, FILE)?.clients ?? [] })
  mergeIn(
    page,
    idOf(other),
    { text: theirs.text, version: versionOf(other) },
    text === ours.text ? undefined : withText(snapshot, text),
    base === undefined && newer === theirs ? noteFile : undefined,
  )
}

/**
 * The next change that a document needs before one seeding in today's format holds all of it, if any.
 *
 * @throws A `CollaborationError` if the document is in an unknown format or another language.
 */
export function nextSettling(doc: Doc, language: Language): (() => void) | undefined {
  const seedings = seedingsOf(doc, language)
  const [page, ...others] = seedings
  if (!page) return
  if (attributesOf(page).format !== FORMAT) return () => moveToFormat2(doc, seedings, language)
  for (const seeding of seedings)
    for (const client of lostMerges(seeding)) return () => dropMerge(seeding, client, language)
  const other = others.findLast((each) => mergedFrom(page, idOf(each))?.version !== versionOf(each))
  return other && (() => mergeSeeding(page, other, seedings, language))
}

/**
 * Makes all those changes, and returns the seeding in use.
 *
 * @throws A `CollaborationError` if the document cannot be read in this language without loss.
 */
export function settle(doc: Doc, language: Language): XmlElement | undefined {
  for (let change = nextSettling(doc, language); change; change = nextSettling(doc, language)) change()
  return seedingsOf(doc, language)[0]
}
