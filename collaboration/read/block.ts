import { Fragment, type Node } from '@tiptap/pm/model'
import type { Container, Segment } from '../sequence/sequence.ts'

/** A block node of the document, with what it was read from. One that mending added was read from nothing. */
export interface Block {
  node: Node
  children: Block[]
  parent?: Block
  /** For a block that holds no blocks: its marker, and those that are joined to it or hidden after it. */
  segments?: Segment[]
  container?: Container
  /** For a container with no children: the block of its `VOID` marker. */
  void?: Block
  /** For a cell: the id of its column. */
  column?: string | null
}

/** A block with every field, since loops over a long page are several times slower if the objects differ in shape. */
export function blockOf(node: Node, children: Block[], from: Partial<Block> = {}): Block {
  const { segments, container, column } = from
  return { node, children, parent: undefined, segments, container, void: from.void, column }
}

/** A container with the type and attributes of `like`, and these children. */
export function withChildren(like: Omit<Block, 'children'>, children: Block[]): Block {
  const node = like.node.copy(Fragment.fromArray(children.map((child) => child.node)))
  const block = blockOf(node, children, like)
  for (const child of children) child.parent = block
  return block
}

/** The block of a node that is not in the sequence. */
export function madeUp(node: Node): Block {
  return withChildren({ node }, node.isTextblock ? [] : node.children.map(madeUp))
}

/** Whether a node holds nothing but empty textblocks. */
export function isBlank(node: Node): boolean {
  return node.isTextblock ? !node.content.size : !!node.childCount && node.children.every(isBlank)
}
