// What one key costs the writer and a reader, with no network: the edit is written, its update is applied to another
// document, and that is read. The times are CPU time, and nothing is drawn.
import type { Node } from '@tiptap/pm/model'
import { Transform } from '@tiptap/pm/transform'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { type Binding, endOfParagraph, pageOf, typeIn } from './collaboration-bindings.ts'

const EDITS: Record<string, (content: Node, section: number) => Node> = {
  letter: typeIn,
  Enter: (content, section) => new Transform(content).split(endOfParagraph(content, section) - 10).doc,
}

/** The CPU time of each kind of key in milliseconds, and the size of the seeded state, on a page of about this size. */
export function measureKeys(binding: Binding, size: number, count: number): Record<string, number> {
  const sections = Math.ceil(size / pageOf(1).length)
  const page = pageOf(sections)
  const state = encodeStateAsUpdate(binding.seed(page))
  const [from, to] = [new Doc(), new Doc()]
  for (const doc of [from, to]) applyUpdate(doc, state)
  const [writer, reader] = [binding.open(from), binding.open(to)]
  from.on('update', (update) => applyUpdate(to, update))
  const row: Record<string, number> = { 'state / page': state.length / page.length }
  for (const [name, edit] of Object.entries(EDITS)) {
    // From the end to the start, so that a new block does not shift the next section. The first keys warm up the JIT.
    const press = (key: number): void => {
      const section = Math.floor((sections - 1) * (1 - key / (2 * count)))
      writer.edit((content) => edit(content, section))
      reader.show()
    }
    const step = name === 'Enter' ? Math.ceil((2 * count) / (sections - 1)) : 1
    for (let key = 0; key < count; key += step) press(key)
    const before = process.cpuUsage()
    for (let key = count; key < 2 * count; key += step) press(key)
    const { user, system } = process.cpuUsage(before)
    row[`${name}, ms`] = (user + system) / 1000 / Math.ceil(count / step)
  }
  if (!reader.show().eq(writer.show())) throw new Error(`With ${binding.name}, the reader has another page.`)
  return row
}
