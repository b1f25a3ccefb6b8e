import fc from 'fast-check'
import { expect } from 'vitest'
import { applyUpdate } from 'yjs'
import { markdownToYDoc } from '../index.ts'
import { rootOf } from '../layout.ts'
import { contentOf } from '../shared-page.ts'
import { Writer } from './writers.ts'

/** `SEEDS=200 SEED=1000 npx vitest run collaboration` searches longer. */
export const SEEDS = Array.from(
  { length: Number(process.env.SEEDS ?? 3) },
  (_, index) => index + Number(process.env.SEED ?? 1),
)

/** Three writers take turns at random. Updates arrive late and out of order, and a writer's connection is lost at times. */
export function session(page, seed, turns, edit) {
  const numbers = fc.sample(fc.noBias(fc.nat(99_999)), { seed, numRuns: 5000 })
  let drawn = 0
  const random = (below) => numbers[drawn++ % numbers.length] % below
  const server = markdownToYDoc(page)
  const writers = [1, 2, 3].map((clientID) => new Writer(server, { clientID }))
  const backAt = new Map()
  let [now, underway, delays] = [0, [], undefined]
  for (const { doc, editor, shared } of writers) {
    doc.on('update', (update, origin) => {
      const others = origin === 'network' ? [] : [server, ...writers.map((writer) => writer.doc)]
      for (const to of others) if (to !== doc) underway.push({ from: doc, to, update, due: now + delays.get(to) })
    })
    // If an edit is shared wrongly, the editor is put right by a transaction of this kind, and the copies still agree.
    editor.on('transaction', ({ transaction }) => {
      if (shared.isRemote(transaction) && !isDelivering)
        expect(transaction.doc.toJSON(), 'the shared page is not what the writer made').toEqual(
          transaction.before.toJSON(),
        )
    })
  }
  let isDelivering = false
  for (; now < turns || underway.length; now++) {
    if (now < turns) {
      const writer = writers[random(3)]
      if (!random(12)) backAt.set(writer.doc, now + 15)
      // The keys of one turn arrive together. Else a writer could delete half of a word that is still on its way.
      delays = new Map([server, ...writers.map(({ doc }) => doc)].map((doc) => [doc, random(8)]))
      edit(writer, now, random)
      // A reader that has seen none of the earlier states has to read the same.
      const fresh = contentOf(rootOf(writer.doc).firstChild, writer.editor).tree.read()
      if (!fresh.eq(writer.editor.state.doc)) expect(fresh.toJSON()).toEqual(writer.editor.getJSON())
    }
    const isDue = ({ from, to, due }) => Math.max(due, backAt.get(from) ?? 0, backAt.get(to) ?? 0) <= now
    const due = underway.filter(isDue)
    underway = underway.filter((message) => !isDue(message))
    isDelivering = true
    for (const { to, update } of due) applyUpdate(to, update, 'network')
    isDelivering = false
  }
  return { server, writers }
}
