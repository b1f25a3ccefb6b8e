import type { Paragraph, PhrasingContent, RootContent } from 'mdast'
import { sliceText } from './align.ts'
import { endOf, span, startOf } from './position.ts'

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
