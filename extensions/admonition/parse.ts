import type { RootContent } from 'mdast'
import { rawStart } from '../../parser/constructs/raw.ts'
import type { Scanned } from '../../parser/constructs/scanned.ts'
import { Excerpt } from '../../parser/excerpt.ts'
import { type Input, MAX_DEPTH } from '../../parser/input.ts'
import { lineEnd, trimmedEnd } from '../../parser/lines.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'
import type { Block } from '../../parser/nodes.ts'
import { span } from '../../parser/position.ts'
import type { CalloutNode } from '../callout/parse.ts'

/** A callout that is written `:::kind`. Its `icon` is empty. */
export type AdmonitionNode = CalloutNode & {
  kind: string
  /** What follows the title in braces, such as `{#id .class}`. */
  attributes: string | null
}

/** The first line of an admonition. Offsets count from its start. */
interface Opener {
  colons: number
  kind: string
  attributes: string | null
  /** The title's text, and the same with its brackets. */
  title?: { text: [from: number, to: number]; whole: [from: number, to: number] }
}

/** The offset after the `]` that balances the `[` at `from`. */
function labelEnd(line: string, from: number): number | undefined {
  let depth = 0
  for (const { 0: token, index } of line.slice(from).matchAll(/\\.|[[\]]/g)) {
    depth += token === '[' ? 1 : token === ']' ? -1 : 0
    if (!depth) return from + index + 1
  }
}

function openerAt(text: string, from: number): Opener | undefined {
  if (!text.startsWith(':::', from)) return
  const line = text.slice(from, trimmedEnd(text, from, lineEnd(text, from)))
  const [head, { length: colons } = '', kind, space] = /^(:{3,})([A-Za-z][\w-]*)([ \t]*)/.exec(line) ?? []
  if (!head) return
  const { length: end } = line
  // Docusaurus also takes the rest of the line, with no brackets, for the title.
  if (space) return { colons, kind, attributes: null, title: { text: [head.length, end], whole: [head.length, end] } }
  const after = line[head.length] === '[' ? labelEnd(line, head.length) : head.length
  if (after === undefined || !/^(?:\{[^{}]*\})?$/.test(line.slice(after))) return
  const title: Opener['title'] =
    after > head.length ? { text: [head.length + 1, after - 1], whole: [head.length, end] } : undefined
  return { colons, kind, attributes: line.slice(after) || null, title }
}

/**
 * Finds the closing fence. As on MDX sites, it is the first line with enough colons, even inside code or a nested
 * admonition.
 */
function closerOf(lookahead: Lookahead, from: number, { colons }: Opener): RegExpExecArray | undefined {
  return lookahead.find(new RegExp(`(?<=[\\r\\n])[ \\t]*:{${colons},}(?=[ \\t]*(?![^\\r\\n]))`, 'g'), from)
}

function readTitle(input: Input, { title }: Opener): RootContent[] {
  const [paragraph] = title ? input.parse(Excerpt.slice(input.text, ...title.text), { blocks: 'none' }) : []
  if (!title || paragraph?.type !== 'paragraph') return []
  return [{ type: 'heading', depth: 3, children: paragraph.children, position: span(...title.whole) }]
}

/** `:::kind[Title]`, up to its closing fence or else to the end of its container. */
export const admonitionFlow: Scanned = {
  name: 'admonition',
  starts: ':',
  scan({ lookahead, from }) {
    const opener = openerAt(lookahead.text, from)
    const closer = opener && closerOf(lookahead, from, opener)
    return opener && (closer ? closer.index + closer[0].length : Infinity)
  },
  read(input) {
    const { text, lookahead, scope, onToken } = input
    const opener = openerAt(text, 0)!
    const to = trimmedEnd(text, 0, text.length)
    if (scope.depth >= MAX_DEPTH) return rawStart(input, to, 'too-deep')
    const bodyTo = closerOf(lookahead, 0, opener)?.index ?? to
    onToken?.('admonitionFence', 0, opener.colons + opener.kind.length)
    if (bodyTo < to) onToken?.('admonitionFence', bodyTo, to)
    const body = input.parse(Excerpt.slice(text, lineEnd(text, 0), bodyTo), { blocks: 'all' })
    const children = [...readTitle(input, opener), ...body] as Block[]
    const { kind, attributes } = opener
    const node: AdmonitionNode = { type: 'callout', icon: '', kind, attributes, children, position: span(0, to) }
    return [node]
  },
}
