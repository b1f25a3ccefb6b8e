import type { Node } from '@tiptap/pm/model'
import { tokensOf } from '../code-block/grammars.ts'

// This brings the grammars, so it is only ever loaded by `import()`.

/** A run of a line, and the class that colours it. */
export interface Run {
  text: string
  scope?: string
}

/** Longer code than this stays plain, as it does in its own block. */
const LONGEST = 50_000

const cache = new WeakMap<Node, Run[][]>()

/** The lines of a code block, coloured. All the steps of a recipe share them. */
export function linesOf(block: Node): Run[][] {
  const known = cache.get(block)
  if (known) return known
  const code = block.textContent
  const lines: Run[][] = [[]]
  let offset = 0
  const take = (to: number, scope?: string) => {
    for (const [index, text] of code.slice(offset, to).split('\n').entries()) {
      if (index) lines.push([])
      if (text) lines.at(-1)!.push({ text, scope })
    }
    offset = to
  }
  for (const { from, to, scope } of code.length > LONGEST ? [] : tokensOf(code, block.attrs.language)) {
    take(from)
    take(to, scope)
  }
  take(code.length)
  cache.set(block, lines)
  return lines
}
