import type { Mark } from '@tiptap/pm/model'
import { literalCharacters } from '../kit/source-positions.ts'
import { align } from '../parser/align.ts'
import { childrenOf } from '../parser/nodes.ts'
import { endOf, startOf } from '../parser/position.ts'
import { type Leaf, readLeaves, type Wrapper } from '../schema/read-inline.ts'
import { newlineIsSpace } from '../schema/traits.ts'
import type { Block, Range } from './blocks.ts'
import { splitWords } from './sequences.ts'

/** A word, a run of spaces, another character or an inline node, with its range in the page's text. */
export interface Token extends Range {
  /** Equal for tokens that mean the same, marks aside. */
  key: string
  /** Its range in the document. */
  extent: Range
  marks: readonly Mark[]
  /** The source of the delimiters round it, such as `**` or a link's brackets and address. */
  delimiters: string
}

/** The key of the token between two textblocks. */
export const BLOCK_BREAK = '\u2029'

function delimitersOf({ source }: Wrapper, text: string): string {
  const [from, to, inner] = [startOf(source), endOf(source), childrenOf(source)]
  if (!inner.length) return /^\W*/.exec(text.slice(from, to))![0]
  return `${text.slice(from, startOf(inner[0]))}\0${text.slice(endOf(inner[inner.length - 1]), to)}`
}

function leavesOfText({ origin, node }: Block): Leaf[] {
  const { phrasing, source, text } = origin
  if (phrasing) return readLeaves(phrasing, text, node.type.schema)
  return [{ source: childrenOf(source)[0] ?? source, text: node.textContent, marks: [], wrappers: [] }]
}

/** The tokens of a textblock. What stands between them in the text is markup. */
export function tokensOf(block: Block): Token[] {
  const { origin, node, base } = block
  const tokens: Token[] = []
  // The document lacks spaces that the parser keeps at the edge of a line, so a position may be a little late.
  const end = block.pos + 1 + node.content.size
  let pos = block.pos + 1
  for (const { source, node: inline, text, marks, wrappers } of leavesOfText(block)) {
    const delimiters = wrappers.map((wrapper) => delimitersOf(wrapper, origin.text)).join('\0')
    const add = (key: string, size: number, from: number, to: number): void => {
      const extent = { from: pos, to: (pos = Math.min(end, pos + size)) }
      tokens.push({ key, from: base + from, to: base + to, extent, marks, delimiters })
    }
    if (inline) {
      add(`\0${JSON.stringify(inline)}`, inline.nodeSize, startOf(source), endOf(source))
      continue
    }
    const value = text.replace(/\r\n?/g, '\n')
    const offsets =
      origin.phrasing && source.type === 'text'
        ? align(value, origin.text, startOf(source), endOf(source))
        : literalCharacters(value, source, origin.text).offsets
    let index = 0
    const shown = origin.phrasing && newlineIsSpace(node.type.schema) ? value.replaceAll('\n', ' ') : value
    for (const word of splitWords(shown)) add(word, word.length, offsets[index], offsets[(index += word.length)])
  }
  return tokens
}
