import { type Node, Slice } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { ReplaceStep } from '@tiptap/pm/transform'
import { diffLists } from '../serializer/diff.ts'

function offsetsOf(parent: Node): number[] {
  const offsets = [0]
  for (const child of parent.children) offsets.push(offsets[offsets.length - 1] + child.nodeSize)
  return offsets
}

/** The steps that turn the content of one node, which starts at `start`, into that of another. The last comes first. */
export function stepsBetween(before: Node, after: Node, start: number): ReplaceStep[] {
  const replace = (from: number, to: number, newFrom: number, newTo: number): ReplaceStep =>
    new ReplaceStep(start + from, start + to, new Slice(after.content.cut(newFrom, newTo), 0, 0))

  if (before.inlineContent) {
    const first = before.content.findDiffStart(after.content) ?? 0
    const end = before.content.findDiffEnd(after.content) ?? { a: 0, b: 0 }
    // In a run of equal characters the two searches pass each other.
    const overlap = Math.max(0, first - Math.min(end.a, end.b))
    const [to, newTo] = [end.a + overlap, end.b + overlap]
    const isFlat = [before.resolve(first), before.resolve(to), after.resolve(newTo)].every(({ depth }) => depth === 0)
    return [isFlat ? replace(first, to, first, newTo) : replace(0, before.content.size, 0, after.content.size)]
  }

  const [old, wanted] = [offsetsOf(before), offsetsOf(after)]
  return diffLists(before.children, after.children, (a, b) => a.eq(b))
    .reverse()
    .flatMap(({ oldFrom, oldTo, from, to }) => {
      let alike = 0
      while (
        oldFrom + alike < oldTo &&
        from + alike < to &&
        before.child(oldFrom + alike).sameMarkup(after.child(from + alike))
      )
        alike++
      const hasRest = oldFrom + alike < oldTo || from + alike < to
      const steps = hasRest ? [replace(old[oldFrom + alike], old[oldTo], wanted[from + alike], wanted[to])] : []
      while (alike--) {
        const [a, b] = [before.child(oldFrom + alike), after.child(from + alike)]
        if (!a.eq(b)) steps.push(...stepsBetween(a, b, start + old[oldFrom + alike] + 1))
      }
      return steps
    })
}

/** More steps than this are slower than replacing all, and the page is another one anyway. */
const MOST_STEPS = 200

/** Turns a transaction's document into another by the smallest replacements, so that the selection stays where it can. */
export function replaceDocument(tr: Transaction, doc: Node): void {
  const steps = stepsBetween(tr.doc, doc, 0)
  // A step can be refused when it leaves a parent empty until the next one.
  if (steps.length <= MOST_STEPS && steps.every((step) => !tr.maybeStep(step).failed)) return
  tr.step(new ReplaceStep(0, tr.doc.content.size, new Slice(doc.content, 0, 0)))
}
