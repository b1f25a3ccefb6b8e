import type { Code, Parent, RootContent } from 'mdast'
import { BLANK_LINE } from '../../parser/lines.ts'
import { endOf, span, startOf } from '../../parser/position.ts'

/** Fences on adjacent lines. */
interface CodeTabsNode extends Parent {
  type: 'codeTabs'
  children: Code[]
}

declare module 'mdast' {
  interface BlockContentMap {
    codeTabs: CodeTabsNode
  }
  interface RootContentMap {
    codeTabs: CodeTabsNode
  }
}

/** Groups consecutive fences that have no blank line between them. */
export function groupCodeTabs(nodes: RootContent[], source: string): RootContent[] {
  const result: RootContent[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    const follows = node.type === 'code' && (last?.type === 'code' || last?.type === 'codeTabs')
    if (!follows || BLANK_LINE.test(source.slice(endOf(last) - 1, startOf(node)))) {
      result.push(node)
      continue
    }
    const children = last.type === 'code' ? [last] : last.children
    children.push(node)
    result[result.length - 1] = { type: 'codeTabs', children, position: span(startOf(last), endOf(node)) }
  }
  return result
}
