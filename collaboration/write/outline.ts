import type { Node } from '@tiptap/pm/model'
import type { Block } from '../read/block.ts'
import type { Id } from '../sequence/characters.ts'
import type { Container, Segment } from '../sequence/sequence.ts'

/** A container of the document that is being written. */
export interface Branch {
  node: Node
  /** The node before it in its parent. */
  previous?: Node
  parent?: Branch
  branches: Branch[]
  /** The first and the last of the leaves within it, and how many they are. */
  first: Leaf
  last: Leaf
  size: number
  /** What stands for it in the sequence, once that is found or made. */
  container?: Container
  isNew: boolean
  isClosed: boolean
}

/** A block of that document which holds no blocks, or the stand-in for the children of an empty container. */
export interface Leaf {
  node: Node
  isVoid: boolean
  /** The containers round it, outermost first. */
  path: Branch[]
  /** The old block with the same content. */
  same?: Block
  isMoved?: boolean
  /** Whether it is new, and starts within an old block. */
  isSplit?: boolean
  /** Its marker, and the old markers whose letters it holds too. */
  marker?: Id
  joined: Segment[]
}

/** Some sibling blocks as lists of their leaves and containers, in document order. */
export function outline(parent: Node, from: number, to: number): { leaves: Leaf[]; branches: Branch[] } {
  const leaves: Leaf[] = []
  const branches: Branch[] = []
  const visit = (node: Node, previous: Node | undefined, path: Branch[]): void => {
    if (node.isTextblock || node.isLeaf) return void leaves.push({ node, isVoid: false, path, joined: [] })
    const start = leaves.length
    // Its leaves are filled in below.
    const branch = {
      node,
      previous,
      parent: path.at(-1),
      branches: [],
      isNew: true,
      isClosed: false,
    } as unknown as Branch
    branch.parent?.branches.push(branch)
    branches.push(branch)
    const inner = [...path, branch]
    node.children.forEach((child, index) => visit(child, node.children[index - 1], inner))
    if (!node.childCount) leaves.push({ node, isVoid: true, path: inner, joined: [] })
    Object.assign(branch, { first: leaves[start], last: leaves.at(-1), size: leaves.length - start })
  }
  for (let index = from; index < to; index++) visit(parent.children[index], parent.children[index - 1], [])
  return { leaves, branches }
}
