import { Mark } from '@tiptap/pm/model'
import type { Hunk } from '../serializer/diff.ts'
import type { Block, Range } from './blocks.ts'
import { Group, type Recorder } from './recorder.ts'
import { diffWords, wordEdit, wordEdits } from './sequences.ts'
import { BLOCK_BREAK, type Token, tokensOf } from './tokens.ts'

/** Text that is spelled the same wherever it stands, and opens or closes nothing. */
const PLAIN = /^[\p{L}\p{N}\p{M} ,.;?!'’-]*$/u

/** The tokens of some textblocks in a row, and then an empty one for the end. */
function tokensOfAll(blocks: readonly Block[]): Token[] {
  const all: Token[] = []
  for (const block of blocks) {
    const tokens = tokensOf(block)
    const previous = all.at(-1)
    if (previous) {
      const extent = { from: previous.extent.from, to: block.pos + 1 }
      Object.assign(previous, { key: BLOCK_BREAK, to: tokens[0]?.from ?? block.from, extent })
    }
    const [end, pos] = [tokens.at(-1)?.to ?? block.to, block.pos + block.node.nodeSize - 1]
    for (const token of tokens) all.push(token)
    all.push({ key: '', from: end, to: end, extent: { from: pos, to: pos }, marks: [], delimiters: '' })
  }
  return all
}

const lengthOf = (keys: readonly string[], from: number, to: number): number => keys.slice(from, to).join('').length

/** Joins hunks that only a space, or a short word matched by chance, stands between. A rewritten phrase is one change. */
function joinNeighbours(hunks: readonly Hunk[], olds: readonly string[], news: readonly string[]): Hunk[] {
  const sizeOf = (hunk: Hunk): number =>
    Math.max(lengthOf(olds, hunk.oldFrom, hunk.oldTo), lengthOf(news, hunk.from, hunk.to))
  const joined: Hunk[] = []
  for (const hunk of hunks) {
    const last = joined.at(-1)
    const kept = last && hunk.oldFrom - last.oldTo <= 3 ? olds.slice(last.oldTo, hunk.oldFrom).join('') : undefined
    const isChance = last && kept !== undefined && !kept.includes('\n')
    if (isChance && (!kept.trim() || 2 * kept.length <= Math.min(sizeOf(last), sizeOf(hunk))))
      Object.assign(last, { oldTo: hunk.oldTo, to: hunk.to })
    else joined.push({ ...hunk })
  }
  return joined
}

/** A text of more than this many words that keeps less than this share of them was rewritten, and what it keeps is chance. */
const REWRITTEN = { words: 4, share: 0.2 }

const isWord = (key: string): boolean => /^[\p{L}\p{N}]/u.test(key)

function isRewritten(olds: readonly string[], news: readonly string[]): boolean {
  const [fewer, more] = [olds, news].map((keys) => keys.filter(isWord)).sort((a, b) => a.length - b.length)
  if (fewer.length <= REWRITTEN.words) return false
  const others = new Set(more)
  return fewer.filter((word) => others.has(word)).length < REWRITTEN.share * fewer.length
}

function hunksOf(oldTokens: readonly Token[], tokens: readonly Token[]): Hunk[] {
  const [olds, news] = [oldTokens, tokens].map((list) => list.slice(0, -1).map(({ key }) => key))
  if (isRewritten(olds, news)) return [{ oldFrom: 0, oldTo: olds.length, from: 0, to: news.length }]
  return joinNeighbours(diffWords(olds, news), olds, news)
}

const extentOf = (tokens: readonly Token[], from: number, to: number): Range => ({
  from: tokens[from].extent.from,
  to: tokens[to].extent.from,
})

/** Where inline content may be compared. */
export interface InlineScope {
  /** The change of the block's own markup, such as a heading's hashes. */
  frame: Group
  /** The change that all markup in here depends on, if there is one. */
  enclosing?: Group
}

/**
 * Compares the content of textblocks, word by word. From the first token whose delimiters differ to the last, all
 * markup is one change, so both markers of a bold are. Plain words are changes of their own even there.
 */
export function diffInline(recorder: Recorder, olds: Block[], news: Block[], { frame, enclosing }: InlineScope): void {
  const [before, after] = [olds, news].map(tokensOfAll)
  const isLiteral = !olds[0].origin.phrasing
  const spelling = enclosing ?? new Group()
  let format: Group | undefined
  let formatted: { before: Range; after: Range } | undefined

  // The markup before a block's first token and after its last is the block's own, or that of a mark at its edge.
  const edge = (blocks: Block[], tokens: Token[], side: 'from' | 'to'): number => {
    const { origin, base } = blocks.at(side === 'from' ? 0 : -1)!
    const position = origin.phrasing?.at(side === 'from' ? 0 : -1)?.position
    const offset = position?.[side === 'from' ? 'start' : 'end'].offset
    return offset === undefined ? tokens.at(side === 'from' ? 0 : -1)!.from : base + offset
  }
  recorder.advance(edge(olds, before, 'from'), edge(news, after, 'from'), frame, wordEdits)
  Object.assign(before[before.length - 1], { from: edge(olds, before, 'to'), to: 0 })
  Object.assign(after[after.length - 1], { from: edge(news, after, 'to'), to: 0 })

  const differs = (a: Token, b: Token): boolean => a.delimiters !== b.delimiters || !Mark.sameSet(a.marks, b.marks)

  function keep(a: Token, b: Token): void {
    const isChanged = differs(a, b)
    if (isChanged) format ??= enclosing ?? new Group()
    recorder.advance(a.from, b.from, format ?? spelling, wordEdits)
    if (!isChanged) format = undefined
    recorder.advance(a.to, b.to, format ?? spelling, wordEdits)
    if (!format || Mark.sameSet(a.marks, b.marks)) formatted = undefined
    else if (formatted) [formatted.before.to, formatted.after.to] = [a.extent.to, b.extent.to]
    else {
      formatted = { before: { ...a.extent }, after: { ...b.extent } }
      recorder.note(format, { kind: 'format', ...formatted })
    }
  }

  function replace({ oldFrom, oldTo, from, to }: Hunk): void {
    const [next, newNext] = [before[oldTo], after[to]]
    const [removed, inserted] = [before.slice(oldFrom, oldTo), after.slice(from, to)]
    const [oldText, text] = [removed, inserted].map((tokens) => tokens.map(({ key }) => key).join(''))
    const stretch = recorder.peek(next.from, newNext.from)
    const edit = wordEdit(...stretch)
    const isPlain = PLAIN.test(oldText + text) && edit.insert === text && edit.to - edit.from === oldText.length
    const isInFormat = !isPlain && differs(next, newNext)
    if (isInFormat) format ??= enclosing ?? new Group()
    const group = isPlain ? new Group({ isPlain }) : (format ?? enclosing ?? new Group())
    // Inside one inline node, such as a comment, the words that stay are still worth keeping out of the edit.
    const isOneNode = [removed, inserted].every((tokens) => tokens.length === 1 && tokens[0].key.startsWith('\0'))
    recorder.advance(next.from, newNext.from, group, isOneNode ? wordEdits : () => [edit])
    const kind = oldText === text && !isLiteral ? 'format' : 'text'
    recorder.note(group, { kind, before: extentOf(before, oldFrom, oldTo), after: extentOf(after, from, to) })
    formatted = undefined
  }

  let [old, index] = [0, 0]
  for (const hunk of hunksOf(before, after)) {
    while (old < hunk.oldFrom) keep(before[old++], after[index++])
    replace(hunk)
    ;[old, index] = [hunk.oldTo, hunk.to]
  }
  while (old < before.length) keep(before[old++], after[index++])
  recorder.advance(olds[olds.length - 1].to, news[news.length - 1].to, frame, wordEdits)
}
