// Text that changed outside a seeding is merged into it as an edit. Several processes may do that at once, each knowing
// of other changes. They all set the same attribute, so Yjs picks one, and the edits of the others are taken out again.
import type { XmlElement } from 'yjs'
import type { Language } from '../schema/language.ts'
import { applyOnce } from './apply-once.ts'
import { attributesOf, type Merged, mergedFrom, setAttributes, setMerged } from './layout.ts'
import { cut, deleteStretch, refTo } from './sequence/characters.ts'
import { markerBeside } from './sequence/sequence.ts'
import { contentOf, inCopy, type Snapshot, writeSnapshot } from './shared-page.ts'

const MERGE = /^merge (\d+)$/

/**
 * Writes the result of a merge, if there is one, and notes what it took in.
 *
 * @param finish Makes further changes in the same update.
 */
export function mergeIn(
  seeding: XmlElement,
  origin: string,
  taken: Omit<Merged, 'clients'>,
  result: Snapshot | undefined,
  finish?: (seeding: XmlElement) => void,
): void {
  const clients = mergedFrom(seeding, origin)?.clients ?? []
  applyOnce(
    seeding.doc!,
    (copy) => {
      const target = inCopy(seeding, copy)
      setMerged(target, origin, { ...taken, clients: result ? [...clients, copy.clientID] : clients })
      finish?.(target)
      if (!result) return
      setAttributes(target, { [`merge ${copy.clientID}`]: origin })
      writeSnapshot(target, result)
    },
    { yields: true },
  )
}

/** The clients of merges that lost to another one from the same origin, and are still on the page. */
export function lostMerges(seeding: XmlElement): number[] {
  return Object.entries(seeding.getAttributes()).flatMap(([name, origin]) => {
    const client = Number(MERGE.exec(name)?.[1])
    return client && !mergedFrom(seeding, String(origin))?.clients.includes(client) ? client : []
  })
}

/** Takes out all that a merge inserted. That comes to the same however many do it. */
export function dropMerge(seeding: XmlElement, client: number, language: Language): void {
  const content = contentOf(seeding, language)
  const { sequence } = content
  seeding.doc!.transact((transaction) => {
    content.edit(transaction, (edit) => {
      for (const segment of sequence.order) {
        for (const run of sequence.runsOf(segment).filter((each) => each.client === client)) {
          if (run.kind === 'letters') edit.erase(run)
          else edit.set(run, 'hidden', 'true')
        }
        if (segment.client !== client) continue
        const previous = markerBeside(segment, 'previous')!
        edit.set(segment, 'hidden', segment.end.client === client ? 'true' : refTo(previous.end, segment))
      }
    })
    for (let item = attributesOf(seeding).source._start; item; item = item.right)
      if (item.id.client === client) deleteStretch(transaction, cut(item.id, 0, item.length))
    seeding.removeAttribute(`merge ${client}`)
  })
}
