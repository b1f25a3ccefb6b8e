import type { Range } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { Transform } from '@tiptap/pm/transform'

const OBJECT = '\uFFFC'
const NONE: Range[] = []

/** A textblock's text with one character for each position, so that an index is an offset. */
function textOf(node: Node): string {
  let text = ''
  node.forEach((child) => {
    if (child.isText) text += child.text
    // So that a phrase is found in prose that was wrapped by hand.
    else if (child.isLeaf) text += child.type.name === 'softBreak' ? ' ' : OBJECT
    else text += OBJECT + textOf(child) + OBJECT
  })
  return text
}

/** Makes a search for literal text, across marks. It remembers each block, so after an edit it reads only that one. */
export function createFinder(query: string, matchCase: boolean): (doc: Node) => Range[] {
  if (!query || query.includes(OBJECT)) return () => NONE
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '[ \u00A0]')
  const pattern = new RegExp(literal, matchCase ? 'gu' : 'giu')
  const known = new WeakMap<Node, Range[]>()

  function find(node: Node): Range[] {
    const remembered = known.get(node)
    if (remembered) return remembered
    const found: Range[] = []
    if (node.isTextblock) {
      for (const { index, 0: text } of textOf(node).matchAll(pattern))
        found.push({ from: index, to: index + text.length })
    } else {
      node.forEach((child, offset) => {
        for (const { from, to } of find(child)) found.push({ from: offset + 1 + from, to: offset + 1 + to })
      })
    }
    known.set(node, found)
    return found
  }
  return find
}

/** Changes only the characters that differ, so that the rest keep their marks. */
function replaceOne(tr: Transform, { from, to }: Range, text: string): void {
  const old = tr.doc.textBetween(from, to, undefined, ' ')
  const shorter = Math.min(old.length, text.length)
  let start = 0
  while (start < shorter && old[start] === text[start]) start++
  let end = 0
  while (start + end < shorter && old.at(-1 - end) === text.at(-1 - end)) end++
  const added = text.slice(start, text.length - end)
  const marks = tr.doc.nodeAt(Math.min(from + start, to - 1))?.marks
  tr.replaceWith(from + start, to - end, added ? tr.doc.type.schema.text(added, marks) : [])
}

/** Each step holds a copy of its parent's list of children, so past this many the steps are made one. */
const MOST_STEPS = 200

/** A node with its matches replaced. `start` is the position of its content. */
function replaced(node: Node, start: number, matches: Range[], text: string): Node {
  if (node.isTextblock) {
    const scratch = new Transform(node)
    for (const { from, to } of matches.toReversed()) replaceOne(scratch, { from: from - start, to: to - start }, text)
    return scratch.doc
  }
  const children: Node[] = []
  let next = 0
  node.forEach((child, offset) => {
    const first = next
    while (next < matches.length && matches[next].from < start + offset + child.nodeSize) next++
    children.push(next > first ? replaced(child, start + offset + 1, matches.slice(first, next), text) : child)
  })
  return node.type.create(node.attrs, children, node.marks)
}

/** Replaces matches, which are in the order of the page, with literal text. */
export function replaceMatches(tr: Transform, matches: Range[], text: string): void {
  if (matches.length > MOST_STEPS) tr.replaceWith(0, tr.doc.content.size, replaced(tr.doc, 0, matches, text).content)
  else for (const match of matches.toReversed()) replaceOne(tr, match, text)
}
