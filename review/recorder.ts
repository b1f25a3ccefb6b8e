import type { Node } from '@tiptap/pm/model'
import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import type { Range } from './blocks.ts'

/** What a change does. One that does several of these has the kind that is first in `KINDS`. */
export type ChangeKind = (typeof KINDS)[number]

const KINDS = ['column', 'structure', 'move', 'blocks', 'attributes', 'text', 'format', 'spelling'] as const

/** A place where the two documents differ. */
export interface Part {
  kind: Exclude<ChangeKind, 'spelling'>
  /** The range in the old document, and the range in the new one. */
  before: Range
  after: Range
}

/** An edit of the old text. */
export interface Edit extends TextEdit {
  /** The offset of its insertion in the new text. */
  at: number
  /** The innermost block that it is made in, or the page, with its range in the old text. */
  within: Range & { node?: Node }
  /** If it inserts or removes one whole block, with the gap on one side: that block. */
  block?: Node
}

/** A change, with all that merging and drawing need. */
export interface Difference {
  kind: ChangeKind
  /** In the order of the text. */
  edits: Edit[]
  parts: Part[]
  /** Whether it changes plain words alone, so that it cannot depend on another change. */
  isPlain: boolean
}

/** A change while it is being collected. Groups that turn out to be one change are joined. */
export class Group {
  #joined?: Group
  readonly isPlain: boolean

  constructor({ isPlain = false } = {}) {
    this.isPlain = isPlain
  }

  /** The group that stands for all that this one is joined with. */
  get root(): Group {
    let root: Group = this.#joined ?? this
    while (root.#joined) root = root.#joined
    if (root !== this) this.#joined = root
    return root
  }

  /** Makes this group part of another. */
  join(other: Group): void {
    if (this.root !== other.root) this.root.#joined = other.root
  }
}

/** One change that does all that some others do. */
export function combine(differences: readonly Omit<Difference, 'kind'>[]): Difference {
  const parts = differences.flatMap((each) => each.parts)
  return {
    kind: KINDS.find((kind) => parts.some((part) => part.kind === kind)) ?? 'spelling',
    edits: differences.flatMap((each) => each.edits).sort(inOrder),
    parts,
    isPlain: differences.every((each) => each.isPlain),
  }
}

/** Compares two edits of one diff by their order in the text. */
export const inOrder = (a: Edit, b: Edit): number => a.from - b.from || a.at - b.at || a.to - b.to

/**
 * Walks two texts from start to end, and records an edit wherever the stretches that it passes differ. However the walk
 * is steered, the edits do not overlap, and together they turn the old text into the new one.
 */
export class Recorder {
  readonly before: string
  readonly after: string
  /** The block of the old text that the walk is in. */
  within: Edit['within']
  #oldAt = 0
  #at = 0
  #edits: [Edit, Group][] = []
  #parts: [Part, Group, number][] = []

  constructor(before: string, after: string) {
    this.before = before
    this.after = after
    this.within = { from: 0, to: before.length }
  }

  /** The stretches from here to two offsets. */
  peek(oldTo: number, to: number): [before: string, after: string] {
    return [this.before.slice(this.#oldAt, Math.max(oldTo, 0)), this.after.slice(this.#at, Math.max(to, 0))]
  }

  /** Goes on to two offsets. If the stretches differ, `diff` gives their edits, and these go to `group`. */
  advance(
    oldTo: number,
    to: number,
    group: Group,
    diff: (before: string, after: string) => TextEdit[],
    block?: Node,
  ): void {
    const [before, after] = this.peek(oldTo, to)
    let shift = this.#at
    for (const { from, to: end, insert } of before === after ? [] : diff(before, after)) {
      const edit = { from: this.#oldAt + from, to: this.#oldAt + end, insert, at: shift + from }
      this.#edits.push([{ ...edit, within: this.within, block }, group])
      shift += insert.length - (end - from)
    }
    this.#oldAt += before.length
    this.#at += after.length
  }

  /** Notes what a group does to the document. */
  note(group: Group, part: Part): void {
    this.#parts.push([part, group, this.#edits.length])
  }

  /** The changes, in the order of their first edits. */
  finish(): Difference[] {
    const found = new Map<Group, Omit<Difference, 'kind'>>()
    for (const [edit, group] of this.#edits) {
      const difference = found.get(group.root) ?? { edits: [], parts: [], isPlain: true }
      found.set(group.root, difference)
      difference.edits.push(edit)
      difference.isPlain &&= group.isPlain
    }
    for (const [part, group, index] of this.#parts) {
      // A difference with no edit of its own is the effect of an edit nearby.
      const nearest = this.#edits[index] ?? this.#edits[index - 1]
      ;(found.get(group.root) ?? found.get(nearest?.[1].root))?.parts.push(part)
    }
    return Array.from(found.values(), (difference) => combine([difference]))
  }
}
