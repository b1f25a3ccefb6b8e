import type { Node } from '@tiptap/pm/model'
import { differingRanges } from '../../extensions/editing/changes.ts'
import { Listeners } from '../../util/listeners.ts'

/** Caches a document's nodes by type, for views that show something from elsewhere in the page. */
export class NodesByType {
  #nodes = new Map<string, Node[]>()
  #listeners = new Map<string, Listeners>()

  get(doc: Node, name: string): readonly Node[] {
    if (!this.#nodes.has(name)) {
      const found: Node[] = []
      doc.descendants((node) => void (node.type.name === name && found.push(node)))
      this.#nodes.set(name, found)
    }
    return this.#nodes.get(name)!
  }

  watch(name: string, listener: () => void): () => void {
    if (!this.#listeners.has(name)) this.#listeners.set(name, new Listeners())
    return this.#listeners.get(name)!.subscribe(listener)
  }

  /** Drops the types that occur in the range that an edit changed, and tells their listeners. */
  update(before: Node, after: Node): void {
    const ranges = this.#nodes.size && before !== after && differingRanges(before, after)
    if (!ranges) return
    const changed: string[] = []
    const drop = ({ type }: Node) => void (this.#nodes.delete(type.name) && changed.push(type.name))
    before.nodesBetween(...ranges.before, drop)
    after.nodesBetween(...ranges.after, drop)
    for (const name of changed) this.#listeners.get(name)?.notify()
  }
}
