import { getChangedRanges } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import type { Range } from './marks.ts'

/** The textblocks that a transaction has inserted whole, each with the position of its content. */
function insertedTextblocks(tr: Transaction): [Node, number][] {
  const found = new Map<number, Node>()
  for (const { newRange } of getChangedRanges(tr)) {
    tr.doc.nodesBetween(newRange.from, newRange.to, (node, pos) => {
      if (node.isTextblock && pos >= newRange.from && pos + node.nodeSize <= newRange.to) found.set(pos + 1, node)
      return !node.isTextblock
    })
  }
  return Array.from(found, ([start, node]) => [node, start])
}

/**
 * Returns a function that finds a range of text again after a transaction has moved its blocks. To ProseMirror's mapping,
 * a move is a deletion and an unrelated insertion.
 */
export function movesOf(tr: Transaction): (range: Range) => Range | undefined {
  let inserted: [Node, number][] | undefined
  function follow(pos: number): number | undefined {
    const { parent, parentOffset } = tr.before.resolve(pos)
    inserted ??= insertedTextblocks(tr)
    // A command moves the very nodes. An edit to the source makes equal ones, which count if there is only one.
    const same = inserted.filter(([node]) => node === parent)
    const alike = same.length ? same : inserted.filter(([node]) => node.content.eq(parent.content))
    return alike.length === 1 ? alike[0][1] + parentOffset : undefined
  }
  return (range) => {
    const [from, to] = [follow(range.from), follow(range.to)]
    return from !== undefined && to !== undefined && from < to ? { from, to } : undefined
  }
}
