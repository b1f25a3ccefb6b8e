import { Mark } from '@tiptap/pm/model'
import type { Tree } from '../read/tree.ts'
import {
  CLOSE,
  cut,
  EDGE,
  END,
  type Id,
  keyOf,
  MARKER,
  NODE,
  refTo,
  type Span,
  stretchesAfter,
} from '../sequence/characters.ts'
import type { Edit } from '../sequence/edit.ts'
import { type Entry, markEntries, markupEntries } from '../sequence/markup.ts'
import { NO_PROPS, valueOf } from '../sequence/properties.ts'
import type { Segment } from '../sequence/sequence.ts'
import type { Plan } from './match.ts'
import type { Leaf } from './outline.ts'
import type { NewPiece, OldPiece } from './pieces.ts'

const lastOf = (span: Span): Id => cut(span, span.length - 1, span.length)

/** Carries out a plan's changes to the text and the marks, and sets each leaf's `marker` and `joined`. */
export class PlanWriter {
  #tree: Tree
  #edit: Edit
  #depth: number
  /** The character after which the next one goes. */
  #cursor: Id
  /** The old segment that the cursor is in, unless it is in `#added`. */
  #segment: Segment
  /** A new block whose `END` is still to be written. */
  #added?: Leaf
  #previous?: Leaf
  /** Whether the cursor is in letters that were just deleted. */
  #isInDeleted = false
  /** The marks that are being changed over a range that may go on, by key and value. */
  #marking = new Map<string, { entry: Entry; spans: Span[] }>()

  /**
   * @param start The segment that is shown before all that the plan covers.
   * @param depth How many containers the plan covers that start with its first old block.
   */
  constructor(tree: Tree, edit: Edit, start: Segment, depth = 0) {
    this.#depth = depth
    this.#tree = tree
    this.#edit = edit
    this.#cursor = this.#segment = start
  }

  apply(plan: Plan): void {
    const lastKept = new Map<Segment, number>()
    plan.forEach((step, index) => 'old' in step && step.old && step.new && lastKept.set(step.old.segment, index))
    plan.forEach((step, index) => {
      if ('path' in step) this.#pass(step)
      else if (!step.new) this.#delete(step.old!)
      else if (step.old) this.#keep(step.old, step.new)
      else if (step.new.kind !== 'marker') this.#insert(step.new)
      else if (!this.#added && (lastKept.get(this.#segment) ?? 0) > index) this.#split(step.new.leaf)
      else this.#addBlock(step.new.leaf)
    })
    this.#endBlock()
    this.#mark([])
  }

  #pass(leaf: Leaf): void {
    this.#endBlock()
    this.#mark([])
    const { sequence } = this.#tree
    const segments = leaf.same!.segments!
    this.#segment = segments.findLast((segment) => !sequence.isEmpty(segment)) ?? segments[0]
    this.#previous = leaf
  }

  #delete({ kind, span, text, segment }: OldPiece): void {
    if (kind !== 'letters') return void (text && this.#edit.set(span, 'hidden', 'true'))
    this.#edit.erase(span)
    // New letters go among those that they replace, so what others type on either side stays on that side.
    if (this.#isInDeleted || this.#added || segment !== this.#segment) return
    this.#moveTo(cut(span, 0, text.codePointAt(0)! > 0xffff ? 2 : 1))
    this.#isInDeleted = true
  }

  #keep(old: OldPiece, piece: NewPiece): void {
    const { markup, sequence } = this.#tree
    this.#endBlock()
    if (piece.kind === 'marker') this.#previous = piece.leaf
    else if (old.segment !== this.#segment) piece.leaf.joined.push(old.segment)
    this.#segment = old.segment
    this.#moveTo(old.span)
    if (!old.run) return this.#mark([])
    if (piece.kind !== 'letters') this.#edit.set(old.span, 'hidden', null)
    if (piece.kind === 'node') this.#setMarkup(old.span, piece)
    const { marks } = piece
    const { props, shown } = old.run
    if (!marks || (props === shown && Mark.sameSet(markup.marksOf(props), marks))) return this.#mark([])
    const differs = ([key, value]: Entry): boolean =>
      sequence.valueOf(old.span, key) !== value || valueOf(shown, key) !== value
    this.#mark(markEntries(marks, shown).filter(differs), old.span)
  }

  #insert(piece: NewPiece): void {
    const edit = this.#edit
    const { kind, text, marks = [] } = piece
    const span =
      kind === 'letters' ? edit.type(this.#cursor, text) : edit.insert(this.#cursor, kind === 'node' ? NODE : CLOSE)
    this.#moveTo(span)
    if (kind !== 'letters') edit.noteShown(span, 'true')
    if (kind === 'node') this.#setMarkup(span, piece)
    for (const [key, value] of markEntries(marks, NO_PROPS)) if (value !== null) edit.setSpans([span], key, value)
    this.#mark([])
  }

  #split(leaf: Leaf): void {
    const span = this.#edit.insert(this.#cursor, END + MARKER)
    this.#moveTo(span)
    leaf.marker = this.#cursor
    leaf.isSplit = true
    this.#edit.noteShown(leaf.marker, refTo(span, leaf.marker))
    this.#previous = leaf
    this.#mark([])
  }

  #addBlock(leaf: Leaf): void {
    const edit = this.#edit
    if (this.#added) this.#endBlock()
    else this.#cursor = this.#segment.end
    this.#passEdges(leaf)
    for (const branch of leaf.path.filter(({ isNew, first }) => isNew && first === leaf)) {
      this.#moveTo(edit.insert(this.#cursor, EDGE))
      branch.container = edit.sequence.containerAt(keyOf(this.#cursor))
    }
    this.#moveTo(edit.insert(this.#cursor, MARKER))
    leaf.marker = this.#cursor
    edit.noteShown(leaf.marker, 'true')
    this.#added = this.#previous = leaf
    this.#mark([])
  }

  /** Moves the cursor out of the old containers that a new block is not in, and into those that it is in. */
  #passEdges({ path }: Leaf): void {
    const before = this.#previous?.path ?? []
    const crossed = [
      ...before.filter((branch) => !path.includes(branch)),
      ...path.filter((branch) => !before.includes(branch)),
    ]
    const edges = this.#edgesAhead()
    const skipped = this.#previous ? 0 : edges.length - this.#depth
    const count = skipped + crossed.filter(({ isNew }) => !isNew).length
    this.#cursor = edges.slice(0, Math.max(0, count)).at(-1) ?? this.#cursor
  }

  #edgesAhead(): Id[] {
    const edges: Id[] = []
    for (const stretch of stretchesAfter(this.#tree.sequence.doc, this.#cursor)) {
      for (let at = 0; at < stretch.length; at++) {
        if (stretch.text?.[at] !== EDGE) return edges
        edges.push(cut(stretch, at, at + 1))
      }
    }
    return edges
  }

  #endBlock(): void {
    const leaf = this.#added
    if (!leaf) return
    const ending = leaf.path.filter(({ isNew, last }) => isNew && last === leaf)
    for (const branch of ending) branch.isClosed = true
    this.#moveTo(this.#edit.insert(this.#cursor, END + EDGE.repeat(ending.length)))
    this.#added = undefined
  }

  #moveTo(span: Span): void {
    this.#cursor = lastOf(span)
    this.#isInDeleted = false
  }

  #setMarkup(id: Id, { node }: NewPiece): void {
    for (const entry of markupEntries(node, this.#tree.sequence.properties.of(id))) this.#edit.set(id, ...entry)
  }

  /** Adds a span to the ranges of some mark properties, and writes the ranges that it does not continue. */
  #mark(entries: Entry[], span?: Span): void {
    if (!entries.length && !this.#marking.size) return
    const ended = this.#marking
    this.#marking = new Map()
    for (const entry of entries) {
      const name = JSON.stringify(entry)
      const range = ended.get(name) ?? { entry, spans: [] }
      range.spans.push(span!)
      ended.delete(name)
      this.#marking.set(name, range)
    }
    for (const { entry, spans } of ended.values()) this.#edit.setSpans(spans, ...entry)
  }
}
