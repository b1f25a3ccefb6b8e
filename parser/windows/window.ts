import type { RootContent } from 'mdast'
import type { Pending, Window } from '../constructs/scanned.ts'
import type { Input } from '../input.ts'
import { BLANK_LINE, lineStart, matchAt, nextLine, trimmedEnd } from '../lines.ts'
import { endOf, startOf } from '../position.ts'
import { type Omission, omissionsAround, type SkippedRange, reinsert, without } from './omissions.ts'
import { tokenize } from './tokenize.ts'

/** How much text micromark is given at a time. It is fastest at about this size. */
export const WINDOW_SIZE = 7000
/** micromark's time is quadratic in the number of blocks, so a window is also limited to this many lines. */
const WINDOW_LINES = 250

/**
 * Top-level blocks that have to be parsed together, with the blank lines after them. The nodes are not transformed yet.
 */
export interface BlockGroup {
  from: number
  to: number
  nodes: RootContent[]
  /** Whether the parse depends on text after the group, as when a closing tag was searched for and not found. */
  looksAhead: boolean
  /** Whether a scan looked beyond its own construct, so that the group's blocks depend on one another. */
  hasNonLocalScan: boolean
}

/** Whether the parser is in the same state at the start of `node`'s line as at the start of a page. */
function startsInInitialState({ text, grammar }: Input, previous: RootContent, node: RootContent): boolean {
  const from = startOf(node)
  if (!/[\r\n]/.test(text.slice(endOf(previous) - 1, from))) return false
  const start = lineStart(text, from)
  // At the start of a window, micromark would drop U+FEFF as a byte order mark.
  if (text[start] === '\uFEFF') return false
  // micromark parses a list after indented code, or on the line after a block, as if it interrupted a paragraph.
  const isIndented = (block: RootContent): boolean => block.type === 'code' && !/^[`~]/.test(text[startOf(block)])
  if (isIndented(previous)) return false
  // It does not if the indented code has just ended a list or another container, so those two stay together as well.
  if (isIndented(node) && 'children' in previous) return false
  if (BLANK_LINE.test(text.slice(endOf(previous) - 1, start))) return true
  return !!grammar.kinds[previous.type]?.isClosed && /^[<#[{]/.test(text[from])
}

const PLAIN_START = /(?<=\n\r?\n)[\p{L}#]/uy

/**
 * Whether the line at an offset follows a blank one, and starts with a letter or a hash. That one character then decides
 * whether the block above it has ended.
 */
export function startsPlainly(text: string, at: number): boolean {
  return !!matchAt(PLAIN_START, text, at)
}

/**
 * Splits a window's blocks into groups that parse independently.
 *
 * @param joinedTo The nodes that start up to this offset are known to be in the first group.
 */
function toGroups(nodes: RootContent[], window: Window, from: number, to: number, joinedTo: number): BlockGroup[] {
  const { text } = window.input
  const startGroup = (at: number): BlockGroup => ({
    from: at,
    to,
    nodes: [],
    looksAhead: false,
    hasNonLocalScan: false,
  })
  const groups = [startGroup(from)]
  nodes.forEach((node, index) => {
    if (index && startOf(node) > joinedTo && startsInInitialState(window.input, nodes[index - 1], node))
      groups.push(startGroup((groups[groups.length - 1].to = lineStart(text, startOf(node)))))
    groups[groups.length - 1].nodes.push(node)
  })

  let index = 0
  for (const search of [...window.searches.values()].sort((a, b) => a.from - b.from)) {
    while (search.from >= groups[index].to && index < groups.length - 1) index++
    groups[index].looksAhead ||= search.reach > groups[index].to
    groups[index].hasNonLocalScan = true
  }
  return groups
}

const pendingAmong = (nodes: (RootContent | Pending)[]): Pending[] => nodes.filter((node) => node.type === 'pending')

/** The lines between the first and the last of a top-level construct whose end is known. micromark need not see them. */
function middleOf(pending: Pending, text: string): SkippedRange {
  const from = startOf(pending)
  const own = text.slice(from, pending.end)
  return { from: from + nextLine(own, 0), to: from + lineStart(own, trimmedEnd(own, 0, own.length)) }
}

/** The size of the window that starts at an offset, capped at `WINDOW_LINES` lines. `Infinity` is not capped. */
function sizeAt(text: string, from: number, size: number): number {
  if (size === Infinity) return size
  const most = text.slice(from, from + size)
  let end = 0
  for (let lines = 0; lines < WINDOW_LINES && end < most.length; lines++) end = nextLine(most, end)
  return end
}

/**
 * Where a window of `size` characters ends, not counting skipped ranges: after its last line, or after that line's
 * first character if `startsPlainly` holds.
 */
function lineEndAfter(text: string, from: number, size: number, skipped: readonly SkippedRange[]): number {
  let [at, left] = [from, size]
  for (const skip of skipped) {
    if (skip.to <= at) continue
    if (skip.from > nextLine(text, Math.min(text.length, at + left))) break
    left = Math.max(0, left - Math.max(0, skip.from - at))
    at = skip.to
  }
  const end = Math.min(text.length, at + left)
  return startsPlainly(text, end) && end > from ? end + 1 : nextLine(text, end)
}

/**
 * Parses about `size` characters from the start of a top-level block, and returns the complete groups. We parse in
 * windows because micromark is worse than linear on a long text, and an edit only needs its own blocks reparsed.
 *
 * @param known Ranges that the caller has already parsed, in order. They are skipped.
 */
export function readWindow(
  input: Input,
  from: number,
  size: number,
  known: readonly SkippedRange[] = [],
): BlockGroup[] {
  const { text, grammar } = input
  const preambleEnd = from === 0 && input.scope.within === 'start' ? grammar.preamble?.end(text) : undefined
  const base = from + Number(text[from] === '\uFEFF')
  const searches: Window['searches'] = new Map()
  let to = lineEndAfter(text, from, Math.max(sizeAt(text, from, size), preambleEnd ?? 0), known)
  let omissions: Omission[] = []
  let skipped = known
  let reinsertFailed = false

  for (;;) {
    const window: Window = { input, source: without(text, base, to, skipped), searches }
    const root = { children: tokenize(window, preambleEnd !== undefined) }
    if (!omissions.every((omission) => reinsert(root, omission))) {
      omissions = []
      skipped = known
      reinsertFailed = true
      continue
    }
    const groups = toGroups(root.children, window, from, to, omissions.findLast(({ path }) => !path.length)?.to ?? from)
    // An opener on the first line becomes a preamble when its closer is typed anywhere below.
    if (from === 0 && preambleEnd === undefined && grammar.preamble && text.startsWith(grammar.preamble.opener, base))
      groups[0].looksAhead = true
    // The last group may continue past the window.
    if (to < text.length) groups.pop()
    const pending = pendingAmong(root.children)
    if (groups.length) {
      if (skipped !== known) for (const each of pending) each.excerpt = without(text, startOf(each), endOf(each), known)
      return groups
    }

    // One group fills the window, so extend the window, and skip all of the parsed text that is not needed as context.
    omissions = omissionsAround(grammar, root.children, text, to, to)
    const middles = pending.map((each) => middleOf(each, text)).filter((skip) => skip.from < skip.to)
    skipped = [...known, ...omissions, ...middles].sort((a, b) => a.from - b.from)
    // Text that cannot be skipped is tokenized again at each step, so the step size grows with it.
    const again = reinsertFailed ? window.source.text.length : without(text, base, to, skipped).text.length
    to = lineEndAfter(text, to, Math.max(sizeAt(text, to, size), 2 * again), skipped)
    reinsertFailed = false
  }
}
