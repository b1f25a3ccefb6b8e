import type { List, ListItem } from 'mdast'
import type { Info, State } from 'mdast-util-to-markdown'
import { asVerbatim } from './verbatim.ts'

/** Writes a list whose items have their markers already. */
export function list(node: List, _: unknown, state: State, info: Info): string {
  return state.containerFlow(node, info)
}

/** Writes an item with a dash, which its list then changes for its own marker. */
export function listItem(node: ListItem, _: unknown, state: State, info: Info): string {
  const box = typeof node.checked === 'boolean' ? `[${node.checked ? 'x' : ' '}] ` : ''
  const content = box + state.containerFlow(node, info)
  // A list under a box with no text stays tight.
  const lines = box && !asVerbatim(node.children[0]) ? content.replace(/^(.{4})\n\n(?=[-*+] |1[.)] )/, '$1\n') : content
  return lines ? state.indentLines(lines, (line, index, blank) => (index ? (blank ? '' : '  ') : '- ') + line) : '-'
}
