import type { Node } from '@tiptap/pm/model'
import type { Page } from '../schema/page.ts'
import { isCell, isEmptyParagraph, isTable } from '../schema/traits.ts'
import { type Block, blocksOf, childBlocks, extentOf, hull, isContainer, leavesOf } from './blocks.ts'
import { diffInline } from './diff-inline.ts'
import { groupUnpaired, type Unpaired } from './moves.ts'
import { type Pair, pairBlocks, pairColumns } from './pairing.ts'
import { type Difference, Group, type Part, Recorder } from './recorder.ts'
import { wordEdits } from './sequences.ts'

/** What the blocks being compared are inside. */
interface Scope {
  /** The change of the container's own markup: its tags, and what stands between its children. The page has none. */
  frame?: Group
  /** The change that all markup in here depends on, such as a wrap. Only plain words are changes of their own then. */
  enclosing?: Group
  /** In a table: which of its columns are which. */
  columns?: Pair[]
}

/** The blocks of one side, where their container ends in the text, and where its content starts in the document. */
interface Side {
  blocks: Block[]
  end: number
  pos: number
}

const whole = (before: string, insert: string) => [{ from: 0, to: before.length, insert }]

const isInOrder = (parent: Block, blocks: Block[]): boolean =>
  blocks.every(({ from, to }, index) => from >= (blocks[index - 1]?.to ?? parent.from) && to <= parent.to)

/** What a new child has to be written with to fit into a container: its form, and the markers before its content. */
function layoutOf(block: Block, text: string): string {
  let first = block
  while (first.origin.children.length) first = childBlocks(first)[0]
  const line = text.slice(text.lastIndexOf('\n', first.from - 1) + 1, first.from)
  const { source } = block.origin
  return `${source.type} ${/^[\s>*+\-\d.)]*/.exec(line)![0].replace(/\d/g, '0')}`
}

/** A comparison key for the containers in some blocks, and how many leaves each holds. */
const skeletonOf = (nodes: readonly Node[]): string =>
  nodes
    .filter((node) => !isEmptyParagraph(node))
    .map((node) =>
      node.isTextblock || node.isLeaf
        ? '.'
        : `${node.type.name}${JSON.stringify(node.attrs)}(${skeletonOf(node.children)})`,
    )
    .join('')

/** Compares two pages block by block, and has the recorder walk their texts in step. */
class BlockDiff {
  readonly #recorder: Recorder
  readonly #runs: Unpaired[][] = []

  constructor(before: string, after: string) {
    this.#recorder = new Recorder(before, after)
  }

  finish(): Difference[] {
    groupUnpaired(this.#runs)
    return this.#recorder.finish()
  }

  /** Compares two lists of siblings. It gives the first change that removes or inserts one. */
  siblings(old: Side, side: Side, scope: Scope, given?: Pair[]): Group | undefined {
    const recorder = this.#recorder
    const [olds, news] = [old.blocks, side.blocks]
    const pairs = given ?? pairBlocks(olds, news, recorder.before, recorder.after)
    let first: Group | undefined
    let done = { oldTo: 0, to: 0 }
    for (const pair of [...pairs, undefined]) {
      const [oldFrom, from] = pair ? [pair.oldFrom, pair.from] : [olds.length, news.length]
      if (oldFrom > done.oldTo || from > done.to) {
        const run = this.#unpaired(old, side, { oldFrom: done.oldTo, oldTo: oldFrom, from: done.to, to: from }, scope)
        first ??= run
      }
      const [oldTo, to] = pair ? [olds[oldFrom].from, news[from].from] : [old.end, side.end]
      recorder.advance(oldTo, to, scope.frame ?? new Group(), wordEdits)
      if (pair) this.#paired(olds.slice(oldFrom, pair.oldTo), news.slice(from, pair.to), scope)
      done = pair ?? done
    }
    return first
  }

  /** Records blocks that were removed and inserted at one place. Each takes one gap along, so that the rest stay apart. */
  #unpaired(old: Side, side: Side, run: Pair, { frame, enclosing, columns }: Scope): Group {
    const recorder = this.#recorder
    const [removed, inserted] = [old.blocks.slice(run.oldFrom, run.oldTo), side.blocks.slice(run.from, run.to)]
    const posAfter = ({ blocks, pos }: Side, index: number): number => (index ? extentOf([blocks[index - 1]]).to : pos)
    const [oldPos, pos] = [posAfter(old, run.oldTo), posAfter(side, run.from)]
    const kind = columns && isCell((removed[0] ?? inserted[0]).node) ? 'column' : 'blocks'
    const all = [...removed, ...inserted].map((block, index): Unpaired => {
      const isOld = index < removed.length
      const part: Part = isOld
        ? { kind, before: extentOf([block]), after: { from: pos, to: pos } }
        : { kind, before: { from: oldPos, to: oldPos }, after: extentOf([block]) }
      return { block, isOld, part, group: enclosing ?? new Group() }
    })
    if (!enclosing) this.#runs.push(all)

    const isLast = run.oldTo === old.blocks.length
    const isOnly = isLast && !run.oldFrom
    if (isOnly) for (const { group } of all) group.join(all[0].group)
    if (isOnly && !(removed.length && inserted.length)) {
      // With no child on one side, nothing tells the container's markup from the gaps round its children.
      recorder.advance(old.end, side.end, all[0].group, wordEdits)
    } else {
      if (!isLast || isOnly)
        recorder.advance(old.blocks[run.oldFrom].from, side.blocks[run.from].from, frame ?? all[0].group, wordEdits)
      all.forEach(({ block, isOld, group }, index) => {
        const next = isOld ? old.blocks[run.oldFrom + index + 1] : side.blocks[run.from + index - removed.length + 1]
        const end = isLast ? block.to : next.from
        recorder.advance(isOld ? end : 0, isOld ? 0 : end, group, whole, block.node)
      })
    }
    for (const { group, part } of all) recorder.note(group, part)
    return all[0].group
  }

  #paired(olds: Block[], news: Block[], scope: Scope): void {
    const recorder = this.#recorder
    const [old, range] = [hull(olds), hull(news)]
    const [before, after] = recorder.peek(old.to, range.to)
    // The same source can mean something else in a container that has changed, as a cell does in a realigned table.
    const isSame = before === after && (!scope.frame || olds[0].node.eq(news[0].node))
    if (isSame) return recorder.advance(old.to, range.to, new Group(), whole)

    const outer = recorder.within
    recorder.within = { ...old, node: olds[0].node }
    const [a, b] = [olds[0], news[0]]
    const isOne = olds.length === 1 && news.length === 1
    const isSameType = isOne && a.node.type === b.node.type
    const extents = { before: extentOf(olds), after: extentOf(news) }
    const frame = scope.enclosing ?? new Group()
    const hasOwnChange = isSameType && !a.node.sameMarkup(b.node)
    let structural: Group | undefined

    if (hasOwnChange) recorder.note(frame, { kind: 'attributes', ...extents })
    if ([...olds, ...news].every(({ node }) => node.isTextblock)) {
      const isConverted = a.node.type !== b.node.type
      if (isConverted) recorder.note((structural = frame), { kind: 'structure', ...extents })
      const isEscapedAlike = !a.origin.phrasing === !b.origin.phrasing
      diffInline(recorder, olds, news, { frame, enclosing: isEscapedAlike ? scope.enclosing : frame })
    } else if (isSameType && [a, b].every((block) => isContainer(block) && isInOrder(block, childBlocks(block)))) {
      structural = this.#containers(a, b, frame, scope)
    } else if ([...olds, ...news].some(({ origin }) => origin.children.length)) {
      const [oldShape, shape] = [olds, news].map((blocks) => skeletonOf(blocks.map(({ node }) => node)))
      if (oldShape !== shape) recorder.note(frame, { kind: 'structure', ...extents })
      const sideOf = (blocks: Block[]): Side => ({ blocks: leavesOf(blocks), end: hull(blocks).to, pos: blocks[0].pos })
      this.siblings(sideOf(olds), sideOf(news), { frame, enclosing: frame })
      structural = frame
    } else {
      if (!isSameType || !a.node.content.eq(b.node.content))
        recorder.note((structural = frame), { kind: 'blocks', ...extents })
      recorder.advance(old.to, range.to, frame, wordEdits)
    }

    // Markup that changed with no change of meaning is the effect of something else: an item is renumbered because
    // one was added before it. A cell's alignment is spelled in its table's markup.
    const cause = isCell(a.node) ? scope.frame : hasOwnChange ? undefined : (structural ?? scope.frame)
    if (cause) frame.join(cause)
    recorder.within = outer
  }

  #containers(a: Block, b: Block, frame: Group, outer: Scope): Group | undefined {
    const { before, after } = this.#recorder
    const [old, side] = [a, b].map((block) => ({ blocks: childBlocks(block), end: block.to, pos: block.pos + 1 }))
    const isRow = a.node.type.spec.tableRole === 'row'
    const columns = isTable(a.node) ? pairColumns(a, b) : isRow ? outer.columns : undefined
    const hasNewColumns =
      isTable(a.node) && [a, b].some(({ node }) => columns && node.firstChild?.childCount !== columns.length)
    const isRelaid = old.blocks.length && side.blocks.length && layoutOf(a, before) !== layoutOf(b, after)
    const enclosing = outer.enclosing ?? (hasNewColumns || isRelaid ? frame : undefined)
    // A short row has no source for its last cells.
    const isWhole = [old, side].every(({ blocks }, n) => blocks.length === [a, b][n].node.childCount)
    return this.siblings(old, side, { frame, enclosing, columns }, isRow && isWhole ? columns : undefined)
  }
}

/** The differences between two pages. They may depend on one another: see `makeIndependent`. */
export function diffBlocks(before: Page, after: Page): Difference[] {
  const diff = new BlockDiff(before.text, after.text)
  const [old, side] = [before, after].map((page) => ({ blocks: blocksOf(page), end: page.text.length, pos: 0 }))
  diff.siblings(old, side, {})
  return diff.finish()
}
