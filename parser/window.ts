import type { RootContent } from 'mdast'
import { fromMarkdown, type Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter'
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal'
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote'
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough'
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table'
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item'
import { micromarkExtensions } from './constructs/extensions.ts'
import { scannedFromMarkdown, type Window } from './constructs/scanned.ts'
import { BLANK_LINE, lineStart, matchAt, nextLine } from './lines.ts'
import { endOf, startOf } from './position.ts'
import type { Reading } from './reading.ts'

const HANDLERS: FromMarkdownExtension[] = [
  frontmatterFromMarkdown(),
  // Its transform makes nodes with no position, so it is run later.
  { ...gfmAutolinkLiteralFromMarkdown(), transforms: [] },
  gfmFootnoteFromMarkdown(),
  gfmStrikethroughFromMarkdown(),
  gfmTableFromMarkdown(),
  gfmTaskListItemFromMarkdown(),
  scannedFromMarkdown,
]

/** Blocks that nothing on the next line can continue. */
const CLOSED = ['heading', 'thematicBreak', 'yaml', 'pending']

/** Whole top-level blocks, as micromark made them, with the blank lines after them. */
export interface Run {
  from: number
  to: number
  nodes: RootContent[]
  /** What to add to the nodes' offsets to have them point into the text. */
  base: number
  /** Whether how it was read depends on text after it, as when a tag's closer was looked for in vain. */
  looksAhead: boolean
}

/** The offset after the front matter that a text starts with, if it does. */
export function frontMatterEnd(text: string): number | undefined {
  const opener = /^\uFEFF?---[ \t]*(?=[\r\n])/.exec(text)
  const closer = opener && matchAt(/(?<=[\r\n])---[ \t]*(?![^\r\n])/g, text, opener[0].length)
  return closer ? closer.index + closer[0].length : undefined
}

function tokenize(window: Window, from: number, to: number, hasFrontMatter: boolean): RootContent[] {
  const { text, grammar, onToken } = window.reading
  const mdastExtensions = [...HANDLERS, ...grammar.syntaxes.flatMap((syntax) => syntax.fromMarkdown ?? [])]
  if (onToken) {
    mdastExtensions.push({
      beforeEnter: (token) =>
        onToken(
          token._pending?.construct.name ?? token.type,
          window.base + token.start.offset,
          window.base + token.end.offset,
        ),
    })
  }
  return fromMarkdown(text.slice(from, to), {
    extensions: micromarkExtensions(window, hasFrontMatter),
    mdastExtensions,
  }).children
}

/** Whether the parser is in the same state at the start of `node`'s line as at the start of a page. */
function startsAfresh(text: string, base: number, previous: RootContent, node: RootContent): boolean {
  const from = base + startOf(node)
  const start = lineStart(text, from)
  // micromark drops a byte order mark from the start of what it is given.
  if (start < base + endOf(previous) || text[start] === '\uFEFF') return false
  // A list after indented code, or on the line after a block, is read as if it interrupted a paragraph.
  if (previous.type === 'code' && !/^[`~]/.test(text[base + startOf(previous)])) return false
  if (BLANK_LINE.test(text.slice(base + endOf(previous) - 1, start))) return true
  return CLOSED.includes(previous.type) && /^[<#[{]/.test(text[from])
}

/**
 * Parses from the start of a top-level block, about `size` characters at a time, and gives the runs that are whole.
 * micromark is worse than linear in a long text, and an edit needs only its own blocks read again.
 */
export function readWindow(reading: Reading, from: number, size: number): Run[] {
  const { text } = reading
  const frontMatter = from === 0 && reading.scope.within === 'start' ? frontMatterEnd(text) : undefined
  const base = from + Number(text[from] === '\uFEFF')

  for (; ; size = size * 3 + 1) {
    const to = nextLine(text, Math.min(text.length, Math.max(from + size, frontMatter ?? 0)))
    const window: Window = { reading, base, reaches: new Map() }
    const nodes = tokenize(window, from, to, frontMatter !== undefined)
    const runs: Run[] = [{ from, to, nodes: [], base, looksAhead: false }]
    nodes.forEach((node, index) => {
      if (index && startsAfresh(text, base, nodes[index - 1], node)) {
        const cut = (runs[runs.length - 1].to = lineStart(text, base + startOf(node)))
        runs.push({ from: cut, to, nodes: [], base, looksAhead: false })
      }
      runs[runs.length - 1].nodes.push(node)
    })

    let index = 0
    for (const [offset, reach] of [...window.reaches].sort(([a], [b]) => a - b)) {
      while (offset >= runs[index].to && index < runs.length - 1) index++
      if (reach > runs[index].to) runs[index].looksAhead = true
    }
    // A rule on the first line becomes front matter when another is typed anywhere below.
    if (from === 0 && frontMatter === undefined && text.startsWith('---', base)) runs[0].looksAhead = true
    // The last run may go on past the window.
    if (to < text.length) runs.pop()
    if (runs.length) return runs
  }
}
