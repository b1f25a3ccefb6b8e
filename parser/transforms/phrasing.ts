import type { Paragraph, PhrasingContent, RootContent } from 'mdast'
import { sliceText } from '../align.ts'
import { endOf, span, startOf } from '../position.ts'

/** Removes whitespace from both ends of some phrasing, as at the ends of a paragraph. */
export function trimPhrasing<Node extends RootContent>(nodes: Node[], source: string): Node[] {
  const result: RootContent[] = [...nodes]
  for (let first; (first = result[0])?.type === 'text' && /^[ \t\r\n]/.test(first.value);) {
    const from = first.value.search(/[^ \t\r\n]/)
    result.splice(0, 1, ...(from < 0 ? [] : [sliceText(first, source, from)]))
  }
  for (let last; (last = result.at(-1))?.type === 'text' && /[ \t\r\n]$/.test(last.value);) {
    const to = last.value.search(/(?<![ \t\r\n])[ \t\r\n]+$/)
    const kept = sliceText(last, source, 0, to)
    // Spaces before a newline are in the source but not in the value.
    kept.position = span(
      startOf(kept),
      startOf(kept) + source.slice(startOf(kept), endOf(kept)).replace(/(?<![ \t])[ \t]+$/, '').length,
    )
    result.splice(-1, 1, ...(to ? [kept] : []))
  }
  return result as Node[]
}

/** A paragraph of some phrasing, unless that is blank. */
export function paragraphOf(nodes: RootContent[], source: string): Paragraph[] {
  const children = trimPhrasing(nodes, source) as PhrasingContent[]
  while (children[0]?.type === 'break') children.shift()
  while (children.at(-1)?.type === 'break') children.pop()
  if (!children.length) return []
  return [{ type: 'paragraph', children, position: span(startOf(children[0]), endOf(children[children.length - 1])) }]
}

/** Moves the spaces inside the markers of loose emphasis outside. One that was there already is not doubled. */
export function moveSpacesOut(nodes: RootContent[], source: string): RootContent[] {
  // The inner node of `***a ***` is left to the outer one, which knows what stands beside them.
  if (
    nodes.length === 1 &&
    nodes[0].type === 'strong' &&
    /^(?:\*{3}|_{3})/.test(source.slice(startOf(nodes[0]), startOf(nodes[0]) + 3))
  )
    return nodes
  const result: RootContent[] = []
  const space = (at: number): RootContent => ({ type: 'text', value: ' ', position: span(at, at) })
  const isWord = (node: RootContent | undefined, edge: RegExp): boolean =>
    !!node && !(node.type === 'text' && edge.test(node.value))

  nodes.forEach((node, index) => {
    if (node.type !== 'strong' && node.type !== 'emphasis') return result.push(node)
    // `***a ***` is two nodes over one range.
    const [only] = node.children
    const inner = only?.type === 'strong' && startOf(only) === startOf(node) ? only : node
    const before = inner.children
    inner.children = trimPhrasing(before, source)
    const hadSpace = (edge: RootContent | undefined, pattern: RegExp): boolean =>
      edge?.type === 'text' && pattern.test(edge.value)
    if (hadSpace(before[0], /^[ \t]/) && isWord(result.at(-1), /\s$/)) result.push(space(startOf(node)))
    result.push(node)
    if (hadSpace(before.at(-1), /[ \t]$/) && isWord(nodes[index + 1], /^\s/)) result.push(space(endOf(node)))
  })
  return result
}
