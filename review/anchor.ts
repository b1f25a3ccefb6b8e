import { diffChars } from 'diff'
import type { Range } from './blocks.ts'
import { findChains, isWord, partAround, tokenize, weigher, type Chain, type Tokens } from './passage.ts'

/** Quoted text and what stood round it, as in the W3C's text quote selector. It survives JSON. */
export type Anchor = {
  /** The quoted text. */
  exact: string
  /** The text before it. */
  prefix: string
  /** The text after it. */
  suffix: string
  /** How alike the most similar other place in the text was, from 0 to 1. A match has to be better than that. */
  lookalike?: number
  /** Whether the quoted words also stood elsewhere. */
  repeated?: boolean
  /** If prefix, quote and suffix stood more than once: which copy this is, from 0, and how many there were. */
  copy?: [index: number, count: number]
}

/** A place that may be an anchor's. */
type Match = Range & {
  /** 1 if all the tokens of the quote and the context are here. */
  likeness: number
  isIntact: boolean
  /** Whether so much of the quote is here that it needs no context. */
  isDistinctive: boolean
  hasContext: boolean
  /** Whether the token before the quote or the one after it is still there. */
  hasNeighbour: boolean
  /** Whether the context is found better at another place, without the quote. */
  hasMoved: boolean
}

/** The lengths of context that are tried, until one tells the quote from its lookalikes. */
const CONTEXT_LENGTHS = [64, 160, 400]
/** Two places that are more alike than this are hard to tell apart after an edit. */
const VERY_ALIKE = 0.75
/** A short quote that was edited, or is one of several, is believed only at a place that is this alike. */
const LEAST_LIKENESS = 0.4
// The next two are in the weight of tokens, which is about their number of letters.
/** This much of a quote, or of its context, is unlikely to stand elsewhere by chance. */
const DISTINCTIVE = 24
/** This much context confirms a quote that is short, or was edited. */
const ENOUGH_CONTEXT = 12

// A host looks for all of a page's anchors in one text.
let lastText: { text: string; tokens: Tokens } | undefined
function tokensOf(text: string): Tokens {
  if (lastText?.text !== text) lastText = { text, tokens: tokenize(text) }
  return lastText.tokens
}

function placesOf(part: string, text: string): number[] {
  const places = []
  for (let at = text.indexOf(part); at >= 0; at = at < text.length ? text.indexOf(part, at + 1) : -1) places.push(at)
  return places
}

/** Whether one word may be the other, with a typo mended or another ending. */
function isSimilar(a: string, b: string | undefined): boolean {
  if (a === b) return true
  if (!b || Math.min(a.length, b.length) < 3 || a.length + b.length > 100) return false
  const common = diffChars(a, b).reduce((sum, part) => sum + (part.added || part.removed ? 0 : part.count), 0)
  return 3 * common >= a.length + b.length
}

/** The words of the lines that hold a range, without an item's number. */
function wordsOfLines(text: string, from: number, to: number): string {
  const [start, end] = [from && text.lastIndexOf('\n', from - 1) + 1, text.indexOf('\n', to)]
  return text.slice(start, end < 0 ? undefined : end).replace(/^[\s>]*\d+[.)]|[^\p{L}\p{N}]+/gu, '')
}

/** Pairs the tokens `first` to `end` of a passage with those of the text: by a chain's runs, and in its gaps by spelling. */
function pairTokens({ runs }: Chain, passage: string[], text: string[], first: number, end: number) {
  const pairs = new Map<number, number>()
  let [next, lastPaired] = [0, -1]
  for (let index = first; index < end; index++) {
    while (next < runs.length && runs[next].inPassage + runs[next].length <= index) next++
    const [before, after] = [runs[next - 1], runs.at(next)]
    if (after && after.inPassage <= index) {
      pairs.set(index, (lastPaired = after.inText + index - after.inPassage))
      continue
    }
    const lowest = Math.max(lastPaired + 1, before ? before.inText + before.length : 0)
    const expected = [before, after].flatMap((run) =>
      run && index >= run.inPassage - 4 && index < run.inPassage + run.length + 4
        ? run.inText + index - run.inPassage
        : [],
    )
    const found = [0, 1, -1, 2]
      .flatMap((offset) => expected.map((at) => at + offset))
      .find((at) => at >= lowest && at < (after?.inText ?? Infinity) && isSimilar(passage[index], text[at]))
    if (found !== undefined) pairs.set(index, (lastPaired = found))
  }
  return pairs
}

/** The places in `text` that hold most of an anchor's quote, best first. `ownStart` is a prefix's offset to skip. */
function findMatches({ prefix, exact, suffix, repeated }: Anchor, text: string, ownStart?: number): Match[] {
  const [passage, tokens] = [tokenize(prefix + exact + suffix), tokensOf(text)]
  const { keys, starts, ends } = passage
  if (!keys.length) return []
  const [from, to] = [prefix.length, prefix.length + exact.length]
  // A quote of nothing but whitespace goes with the token after it, or with the last one.
  const first = Math.min(ends.filter((at) => at <= from).length, keys.length - 1)
  const end = Math.max(starts.filter((at) => at < to).length, first + 1)
  const weigh = weigher(passage)
  const [total, quoted] = [weigh(0, keys.length), weigh(first, end)]
  const isLong = quoted >= Math.min(DISTINCTIVE, total / 3) || keys.slice(first, end).filter(isWord).length >= 4
  const ownWords = wordsOfLines(prefix + exact + suffix, from, to)
  const ownPlace =
    ownStart === undefined ? undefined : tokens.ends.findIndex((at) => at > ownStart + starts[first]) - first

  const matches: Match[] = []
  // The text's tokens that a better chain has shown to be the context. When a table's row is deleted, the next row
  // moves into its place, and would otherwise pass for it.
  const context = new Set<number>()
  for (const whole of findChains(passage, tokens, ownPlace)) {
    const chain = partAround(whole, first, end, weigh)
    const inRuns = chain.runs.reduce((sum, { inPassage, length }) => {
      const [low, high] = [Math.max(inPassage, first), Math.min(inPassage + length, end)]
      return low < high ? sum + weigh(low, high) : sum
    }, 0)
    const enough = Math.min(ENOUGH_CONTEXT, (total - quoted) / 3)
    if (!inRuns && whole.score < enough) continue
    const pairs = [...pairTokens(whole, keys, tokens.keys, first, end)].filter(([, at]) => !context.has(at))
    const kept = pairs.reduce((sum, [index]) => sum + weigh(index, index + 1), 0)
    // A few words that are scattered over a long stretch are not the quote, unless its context is on both sides.
    const stretch = pairs.length && pairs[pairs.length - 1][1] - pairs[0][1]
    const isEnclosed = chain.score - inRuns > (total - quoted) * VERY_ALIKE
    if (
      kept < Math.min(quoted * (isEnclosed ? 0.5 : 0.65), 2 * DISTINCTIVE) ||
      (stretch > 2 * (end - first) + 4 && !isEnclosed)
    ) {
      for (const { inText, length } of whole.runs) for (let at = inText; at < inText + length; at++) context.add(at)
      continue
    }
    const [[head, headAt], [tail, tailAt]] = [pairs[0], pairs[pairs.length - 1]]
    // A quote may start or end inside a word.
    const skipped = keys[head] === tokens.keys[headAt] ? Math.max(0, from - starts[head]) : 0
    const cut = keys[tail] === tokens.keys[tailAt] ? Math.max(0, ends[tail] - to) : 0
    const start = Math.min(tokens.starts[headAt] + skipped, tokens.ends[headAt])
    const isIntact = inRuns === quoted && kept === quoted && tailAt - headAt === tail - head
    // A short heading or item that has moved has no other context.
    const isOnOwnLine = () => !!ownWords && wordsOfLines(text, start, tokens.ends[tailAt]) === ownWords
    matches.push({
      from: start,
      to: Math.max(start, tokens.ends[tailAt] - cut),
      likeness: Math.max(chain.score, kept) / total,
      isIntact,
      isDistinctive: isIntact ? isLong || (!repeated && isOnOwnLine()) : kept >= 2 * DISTINCTIVE,
      hasContext: chain.score - inRuns >= enough,
      hasNeighbour: keys[head - 1] === tokens.keys[headAt - 1] || keys[tail + 1] === tokens.keys[tailAt + 1],
      hasMoved: context.size > 0,
    })
  }
  return matches
}

/** Moves an offset outwards to the nearest whitespace, so that the context does not end in half a word or character. */
function contextEdge(text: string, offset: number, step: 1 | -1): number {
  for (let at = offset, tries = 0; tries < 16; at += step, tries++) {
    if (at <= 0 || at >= text.length) return Math.max(0, Math.min(at, text.length))
    if (/\s/.test(text[step > 0 ? at : at - 1])) return at
  }
  return /[\udc00-\udfff]/.test(text[offset]) ? offset + step : offset
}

/** An anchor on the text between two offsets. Throws a RangeError if they are not a range of the text. */
export function anchorAt(text: string, from: number, to: number): Anchor {
  if (typeof text !== 'string') throw new TypeError('anchorAt: the text must be a string.')
  if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from > to || to > text.length) {
    throw new RangeError(`anchorAt: ${from} to ${to} is not a range of a text of ${text.length} characters.`)
  }
  let anchor: Anchor = { exact: text.slice(from, to), prefix: '', suffix: '' }
  for (const length of CONTEXT_LENGTHS) {
    const [start, end] = [contextEdge(text, from - length, -1), contextEdge(text, to + length, 1)]
    anchor = { exact: anchor.exact, prefix: text.slice(start, from), suffix: text.slice(to, end) }
    const others = findMatches(anchor, text, start)
    if (others.length) anchor.lookalike = Math.ceil(others[0].likeness * 100) / 100
    if (others.some(({ isIntact }) => isIntact)) anchor.repeated = true
    const copies = placesOf(text.slice(start, end), text)
    if (copies.length > 1) anchor.copy = [copies.indexOf(start), copies.length]
    else if ((anchor.lookalike ?? 0) <= VERY_ALIKE) break
  }
  return anchor
}

/** What is wrong with a value that should be an anchor, if anything. */
export function findAnchorFault(value: unknown): string | undefined {
  if (typeof value !== 'object' || !value) return 'must be an object, as anchorAt returns it'
  const anchor: Partial<Record<keyof Anchor, unknown>> = value
  const notText = (['exact', 'prefix', 'suffix'] as const).find((key) => typeof anchor[key] !== 'string')
  if (notText) return `needs a string as "${notText}"`
  const { lookalike = 0, copy = [0, 1] } = anchor
  if (typeof lookalike !== 'number') return 'needs a number as "lookalike"'
  if (!Array.isArray(copy) || copy.length !== 2 || !copy.every(Number.isInteger)) return 'needs two integers as "copy"'
}

/**
 * Where an anchor's quote stands in `text`, which may have been edited anywhere, also a little inside the quote.
 * Returns undefined if the quote is gone, even if the same words stand elsewhere. Throws a TypeError on a malformed anchor.
 */
export function locate(anchor: Anchor, text: string): Range | undefined {
  const fault = findAnchorFault(anchor)
  if (fault) throw new TypeError(`locate: the anchor ${fault}.`)
  if (typeof text !== 'string') throw new TypeError('locate: the text must be a string.')
  const { prefix, exact, suffix, lookalike = 0, repeated, copy: [index, count] = [0, 1] } = anchor

  const unchanged = placesOf(prefix + exact + suffix, text)
  if (unchanged.length >= count && index in unchanged) {
    const from = unchanged[index] + prefix.length
    return { from, to: from + exact.length }
  }

  // Among rows that are much alike, the best chain can run from one row into another, and miss a quote that is whole.
  const [only, second] = repeated || count > 1 ? [] : placesOf(exact, text)
  if (only !== undefined && second === undefined && exact.length >= DISTINCTIVE)
    return { from: only, to: only + exact.length }

  const matches = findMatches(anchor, text)
  let match: Match | undefined
  if (count > 1) {
    // Only their order tells copies apart, so all of them must still be there.
    const copies = matches.filter(({ likeness }) => likeness > VERY_ALIKE).sort((a, b) => a.from - b.from)
    if (copies.length === count) match = copies[index]
  } else {
    // Words that stood only once are followed wherever they have moved.
    if (!repeated) match = matches.find(({ isIntact, isDistinctive }) => isIntact && isDistinctive)
    match ??= matches.find(({ likeness, isIntact, isDistinctive, hasContext, hasNeighbour, hasMoved }) => {
      const isDoubtful = hasMoved || !isIntact
      if (!isDistinctive && (!hasContext || (hasMoved && !isIntact))) return false
      if (!isDistinctive && (repeated || !isIntact) && (likeness < LEAST_LIKENESS || !hasNeighbour)) return false
      // The margin is for edits that have made the lookalike more alike by chance.
      return likeness > (lookalike && lookalike + (1 - lookalike) / (isDoubtful ? 3 : 8))
    })
  }
  return match && { from: match.from, to: match.to }
}
