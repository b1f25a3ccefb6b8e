import type { Info, State } from 'mdast-util-to-markdown'
import type { Callout } from '../../parser/nodes.ts'

/** Writes an emoji quote. A title of another level than three has its hashes after the emoji. */
export function callout(node: Callout, _: unknown, state: State, info: Info): string {
  const [first] = node.children
  const title = first?.type === 'heading' ? first : undefined
  const line = [node.icon]
  if (title && title.depth !== 3) line.push('#'.repeat(title.depth))
  if (title) line.push(state.containerPhrasing(title, info))
  const body = state.containerFlow({ ...node, children: node.children.slice(title ? 1 : 0) }, info)
  return state.indentLines(line.join(' ') + (body && `\n\n${body}`), (text, _index, blank) =>
    blank ? '>' : `> ${text}`,
  )
}
