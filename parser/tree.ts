import type { Root, RootContent } from 'mdast'
import type { Point } from 'unist'
import type { Grammar } from './grammar.ts'
import { PAGE } from './input.ts'
import { childrenOf, walk } from './nodes.ts'
import { endOf, indexAtOrBefore, mapPositions, span, startOf } from './position.ts'
import { parseSections } from './sections.ts'

function joinTexts(nodes: RootContent[]): RootContent[] {
  const joined: RootContent[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (node.type !== 'text' || last?.type !== 'text') joined.push(node)
    else
      joined[joined.length - 1] = {
        type: 'text',
        value: last.value + node.value,
        position: span(startOf(last), endOf(node)),
      }
  }
  return joined
}

/** Parses a page into one mdast tree, whose positions have lines and columns too. */
export function parseTree(text: string, grammar: Grammar, windowSize?: number): Root {
  const { sections, starts } = parseSections(text, { grammar, scope: PAGE, windowSize })
  const lineStarts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)]
  const point = (offset: number): Point => {
    const line = indexAtOrBefore(lineStarts, offset)
    return { line: line + 1, column: offset - lineStarts[line] + 1, offset }
  }

  const children = sections.flatMap(({ nodes }, index) => {
    for (const tree of nodes) {
      walk(tree, (node) => void ('children' in node && Object.assign(node, { children: joinTexts(childrenOf(node)) })))
    }
    mapPositions(nodes, (from, to) => ({ start: point(starts[index] + from), end: point(starts[index] + to) }))
    return nodes
  })
  return { type: 'root', children, position: { start: point(0), end: point(text.length) } }
}
