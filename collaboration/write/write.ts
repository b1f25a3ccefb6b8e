// Writes a document as the smallest change of the sequence. A split adds a marker and a join hides one. A wrap, a lift, a
// move and a change of type only set properties. So none of them deletes or copies a letter.
import type { Node } from '@tiptap/pm/model'
import { holdsCells, isList, isTable } from '../../schema/traits.ts'
import type { Block } from '../read/block.ts'
import type { Tree } from '../read/tree.ts'
import { EDGE, type Id, idBefore, keyOf, refTo } from '../sequence/characters.ts'
import type { Edit } from '../sequence/edit.ts'
import { markupEntries, VOID } from '../sequence/markup.ts'
import { type Container, HERE, type Segment } from '../sequence/sequence.ts'
import { PlanWriter } from './apply.ts'
import { writeColumns } from './columns.ts'
import { matchContainers, planLeaves } from './match.ts'
import { type Branch, type Leaf, outline } from './outline.ts'
import { stepsBetween } from './pieces.ts'

/** What is known of how the writer made an edit. */
export interface Hint {
  /** The caret after it. */
  caret?: number
  /** The selection that was typed over, as positions in the document before it. */
  replaced?: { from: number; to: number }
}

/** A block and its new node, whose children are the same but for `head` at the start and `tail` at the end. */
interface Level {
  block: Block
  node: Node
  head: number
  tail: number
}

/** The path from the page to the innermost block that holds all that has changed. */
function changedPath(block: Block, node: Node): Level[] {
  const [olds, news] = [block.children, node.isTextblock ? [] : node.children]
  const most = Math.min(olds.length, news.length)
  let [head, tail] = [0, 0]
  while (head < most && olds[head].node === news[head]) head++
  while (head + tail < most && olds[olds.length - 1 - tail].node === news[news.length - 1 - tail]) tail++
  const isOne = olds.length === head + tail + 1 && news.length === olds.length && olds[head].node.sameMarkup(news[head])
  return [{ block, node, head, tail }, ...(isOne ? changedPath(olds[head], news[head]) : [])]
}

function leavesOf(block: Block): Block[] {
  return block.segments ? [block] : block.void ? [block.void] : block.children.flatMap(leavesOf)
}

function writeMarkup(edit: Edit, id: Id, node: Node): void {
  for (const entry of markupEntries(node, edit.sequence.properties.of(id))) edit.set(id, ...entry)
}

/** Sets the properties of a leaf's markers, and returns those markers. */
function writeMarkers(edit: Edit, leaf: Leaf): Segment[] {
  const { sequence } = edit
  const joined = leaf.same?.segments!.slice(1).filter((segment) => !sequence.isEmpty(segment)) ?? leaf.joined
  const segments = [leaf.marker!, ...joined].map((id) => sequence.segmentAt(id))
  const [marker] = segments
  edit.set(marker, 'hidden', null)
  if (leaf.isVoid) edit.set(marker, 'type', VOID)
  else writeMarkup(edit, marker, leaf.node)
  segments.slice(1).forEach((segment, index) => edit.set(segment, 'hidden', refTo(segments[index].end, segment)))
  return segments
}

/** Gives the containers that wrap old blocks their edges. */
function addEdges(edit: Edit, branches: readonly Branch[]): void {
  const { sequence } = edit
  for (const branch of branches.filter(({ isNew }) => isNew)) {
    const { first, last } = branch
    branch.container ??= sequence.containerAt(keyOf(edit.insert(idBefore(sequence.doc, first.marker!), EDGE)))
    if (!branch.isClosed) edit.insert(sequence.segmentAt(last.joined.at(-1) ?? last.marker!).end, EDGE)
  }
}

function writeContainers(tree: Tree, edit: Edit, branches: Branch[], olds: Block[], outer: Container | null): void {
  const columns = new Map<Container | undefined, Set<string>>()
  const gone = new Set<Container>()
  for (const leaf of olds) {
    for (let block = leaf.parent; block && block.container !== outer; block = block.parent) {
      if (block.container && holdsCells(block.node)) gone.add(block.container)
      const table = block.parent?.parent?.container
      if (block.column) columns.set(table, (columns.get(table) ?? new Set<string>()).add(block.column))
    }
  }
  for (const { node, previous, parent, container } of branches) {
    const holder = parent?.container ?? outer
    gone.delete(container!)
    if (
      !tree.sequence.valueOf(container!, 'type') ||
      !tree.markup.nodeOf(tree.sequence.properties.of(container!)).sameMarkup(node)
    )
      writeMarkup(edit, container!, node)
    edit.set(container!, 'parent', holder && refTo(holder, container!))
    edit.set(container!, 'apart', isList(node) && previous?.type === node.type ? 'true' : null)
    edit.set(container!, 'hidden', null)
  }
  for (const table of branches) if (isTable(table.node)) writeColumns(edit, table, columns.get(table.container) ?? [])
  for (const container of gone) edit.set(container, 'hidden', 'true')
}

/** Makes the old leaves `olds` the children `from`–`to` of a node, which stands for the container `outer`. */
function writeBlocks(tree: Tree, edit: Edit, olds: Block[], outer: Block, node: Node, from: number, to: number): void {
  const { sequence } = tree
  const start = olds.length ? sequence.order[sequence.order.indexOf(olds[0].segments![0]) - 1] : sequence.head
  const { leaves, branches } = outline(node, from, to)
  const plan = planLeaves(tree, olds, leaves)
  const around: Container[] = []
  for (let block: Block | undefined = outer; block?.container; block = block.parent) around.push(block.container)
  matchContainers(tree, leaves, around)

  const depth = olds.length ? sequence.pathOf(olds[0].segments![0]).length - around.length : 0
  new PlanWriter(tree, edit, start, depth).apply(plan)
  sequence.catchUp()
  addEdges(edit, branches)
  const parents = new Map<Segment, Container | null>()
  let previous = start
  for (const leaf of leaves) {
    const segments = writeMarkers(edit, leaf)
    parents.set(segments[0], leaf.path.at(-1)?.container ?? outer.container ?? null)
    if (!olds.length) edit.set(segments[0], 'place', HERE)
    for (const segment of segments) {
      if (leaf.isMoved) edit.move(segment, previous)
      previous = segment
    }
  }
  edit.setParents(
    parents,
    new Set(leaves.flatMap(({ isSplit, marker }) => (isSplit ? sequence.segmentAt(marker!) : []))),
  )
  writeContainers(tree, edit, branches, olds, outer.container ?? null)
}

function writeText(tree: Tree, edit: Edit, { block, node }: Level, doc: Node, { caret, replaced }: Hint): void {
  const $caret = caret === undefined ? undefined : doc.resolve(caret)
  let depth = $caret?.depth ?? 0
  while (depth && $caret!.node(depth) !== node) depth--
  const start = depth ? $caret!.start(depth) : undefined
  const hint =
    start === undefined
      ? {}
      : { caret: caret! - start, replaced: replaced && { from: replaced.from - start, to: replaced.to - start } }
  const leaf: Leaf = { node, isVoid: false, path: [], marker: block.segments![0], joined: [] }
  new PlanWriter(tree, edit, block.segments![0]).apply(stepsBetween(tree, [block], [leaf], hint))
  tree.sequence.catchUp()
  writeMarkers(edit, leaf)
}

/** Compares the whole page. That also writes down all that the reader had to mend. */
export function writePage(tree: Tree, edit: Edit, doc: Node): void {
  const olds = tree.sections.flatMap(({ leaves }) => leaves)
  writeBlocks(tree, edit, olds, tree.root, doc, 0, doc.childCount)
}

/** Compares only the part of the page whose nodes are not the tree's own. The tree has to be up to date. */
export function writeChange(tree: Tree, edit: Edit, doc: Node, hint: Hint): void {
  const path = changedPath(tree.root, doc)
  const inner = path[path.length - 1]
  if (inner.block.segments && inner.node.isTextblock) return writeText(tree, edit, inner, doc, hint)

  // The blocks beside the change are included: they tell where new ones go, and whether two lists stay apart.
  const windowOf = ({ block, node, head, tail }: Level): [Block[], number, number] => {
    const [from, skipped] = [Math.max(0, head - 1), Math.max(0, tail - 1)]
    return [block.children.slice(from, block.children.length - skipped), from, node.childCount - skipped]
  }
  const isMended = (block: Block): boolean => tree.sectionOf(block)?.isMended ?? true
  if (tree.isMended || (path[1] ? [path[1].block] : windowOf(path[0])[0]).some(isMended))
    return writePage(tree, edit, doc)
  // Columns are named for a whole table at once.
  const level = path.findLast(
    ({ block, node }) => block.children.length && node.childCount && !node.isTextblock && !holdsCells(node),
  )!
  const [blocks, from, to] = windowOf(level)
  if (level === path[0] && blocks.some(isMended)) return writePage(tree, edit, doc)
  writeBlocks(tree, edit, blocks.flatMap(leavesOf), level.block, level.node, from, to)
}
