import type { Transaction } from '@tiptap/pm/state'
import type { XmlElement } from 'yjs'
import { singleEdit } from '../../serializer/diff.ts'
import type { Change } from '../sequence/edit.ts'
import type { SharedSelection } from './selection.ts'

/** A change of the source, with the text before it, by which it is found again after others' changes. */
interface SourceEdit {
  from: number
  context: string
  removed: string
  inserted: string
}

/** What one undo takes back. */
export interface UndoStep {
  /** Where it was made. If another seeding has come into use since, the undo is merged into that one. */
  seeding: XmlElement
  changes: Change[]
  sourceEdits: SourceEdit[]
  /** The selection before it. */
  selection?: SharedSelection
}

/** A longer pause starts a new undo step, in milliseconds. It is that of ProseMirror's history. */
const PAUSE = 500

/** The edit between two sources, as a list that is empty if they are the same. */
export function sourceEdits(before: string, after: string): SourceEdit[] {
  if (before === after) return []
  const { from, to, insert } = singleEdit(before, after)
  // V8 keeps a whole string alive for a slice of it, so these are copied.
  return [
    structuredClone({
      from,
      context: before.slice(Math.max(0, from - 20), from),
      removed: before.slice(from, to),
      inserted: insert,
    }),
  ]
}

/** A source without some edits. One that is no longer there is skipped, which can only cost spelling. */
export function revertSource(source: string, edits: readonly SourceEdit[]): string {
  return edits.reduceRight((text, { from, context, removed, inserted }) => {
    const [sought, expected] = [context + inserted, from - context.length]
    const found = [text.lastIndexOf(sought, expected), text.indexOf(sought, expected)].filter((at) => at >= 0)
    const [at] = found.sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected))
    return at === undefined ? text : text.slice(0, at) + context + removed + text.slice(at + sought.length)
  }, source)
}

/** One writer's own edits, grouped into undo steps as ProseMirror's history groups them. */
export class History {
  undo: UndoStep[] = []
  redo: UndoStep[] = []
  #isOpen = false
  #last?: { time: number; composition: unknown }

  /** Ends the current step. */
  close(): void {
    this.#isOpen = false
  }

  clear(): void {
    this.undo = []
    this.redo = []
    this.close()
  }

  /** Notes an edit that is about to be recorded. A command changes `tr.time` to get a step of its own. */
  note(tr: Transaction): void {
    const [last, composition] = [this.#last, tr.getMeta('composition')]
    const isComposing = composition !== undefined && composition === last?.composition
    if (last && !isComposing && Math.abs(tr.time - last.time) > PAUSE) this.close()
    this.#last = { time: tr.time, composition }
  }

  /** Whether the next edit starts a step. */
  get startsStep(): boolean {
    return !this.#isOpen || !this.undo.length
  }

  record(step: UndoStep): void {
    if (!step.changes.length && !step.sourceEdits.length) return
    if (this.startsStep) this.undo.push(step)
    else {
      const last = this.undo[this.undo.length - 1]
      last.changes = last.changes.concat(step.changes)
      last.sourceEdits.push(...step.sourceEdits)
    }
    this.redo = []
    this.#isOpen = true
  }
}
