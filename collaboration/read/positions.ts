import { type Id, isIn } from '../sequence/characters.ts'
import type { Run } from '../sequence/runs.ts'
import type { Block } from './block.ts'
import { readInline } from './inline.ts'
import type { Tree } from './tree.ts'

function forEachRun({ sequence, markup }: Tree, leaf: Block, onRun: (run: Run, end: number) => void): void {
  const runs = leaf.segments!.flatMap((segment) => sequence.runsOf(segment))
  readInline(runs, leaf.node.type, markup, onRun)
}

/** The position before a block, unless mending has left it out. */
function startOf(tree: Tree, leaf: Block): number | undefined {
  let [pos, block] = [-1, leaf]
  for (; block.parent; block = block.parent) {
    const { children } = block.parent
    const index = children.indexOf(block)
    if (index < 0) return
    for (let at = 0; at < index; at++) pos += children[at].node.nodeSize
    pos++
  }
  return block === tree.root ? pos : undefined
}

/**
 * The character that a position of the tree's document comes after. It stands for the position whatever is edited.
 * Outside of text that is the marker of the next block.
 */
export function idAt(tree: Tree, pos: number): Id | undefined {
  let [block, offset] = [tree.root, pos]
  while (block.children.length) {
    let index = 0
    for (; index < block.children.length - 1 && offset >= block.children[index].node.nodeSize; index++)
      offset -= block.children[index].node.nodeSize
    block = block.children[index]
    offset--
  }
  if (!block.segments) return
  let found: Id = block.segments[0]
  forEachRun(tree, block, ({ client, clock, text }, end) => {
    const start = end - text.length
    if (text && start < offset) found = { client, clock: clock + Math.min(end, offset) - start - 1 }
  })
  return { client: found.client, clock: found.clock }
}

/** The position after a character, or where it was if it is deleted. For a block with no text it is the one before that. */
export function posOf(tree: Tree, id: Id): number | undefined {
  const { sequence } = tree
  if (!isIn(sequence.text, id)) return
  const segment = sequence.segmentAt(id)
  const leaf = tree.leafOf(segment)
  const start = leaf && startOf(tree, leaf)
  if (!leaf || start === undefined || !leaf.node.isTextblock) return start
  const segments = leaf.segments!
  const earlier = new Set(segments.slice(0, segments.indexOf(segment)).flatMap((each) => sequence.runsOf(each)))
  let offset = 0
  forEachRun(tree, leaf, (run, end) => {
    const index = id.clock - run.clock
    if (earlier.has(run)) offset = end
    else if (run.client === id.client && index >= 0 && index < run.length)
      offset = run.text ? end - run.length + index + 1 : end
  })
  return start + 1 + offset
}
