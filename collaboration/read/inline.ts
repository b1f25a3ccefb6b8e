import { Fragment, type Node, type NodeType } from '@tiptap/pm/model'
import type { Markup } from '../sequence/markup.ts'
import type { Run } from '../sequence/runs.ts'

/**
 * The inline content that runs stand for. An inline node whose end was lost in a merge ends with the block, or where
 * something comes that it cannot hold. `onRun` is given the offset at which each run ends.
 */
export function readInline(
  runs: readonly Run[],
  parent: NodeType,
  markup: Markup,
  onRun?: (run: Run, end: number) => void,
): Fragment {
  const open: { type: NodeType; node?: Node; children: Node[] }[] = [{ type: parent, children: [] }]
  let offset = 0
  const add = (node: Node): void => {
    const { type, children } = open[open.length - 1]
    children.push(node.marks.length ? node.mark(type.allowedMarks(node.marks)) : node)
  }
  const close = (): void => {
    const { node, children } = open.pop()!
    add(node!.copy(Fragment.fromArray(children)))
    offset++
  }
  for (const run of runs) {
    if (run.text && run.kind === 'close') {
      if (open.length > 1) close()
    } else if (run.text) {
      const marks = markup.marksOf(run.shown)
      const node = run.kind === 'letters' ? markup.schema.text(run.text, marks) : markup.nodeOf(run.props).mark(marks)
      while (open.length > 1 && !open[open.length - 1].type.contentMatch.matchType(node.type)) close()
      // A node is no inline one until the log entry with its type has arrived.
      if (node.isInline && node.isLeaf) add(node)
      else if (node.isInline) open.push({ type: node.type, node, children: [] })
      if (node.isInline) offset += run.text.length
    }
    onRun?.(run, offset)
  }
  while (open.length > 1) close()
  return Fragment.fromArray(open[0].children)
}
