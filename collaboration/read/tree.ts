import { Fragment, type Node } from '@tiptap/pm/model'
import { holdsCells, isCell, isList, isTable } from '../../schema/traits.ts'
import { keyOf, resolveRef } from '../sequence/characters.ts'
import { type Markup, typeNameOf, VOID } from '../sequence/markup.ts'
import type { Container, Segment, Sequence } from '../sequence/sequence.ts'
import { type Block, blockOf, isBlank, withChildren } from './block.ts'
import { readInline } from './inline.ts'
import { mendContainer, mendPage, mendTopLevel } from './mend.ts'
import { evenRows, removedColumn } from './table.ts'

/** The segments of one top-level block. It is the unit that is read again when blocks come, go or change their kind. */
export interface Section {
  segments: Segment[]
  /** The segment after it, which decided that it ends here. */
  next?: Segment
  /** The blocks of its markers, in the order of the sequence. */
  leaves: Block[]
  /** One block, unless it had to be mended. */
  blocks: Block[]
  isMended: boolean
  /** Whether one of its segments has changed. */
  isStale: boolean
}

interface Leaf {
  segments: Segment[]
  path: Container[]
}

function sameItems<Item>(items: readonly Item[], others: readonly Item[], from = 0): boolean {
  for (let index = 0; index < items.length; index++) if (items[index] !== others[from + index]) return false
  return true
}

/** Builds the document from a sequence, and keeps it up to date. */
export class Tree {
  readonly sequence: Sequence
  readonly markup: Markup
  root: Block
  sections: Section[] = []
  /** Whether the top level had to be mended, so that `root`'s children are not just the sections' blocks. */
  isMended = false
  #order?: readonly Segment[]
  #sections = new Map<Segment, Section>()
  #leaves = new Map<Segment, Block>()

  constructor(sequence: Sequence, markup: Markup) {
    this.sequence = sequence
    this.markup = markup
    this.root = blockOf(markup.schema.topNodeType.create(), [])
  }

  /**
   * The document as it is now. It is always valid.
   *
   * @throws A `CollaborationError` if it has a node or mark that the schema lacks.
   */
  read(): Node {
    const { sequence } = this
    sequence.catchUp()
    if (sequence.isRestructured || ![...sequence.changed].every((segment) => this.#readContent(segment))) {
      sequence.isRestructured = true
      this.#readSections()
    }
    sequence.changed.clear()
    sequence.isRestructured = false
    return this.root.node
  }

  /** The first top-level blocks, up to about this size, without reading the rest. */
  readStart(size: number): Node[] {
    this.sequence.catchUp()
    const { order } = this.sequence
    const nodes: Node[] = []
    for (let at = 0; at < order.length && size > 0;) {
      const { segments, blocks } = this.#readSection(order, at)
      at += segments.length
      for (const { node } of blocks) size -= nodes[nodes.push(node) - 1].nodeSize
    }
    return nodes
  }

  /** Takes on the nodes of an equal document, so that later comparisons succeed by identity. Returns whether it is equal. */
  adopt(node: Node, block = this.root): boolean {
    if (block.node === node) return true
    const isEqual = block.children.length
      ? (block === this.root || block.node.sameMarkup(node)) &&
        block.children.length === node.childCount &&
        block.children.every((child, index) => this.adopt(node.children[index], child))
      : block.node.eq(node)
    if (isEqual) block.node = node
    return isEqual
  }

  /** The block that a segment was read into. */
  leafOf(segment: Segment): Block | undefined {
    return this.#leaves.get(segment)
  }

  /** For the block of a `VOID` marker: the container that it keeps on the page. */
  emptyContainerOf(leaf: Block): Block | undefined {
    return leaf.parent?.void === leaf ? leaf.parent : undefined
  }

  /** The section that a top-level block was read from. */
  sectionOf(block: Block): Section | undefined {
    const segment = block.segments?.[0] ?? block.void?.segments?.[0]
    if (segment) return this.#sections.get(segment)
    for (const child of block.children) {
      const section = this.sectionOf(child)
      if (section) return section
    }
  }

  /** Reads a segment of which only the content has changed. Returns `false` if that may change the blocks. */
  #readContent(segment: Segment): boolean {
    const leaf = this.#leaves.get(segment)
    if (!leaf?.parent || this.isMended || this.#sections.get(segment)?.isMended) return false
    if (this.sequence.valueOf(segment, 'hidden') !== null) return false
    let { node } = this.#readLeaf(leaf.segments!)
    if (node.type !== leaf.node.type) return false
    for (let block: Block | undefined = leaf; block; block = block.parent) {
      block.node = node
      const { parent }: Block = block
      if (parent) node = parent.node.copy(parent.node.content.replaceChild(parent.children.indexOf(block), node))
    }
    return true
  }

  /** The range of sections that may have changed. A section's end depends on the start of the next one. */
  #staleRange(order: readonly Segment[]): [from: number, to: number] {
    const { sections, sequence } = this
    for (const segment of sequence.changed) {
      const section = this.#sections.get(segment)
      if (section) section.isStale = true
    }
    // The sequence keeps its array for as long as no block is moved.
    if (order !== this.#order || this.isMended) return [0, sections.length]
    const from = sections.findIndex(({ isStale }) => isStale)
    return [Math.max(0, from - 1), sections.findLastIndex(({ isStale }) => isStale) + 1]
  }

  #readSections(): void {
    const { order, changed } = this.sequence
    const [from, to] = this.#staleRange(order)
    let sections = this.sections.slice(0, from)
    for (let at = from && order.indexOf(this.sections[from].segments[0]); at < order.length;) {
      const old = this.#sections.get(order[at])
      const isKept =
        old &&
        !this.isMended &&
        !old.isStale &&
        !changed.has(old.next!) &&
        old.next === order[at + old.segments.length] &&
        sameItems(old.segments, order, at)
      if (isKept && old === this.sections[to]) {
        sections = sections.concat(this.sections.slice(to))
        break
      }
      const section = isKept ? old : this.#readSection(order, at)
      sections.push(section)
      at += section.segments.length
    }
    this.sections = sections
    this.#order = order
    const blocks: Block[] = []
    for (const section of sections) for (const block of section.blocks) blocks.push(block)
    const { root } = this
    const content = (): Fragment => Fragment.fromArray(root.children.map(({ node }) => node))
    root.children = blocks
    root.node = root.node.copy(content())
    this.isMended = !root.node.type.validContent(root.node.content)
    if (this.isMended) {
      root.children = mendPage(root.node, blocks)
      root.node = root.node.copy(content())
    }
    for (const child of root.children) {
      child.parent = root
      if (this.isMended) this.#noteLeaf(child)
    }
  }

  #noteLeaf(leaf: Block): void {
    for (const segment of leaf.segments ?? []) this.#leaves.set(segment, leaf)
  }

  #readSection(order: readonly Segment[], start: number): Section {
    const { sequence } = this
    const leaves: Leaf[] = []
    /** The `END`s to which a marker can be joined here. */
    let ends = new Set<string>()
    let at = start
    for (; at < order.length; at++) {
      const segment = order[at]
      const hidden = segment === sequence.head ? 'true' : sequence.valueOf(segment, 'hidden')
      const isJoined = hidden !== null && ends.has(resolveRef(hidden, segment))
      if (hidden !== null && sequence.isEmpty(segment)) {
        if (isJoined) ends.add(keyOf(segment.end))
        leaves.at(-1)?.segments.push(segment)
        continue
      }
      ends = new Set([keyOf(segment.end)])
      if (isJoined) {
        leaves[leaves.length - 1].segments.push(segment)
        continue
      }
      const path = this.#pathOf(segment)
      if (leaves.length && !this.#continues(leaves[leaves.length - 1].path[0], path[0])) break
      leaves.push({ segments: [segment], path })
    }
    const section: Section = {
      segments: order.slice(start, at),
      next: order[at],
      leaves: [],
      blocks: [],
      isMended: false,
      isStale: false,
    }
    const blocks = this.#nest(leaves, 0, section).filter((block) => !this.#isVoid(block))
    section.blocks = blocks.flatMap(mendTopLevel)
    section.isMended ||= section.blocks.length !== 1 || section.blocks[0] !== blocks[0]
    for (const segment of section.segments) this.#sections.set(segment, section)
    for (const segment of section.segments) this.#leaves.delete(segment)
    for (const leaf of [...section.leaves, ...section.blocks]) this.#noteLeaf(leaf)
    return section
  }

  #pathOf(segment: Segment): Container[] {
    const path = this.sequence.pathOf(segment)
    for (const container of path) container.readers.add(segment)
    // A container has no type until its log entry has arrived.
    return path.filter((container) => this.sequence.valueOf(container, 'type'))
  }

  #nodeOf(container: Container): Node {
    return this.markup.nodeOf(this.sequence.properties.of(container))
  }

  /** Whether two neighbours are shown as one container. Lists that meet in a merge are, unless a writer kept them `apart`. */
  #continues(before: Container | undefined, container: Container | undefined): boolean {
    if (!before || !container) return false
    if (before === container) return true
    const [first, second] = [this.#nodeOf(before), this.#nodeOf(container)]
    return isList(first) && first.type === second.type && !this.sequence.valueOf(container, 'apart')
  }

  #isVoid({ segments }: Block): boolean {
    return !!segments && typeNameOf(this.sequence.properties.of(segments[0])) === VOID
  }

  #nest(leaves: readonly Leaf[], depth: number, section: Section): Block[] {
    const blocks: Block[] = []
    for (let from = 0, to = 1; from < leaves.length; from = to++) {
      const container = leaves[from].path[depth]
      if (!container) {
        const leaf = this.#keptLeaf(leaves[from].segments) ?? this.#readLeaf(leaves[from].segments)
        leaf.parent = undefined
        section.leaves.push(leaf)
        blocks.push(leaf)
        continue
      }
      for (; to < leaves.length && this.#continues(leaves[to - 1].path[depth], leaves[to].path[depth]); to++)
        section.isMended ||= leaves[to].path[depth] !== container
      blocks.push(...this.#contain(container, this.#nest(leaves.slice(from, to), depth + 1, section), section))
    }
    return blocks
  }

  #contain(container: Container, given: Block[], section: Section): Block[] {
    const valueOf = (key: string): string | null => this.sequence.valueOf(container, key)
    const node = this.#nodeOf(container)
    const like = { node, container, column: isCell(node) ? valueOf('column') : undefined }
    let children = given.filter((child) => !this.#isVoid(child))
    if (given.length === 1 && !children.length && node.type.contentMatch.validEnd)
      return [(given[0].parent = blockOf(node, children, { ...like, void: given[0] }))]
    const isGrid = isTable(node) && !valueOf('uneven') && children.every((row) => holdsCells(row.node))
    if (isGrid) children = evenRows(children, (column) => !!valueOf(removedColumn(column)))
    const block = withChildren(like, children)
    // A deleted row would otherwise come back for the empty cell of a column that was added meanwhile.
    const isGone = !!valueOf('hidden') && isBlank(block.node)
    const isValid = node.type.validContent(block.node.content)
    section.isMended ||= isGone || !isValid || children.length !== given.length || !sameItems(children, given)
    if (isGone) return []
    return isValid ? [block] : mendContainer(like, children)
  }

  #keptLeaf(segments: Segment[]): Block | undefined {
    const leaf = this.#leaves.get(segments[0])
    const isSame = leaf?.segments?.length === segments.length && sameItems(segments, leaf.segments)
    const wasMended = this.isMended || this.#sections.get(segments[0])?.isMended
    return isSame && !wasMended && !segments.some((segment) => this.sequence.changed.has(segment)) ? leaf : undefined
  }

  #readLeaf(segments: Segment[]): Block {
    const { sequence, markup } = this
    const props = sequence.properties.of(segments[0])
    const paragraph = (): Node => markup.schema.nodes.paragraph.create()
    const runs = segments.flatMap((segment) => sequence.runsOf(segment))
    const fill = (empty: Node): Node => empty.type.create(empty.attrs, readInline(runs, empty.type, markup))
    const node = typeNameOf(props) === VOID ? paragraph() : fill(markup.nodeOf(props))
    // One writer may have added an image to what another made code.
    return blockOf(node.type.validContent(node.content) ? node : fill(paragraph()), [], { segments })
  }
}
