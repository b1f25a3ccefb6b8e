// Pairs the characters of some old blocks with those of the blocks that take their place.
import type { Mark, Node } from '@tiptap/pm/model'
import type { Hunk } from '../../serializer/diff.ts'
import type { Block } from '../read/block.ts'
import type { Tree } from '../read/tree.ts'
import { CLOSE, cut, MARKER, type Span } from '../sequence/characters.ts'
import { typeNameOf, VOID } from '../sequence/markup.ts'
import type { Run } from '../sequence/runs.ts'
import type { Segment } from '../sequence/sequence.ts'
import { align } from './align.ts'
import type { Leaf } from './outline.ts'

interface Piece {
  kind: Run['kind'] | 'marker'
  /** Pieces of one family can stand for each other. All textblocks are one, so that a block keeps its marker when retyped. */
  family: string
  /** What is compared. It is empty for a hidden marker or node. */
  text: string
}

/** Characters that are in the sequence. */
export interface OldPiece extends Piece {
  span: Span
  segment: Segment
  run?: Run
}

/** Characters that the document has. */
export interface NewPiece extends Piece {
  leaf: Leaf
  node: Node
  /** Nothing where the parent allows no marks. Those are left as they are, in case the text stops being code again. */
  marks?: readonly Mark[]
}

/** Something that is kept, deleted or inserted. */
export interface Step {
  old?: OldPiece
  new?: NewPiece
}

/** What is known of how the writer made an edit, as offsets into the content of one textblock. */
export interface InlineHint {
  caret?: number
  /** The selection that was typed over. */
  replaced?: { from: number; to: number }
}

const familyOfBlock = ({ isTextblock, name }: Node['type']): string => (isTextblock ? MARKER : `block ${name}`)

/** Gives each distinct node a character of the Private Use Area, so that a diff of texts tells nodes apart. */
function symbols(): (node: Node) => string {
  const known = new Map<string, string>()
  return ({ type, attrs }) => {
    const key = type.name + JSON.stringify(attrs)
    if (!known.has(key)) known.set(key, String.fromCharCode(0xe000 + (known.size % 0x1900)))
    return known.get(key)!
  }
}

function oldPieces({ sequence, markup }: Tree, blocks: readonly Block[], symbolOf: (node: Node) => string): OldPiece[] {
  const pieces: OldPiece[] = []
  for (const { segments = [] } of blocks) {
    for (const segment of segments) {
      const props = sequence.properties.of(segment)
      const name = typeNameOf(props)
      const type = markup.schema.nodes[name]
      const family = type ? familyOfBlock(type) : `block ${name}`
      const text = segment !== segments[0] ? '' : !type || type.isTextblock ? MARKER : symbolOf(markup.nodeOf(props))
      pieces.push({ kind: 'marker', family, text, span: cut(segment, 0, 1), segment })
      for (const run of sequence.runsOf(segment)) {
        const { kind } = run
        if (kind === 'letters' && !run.text) continue
        const isNode = kind === 'node'
        const shown = isNode && run.text ? symbolOf(markup.nodeOf(run.props)) : run.text
        pieces.push({
          kind,
          family: isNode ? `node ${typeNameOf(run.props)}` : kind,
          text: shown,
          span: run,
          segment,
          run,
        })
      }
    }
  }
  return pieces
}

function newPieces(leaves: readonly Leaf[], symbolOf: (node: Node) => string): NewPiece[] {
  const pieces: NewPiece[] = []
  const addContent = (leaf: Leaf, parent: Node): void => {
    for (const node of parent.children) {
      const marks = parent.type.markSet?.length === 0 ? undefined : node.marks
      if (node.text) pieces.push({ kind: 'letters', family: 'letters', text: node.text, leaf, node, marks })
      else pieces.push({ kind: 'node', family: `node ${node.type.name}`, text: symbolOf(node), leaf, node, marks })
      if (node.isLeaf) continue
      addContent(leaf, node)
      pieces.push({ kind: 'close', family: 'close', text: CLOSE, leaf, node })
    }
  }
  for (const leaf of leaves) {
    const { node, isVoid } = leaf
    const family = isVoid ? `block ${VOID}` : familyOfBlock(node.type)
    pieces.push({ kind: 'marker', family, text: isVoid || node.isTextblock ? MARKER : symbolOf(node), leaf, node })
    addContent(leaf, node)
  }
  return pieces
}

const sliceOld = ({ kind, family, text, span, segment, run }: OldPiece, from: number, to: number): OldPiece => ({
  kind,
  family,
  text: text.slice(from, to),
  span: cut(span, from, to),
  segment,
  run,
})

const sliceNew = ({ kind, family, text, leaf, node, marks }: NewPiece, from: number, to: number): NewPiece => ({
  kind,
  family,
  text: text.slice(from, to),
  leaf,
  node,
  marks,
})

/** Hands out pieces from the front of a list, cut to length. */
class Queue<Item extends Piece> {
  offset = 0
  #rest: Item[]
  #slice: (item: Item, from: number, to: number) => Item

  constructor(items: Item[], slice: (item: Item, from: number, to: number) => Item) {
    this.#rest = items.toReversed()
    this.#slice = slice
  }

  get next(): Item | undefined {
    return this.#rest.at(-1)
  }

  take(most: number): Item {
    const item = this.#rest.pop()!
    const { length } = item.text
    this.offset += Math.min(most, length)
    if (length <= most) return item
    this.#rest.push(this.#slice(item, most, length))
    return this.#slice(item, 0, most)
  }

  /** All up to an offset, with what is hidden there. */
  takeUpTo(end: number): Item[] {
    const items: Item[] = []
    while (this.next && (this.offset < end || !this.next.text)) items.push(this.take(end - this.offset))
    return items
  }
}

/**
 * The steps of one changed range. Its markers and nodes are reused in order, and so are hidden ones: a split where two
 * blocks were joined shows the old marker again, and blocks that an open fence made code come back as they were.
 */
function replace({ sequence }: Tree, olds: OldPiece[], news: NewPiece[], steps: Step[]): void {
  const replacesLetters = olds.some(({ kind }) => kind === 'letters')
  const isReusable = ({ kind, text, span, segment }: OldPiece): boolean => {
    if (text) return kind !== 'letters'
    if (kind === 'marker' && !sequence.isEmpty(segment)) return true
    // If two writers could reuse one deleted block, the new blocks of both would become one.
    return replacesLetters && sequence.properties.of(span).hidden?.client === sequence.doc.clientID
  }
  const reusable = new Map<string, number[]>()
  for (let index = olds.length - 1; index >= 0; index--) {
    const { family } = olds[index]
    if (!reusable.has(family)) reusable.set(family, [])
    if (isReusable(olds[index])) reusable.get(family)!.push(index)
  }
  let done = 0
  let inserted: NewPiece[] = []
  const flush = (end: number): void => {
    while (done < end) steps.push({ old: olds[done++] })
    for (const piece of inserted) steps.push({ new: piece })
    inserted = []
  }
  for (const piece of news) {
    const indexes = reusable.get(piece.family) ?? []
    while (indexes.length && indexes[indexes.length - 1] < done) indexes.pop()
    if (!indexes.length) inserted.push(piece)
    else {
      flush(indexes.pop()!)
      steps.push({ old: olds[done++], new: piece })
    }
  }
  flush(olds.length)
}

function hunksOf(before: string, after: string, { caret, replaced }: InlineHint): Hunk[] {
  // The texts start with the block's marker.
  if (!replaced) return align(before, after, caret === undefined ? caret : caret + 1)
  const [from, oldTo] = [replaced.from + 1, replaced.to + 1]
  const to = oldTo + after.length - before.length
  const isExact = to >= from && after.startsWith(before.slice(0, from)) && after.endsWith(before.slice(oldTo))
  return isExact ? [{ oldFrom: from, oldTo, from, to }] : hunksOf(before, after, { caret })
}

/** The steps that turn some old blocks into new ones, in order. */
export function stepsBetween(
  tree: Tree,
  blocks: readonly Block[],
  leaves: readonly Leaf[],
  hint: InlineHint = {},
): Step[] {
  const symbolOf = symbols()
  const [before, after] = [oldPieces(tree, blocks, symbolOf), newPieces(leaves, symbolOf)]
  if (!before.length) return after.map((piece) => ({ new: piece }))
  const [oldText, text] = [before, after].map((pieces) => pieces.map((piece) => piece.text).join(''))
  const [olds, news] = [new Queue(before, sliceOld), new Queue(after, sliceNew)]
  const steps: Step[] = []
  const last = { oldFrom: oldText.length, oldTo: oldText.length, from: text.length, to: text.length }
  for (const hunk of [...hunksOf(oldText, text, hint), last]) {
    while (olds.offset < hunk.oldFrom) {
      if (!olds.next!.text) {
        steps.push({ old: olds.take(0) })
        continue
      }
      const length = Math.min(hunk.oldFrom - olds.offset, olds.next!.text.length, news.next!.text.length)
      const [old, piece] = [olds.take(length), news.take(length)]
      // A letter can happen to be the character that stands for a marker or a node.
      if (old.family === piece.family) steps.push({ old, new: piece })
      else steps.push({ old }, { new: piece })
    }
    replace(tree, olds.takeUpTo(hunk.oldTo), news.takeUpTo(hunk.to), steps)
  }
  return steps
}
