import type { Node } from '@tiptap/pm/model'
import type { EditorState } from '@tiptap/pm/state'
import type { RootContent } from 'mdast'
import { align } from '../parser/align.ts'
import { nextLine } from '../parser/lines.ts'
import { childrenOf } from '../parser/nodes.ts'
import { endOf, indexAtOrBefore, startOf } from '../parser/position.ts'
import type { Origin } from '../schema/read-blocks.ts'
import { readLeaves } from '../schema/read-inline.ts'
import { settle } from '../schema/settle.ts'
import { diffText } from '../serializer/diff.ts'
import { currentPage } from './source.ts'

/** Inline content with one character for each position, and the offset in the source of each. */
interface Characters {
  text: string
  offsets: number[]
}

const EDGE = '\uFFFC'

function textOf(parent: Node): string {
  const inner = (node: Node): string =>
    node.type.name === 'softBreak' ? '\n' : node.isLeaf ? EDGE : EDGE + textOf(node) + EDGE
  return parent.children.map((node) => node.text ?? inner(node)).join('')
}

/** The offset in the source of each character of a literal text, and of its end. */
export function literalCharacters(value: string, source: RootContent, text: string): Characters {
  const [from, to] = [startOf(source), endOf(source)]
  const isFenced = /^(?:```|~~~|---)/.test(text.slice(from, from + 3)) && source.type !== 'inlineCode'
  const found = text.slice(from, to).indexOf(value.split('\n', 1)[0])
  return {
    text: value,
    offsets: align(value, text, isFenced ? Math.min(to, nextLine(text, from)) : from + Math.max(0, found), to, true),
  }
}

function phrasingCharacters(phrasing: RootContent[], node: Node, text: string): Characters {
  const all: Characters = { text: '', offsets: [] }
  let end = 0
  const add = (value: string, offsets: number[]): void => {
    all.text += value
    for (let index = 0; index < value.length; index++) all.offsets.push(offsets[index])
    end = offsets[value.length]
  }
  for (const { source, node: inline, text: value } of readLeaves(phrasing, text, node.type.schema)) {
    const [from, to] = [startOf(source), endOf(source)]
    if (inline?.isLeaf) add(EDGE, [from, to])
    else if (inline) {
      const inner = inline.type.spec.code
        ? literalCharacters(inline.textContent, source, text)
        : phrasingCharacters(childrenOf(source), inline, text)
      add(EDGE + inner.text + EDGE, [from, ...(inner.text ? inner.offsets : [from]), to])
    } else if (source.type === 'text')
      add(value.replace(/\r\n?/g, '\n'), align(value.replace(/\r\n?/g, '\n'), text, from, to))
    else add(value, literalCharacters(value, source, text).offsets)
  }
  all.offsets.push(end)
  return all
}

function charactersOf({ node, source, phrasing, text, from }: Origin): Characters {
  if (phrasing) return phrasing.length ? phrasingCharacters(phrasing, node, text) : { text: '', offsets: [from] }
  return literalCharacters(node.textContent, childrenOf(source)[0] ?? source, text)
}

/** Where an index into one text falls in another that is nearly the same. */
function translate(index: number, from: string, to: string): number {
  let shift = 0
  for (const edit of diffText(from, to)) {
    if (index <= edit.from) break
    if (index < edit.to) return edit.from + shift
    shift += edit.insert.length - (edit.to - edit.from)
  }
  return index + shift
}

/** A block of the editor's document, with its origin in the editor's Markdown. */
interface Placed {
  node: Node
  pos: number
  origin: Origin
  base: number
}

/** Pairs a parent's children with the origins that they were saved as. What is left out of the Markdown has none. */
function placeChildren(
  parent: Node,
  start: number,
  origins: readonly Origin[],
  baseAt: (index: number) => number,
): Placed[] {
  const placed: Placed[] = []
  parent.forEach((node, offset) => {
    const [settled] = settle(node, node.type.schema).nodes
    const origin = origins[placed.length]
    const isLeftOut = !settled || (settled.type.name === 'paragraph' && !settled.childCount)
    if (origin && !isLeftOut) placed.push({ node, pos: start + offset, origin, base: baseAt(placed.length) })
  })
  return placed
}

/** The innermost block that has a key at or before `value`, where children are in the order of their keys. */
function descend(state: EditorState, value: number, keyOf: (block: Placed) => number): Placed | undefined {
  const page = currentPage(state)
  let found: Placed | undefined
  let blocks = placeChildren(state.doc, 0, page.origins, (index) => page.bases[index])
  while (blocks.length) {
    const keys = blocks.map(keyOf)
    const isInOrder = keys.every((key, index) => !index || key >= keys[index - 1])
    // Blocks that were read from the values of JSON can stand in any order.
    const nearest = Math.max(...(isInOrder ? [] : keys.filter((key) => key <= value)))
    const { node, pos, origin, base } = (found =
      blocks[isInOrder ? indexAtOrBefore(keys, value) : Math.max(0, keys.indexOf(nearest))])
    blocks =
      node.inlineContent || node.type !== origin.node.type
        ? []
        : placeChildren(node, pos + 1, origin.children, () => base)
  }
  return found
}

/** The offset at which a block starts. One that the parser made up starts with its content. */
function startOfOrigin(origin: Origin): number {
  const isMadeUp = !origin.source.position || origin.source.position === origin.children[0]?.source.position
  return isMadeUp && origin.children.length ? startOfOrigin(origin.children[0]) : origin.from
}

/** The offset in an editor's Markdown that a position in its document stands for. */
export function offsetAt(state: EditorState, pos: number): number {
  const block = descend(state, pos, (each) => each.pos)
  if (!block) return 0
  const { node, origin, base } = block
  if (pos >= block.pos + node.nodeSize) return base + origin.to
  if (!node.inlineContent || !origin.node.inlineContent || pos <= block.pos) return base + origin.from
  const { text, offsets } = charactersOf(origin)
  return base + offsets[Math.min(text.length, translate(pos - block.pos - 1, textOf(node), text))]
}

/** The offset at which the block that ends at a position ends. `offsetAt` gives the start of the next one. */
export function blockEndAt(state: EditorState, pos: number): number {
  const block = descend(state, pos - 1, (each) => each.pos)
  return block ? block.base + block.origin.to : 0
}

/** The position in an editor's document that an offset in its Markdown stands for. In markup it is the nearest one. */
export function posAt(state: EditorState, offset: number): number {
  const block = descend(state, offset, ({ origin, base }) => base + startOfOrigin(origin))
  if (!block) return 0
  const { node, pos, origin, base } = block
  if (!node.inlineContent || !origin.node.inlineContent) return pos
  const { text, offsets } = charactersOf(origin)
  const index = offsets.findIndex((each) => base + each >= offset)
  return pos + 1 + Math.min(node.content.size, translate(index < 0 ? text.length : index, text, textOf(node)))
}
