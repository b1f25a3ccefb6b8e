import type { Range } from '@tiptap/core'
import type { Mark, Node } from '@tiptap/pm/model'
import { patternOf, problemWith, type Query } from './pattern.ts'
import { readerTextOf } from './reader-text.ts'

/** A match in the text of a block, or in an attribute. The range of the latter is that of its node or mark. */
export interface Match extends Range {
  /** What the expression found, with its groups. For an attribute, `input` is that attribute's text. */
  found: RegExpExecArray
  /** The attribute that it is in, as `alt` or `props.title`. */
  path?: string
  /** The mark that has the attribute, if the node at `from` does not. */
  mark?: Mark
  /** Whether it is in an address that is shown as text. That is found, but never replaced. */
  isAddress?: boolean
}

/** Stands for an inline node, or for each end of one that has content. */
const OBJECT = '\uFFFC'
const NONE: Match[] = []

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

/** The matches in a text that are not empty. None goes over an inline node, which a replacement would delete. */
function* search(pattern: RegExp, text: string): Generator<RegExpExecArray> {
  const first = (within: string, from: number) => ((pattern.lastIndex = from), pattern.exec(within))
  for (let at = 0, found; (found = first(text, at));) {
    const object = found[0].indexOf(OBJECT)
    const end = found.index + object
    if (object >= 0) found = first(text.slice(0, end), found.index)
    if (found?.[0]) yield found
    at = found ? found.index + found[0].length : end
    // From the middle of a surrogate pair the search would step back, and find the same empty match for ever.
    if (!found?.[0]) at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1
  }
}

/** Each stretch of a node's children that has one mark. `start` is the position of its content. */
function markedRanges(parent: Node, start: number): (Range & { mark: Mark })[] {
  const ranges: (Range & { mark: Mark })[] = []
  let open: typeof ranges = []
  parent.forEach((child, offset) => {
    const from = start + offset
    open = child.marks.map((mark) => {
      const range = open.find((each) => each.mark.eq(mark)) ?? { from, to: from, mark }
      if (range.from === from) ranges.push(range)
      return Object.assign(range, { to: from + child.nodeSize })
    })
    if (child.inlineContent) ranges.push(...markedRanges(child, from + 1))
  })
  return ranges
}

/** Whether a text is an address, or all of it but for the scheme that the parser adds. */
const showsAddress = (text: string, address: unknown): boolean =>
  typeof address === 'string' &&
  /[.:/]/.test(text) &&
  ['', 'http://', 'mailto:'].some((scheme) => scheme + text === address)

/** Makes a search of all that a reader sees, across marks. It remembers each block, so after an edit it reads only that one. */
export function createFinder(query: Query): (doc: Node) => Match[] {
  if (!query.text || problemWith(query)) return () => NONE
  const pattern = patternOf(query)
  const known = new WeakMap<Node, Match[]>()

  function inAttributes(owner: Node | Mark, place: Range & { mark?: Mark }): Match[] {
    return readerTextOf(owner).flatMap(([path, text]) => {
      const isAddress = /^\w+:\/\/\S+$/.test(text)
      return Array.from(search(pattern, text), (found) => ({ ...place, found, path, isAddress }))
    })
  }

  function inTextblock(block: Node): Match[] {
    const text = textOf(block)
    const marked = markedRanges(block, 0)
    const addresses = marked.filter(({ from, to, mark }) => showsAddress(text.slice(from, to), mark.attrs.href))
    const matches = marked.flatMap((range) => inAttributes(range.mark, range))
    block.descendants((node, from) => void matches.push(...inAttributes(node, { from, to: from + node.nodeSize })))
    for (const found of search(pattern, text)) {
      const [from, to] = [found.index, found.index + found[0].length]
      matches.push({ from, to, found, isAddress: addresses.some((address) => address.from < to && from < address.to) })
    }
    return matches.sort((a, b) => a.from - b.from)
  }

  function find(node: Node): Match[] {
    const remembered = known.get(node)
    if (remembered) return remembered
    const matches = node.isTextblock ? inTextblock(node) : []
    if (!node.isTextblock) {
      node.forEach((child, offset) => {
        for (const match of inAttributes(child, { from: offset, to: offset + child.nodeSize })) matches.push(match)
        for (const match of find(child))
          matches.push({ ...match, from: offset + 1 + match.from, to: offset + 1 + match.to })
      })
    }
    known.set(node, matches)
    return matches
  }
  return find
}
