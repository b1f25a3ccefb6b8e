import { diff } from '@codemirror/merge'
import type { ChangeSet } from '@codemirror/state'
import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'

/** The edits of a change set, in order. */
export function editsOf(changes: ChangeSet): TextEdit[] {
  const edits: TextEdit[] = []
  changes.iterChanges((from, to, _fromB, _toB, inserted) => edits.push({ from, to, insert: inserted.toString() }))
  return edits
}

/** Small edits that turn one text into another. Where letters repeat, it prefers those that end at the caret. */
export function editsBetween(before: string, after: string, caret: number): TextEdit[] {
  const tail = after.endsWith(before.slice(caret)) ? before.length - caret : 0
  const changes = diff(before.slice(0, before.length - tail), after.slice(0, after.length - tail), { scanLimit: 500 })
  return changes.map(({ fromA, toA, fromB, toB }) => ({ from: fromA, to: toA, insert: after.slice(fromB, toB) }))
}
