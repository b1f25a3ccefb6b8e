import type { RootContent } from 'mdast'
import type { Scanned } from '../../parser/constructs/scanned.ts'
import type { ParseRules } from '../../parser/grammar.ts'
import type { Input } from '../../parser/input.ts'
import { BLANK_LINE, dedent, endsLine } from '../../parser/lines.ts'
import { paragraphOf } from '../../parser/phrasing.ts'
import { endOf, span } from '../../parser/position.ts'
import { isElement } from '../../parser/props.ts'
import { magicFrameAt } from './markers.ts'
import { readMagicBlock } from './parse-json.ts'

function read(input: Input, indent: number): RootContent[] {
  const { text } = input
  const frame = magicFrameAt(input.lookahead, 0)
  const result: RootContent | string = frame ? readMagicBlock(input, frame) : 'invalid-json'
  if (typeof result !== 'string') return [result]
  return [
    { type: 'raw', reason: result, value: dedent(text.trimEnd(), indent), position: span(0, text.trimEnd().length) },
  ]
}

/** A magic block that starts a line. */
const magicBlockFlow: Scanned = {
  name: 'magicBlock',
  starts: '[',
  scan({ lookahead, from, interrupts, lazy }) {
    const to = magicFrameAt(lookahead, from)?.to
    // Unindented and directly below a list item, the block is a lazy continuation of that item's paragraph, so
    // `magicBlockText` parses it instead.
    return interrupts && lazy && !BLANK_LINE.test(lookahead.text.slice(from, to ?? from)) ? undefined : to
  },
  read,
}

/** A magic block inside a paragraph. `splitParagraph` later splits the paragraph around it. */
const magicBlockText: Scanned = {
  name: 'inlineMagicBlock',
  starts: '[',
  scan: ({ lookahead, from }) => magicFrameAt(lookahead, from)?.to,
  read,
}

/** Splits phrasing content into blocks around the magic blocks in it. An image with no caption stays inline. */
function splitAroundBlocks(nodes: RootContent[], source: string): RootContent[] {
  const blocks: RootContent[] = []
  let run: RootContent[] = []
  for (const node of nodes) {
    const last = run.at(-1)
    const isAlone = (!last || (last.type === 'text' && /[\r\n]$/.test(last.value))) && endsLine(source, endOf(node))
    const isImage =
      node.type === 'magicBlock' && isElement(node.children[0], 'Image') && !node.children[0].children.length
    if (node.type !== 'raw' && (node.type !== 'magicBlock' || (isImage && !isAlone))) {
      run.push(node)
      continue
    }
    blocks.push(...paragraphOf(run, source), node)
    run = []
  }
  return [...blocks, ...paragraphOf(run, source)]
}

function isBlockInCell(node: RootContent): boolean {
  if (node.type !== 'magicBlock') return node.type === 'raw'
  return !isElement(node.children[0], 'Image') || node.children[0].children.length > 0
}

function splitParagraph(node: RootContent, source: string): RootContent | RootContent[] {
  const children: RootContent[] = node.type === 'paragraph' ? node.children : []
  return children.some(({ type }) => type === 'magicBlock' || type === 'raw')
    ? splitAroundBlocks(children, source)
    : node
}

/** How magic blocks are parsed. */
export const parseMagicBlocks: ParseRules = {
  flow: [magicBlockFlow],
  text: [magicBlockText],
  literals: [{ opener: /\[block:/, end: (lookahead, from) => magicFrameAt(lookahead, from)?.to }],
  kinds: { magicBlock: { mayBeSplitOff: true } },
  blocks: (nodes, source) => nodes.flatMap((node) => splitParagraph(node, source)),
  nodes: {
    tableCell(cell, { source }) {
      if (cell.children.some(isBlockInCell)) Object.assign(cell, { children: splitAroundBlocks(cell.children, source) })
    },
  },
}
