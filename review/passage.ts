// Finds the places where a text resembles a passage. It works as sequence aligners do: it collects the runs of tokens
// that both have, and chains those that stand near each other in the same order.

/** A text as words and punctuation. Whitespace, quote markers and case are left out, so a re-wrap changes no token. */
export type Tokens = { keys: string[]; starts: number[]; ends: number[] }

/** `length` tokens that stand at `inPassage` in the passage, and at `inText` in the text. */
type Run = { inPassage: number; inText: number; length: number }

/** Runs in the order of both texts. The score is their weight, less a cost for each gap between them. */
export type Chain = { runs: Run[]; score: number }

// These scripts put no spaces between words, so each of their letters is a token.
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}`
const TOKEN = new RegExp(String.raw`^[ \t>]+|((?:[a-zA-Z\d]|(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+|\S)`, 'gmu')

export function tokenize(text: string): Tokens {
  const tokens: Tokens = { keys: [], starts: [], ends: [] }
  for (const { 1: token, index } of text.matchAll(TOKEN)) {
    if (!token) continue
    tokens.keys.push(token.toLowerCase())
    tokens.starts.push(index)
    tokens.ends.push(index + token.length)
  }
  return tokens
}

export const isWord = (key: string): boolean => /[\p{L}\p{N}]/u.test(key)

/** Returns a function that gives the weight of a range of tokens: about the number of its letters. */
export function weigher({ keys }: Tokens): (from: number, to: number) => number {
  const sums = [0]
  for (const key of keys) sums.push(sums[sums.length - 1] + (isWord(key) ? Math.min(key.length, 8) + 1 : 1))
  return (from, to) => sums[to] - sums[from]
}

// These bound the work on long or repetitive texts.
const MAX_SEEDS = 32
const MAX_RUNS = 500
const MAX_GAP = 400
/** Beyond a gap of this many tokens, a run may belong to another paragraph. */
const WIDE_GAP = 16
/** A lighter run is worth less than the gap before it costs. */
const MIN_RUN_WEIGHT = 4

const gapCost = (skipped: number) => 3 + 1.5 * Math.log2(1 + skipped) + skipped / 20

/** Leaving out the passage's start or end costs as a gap does, so that of two readings the complete one wins. */
const edgeCost = (skipped: number) => skipped && gapCost(Math.min(skipped, 3))

type Weigh = ReturnType<typeof weigher>

function findRuns(passage: string[], text: string[], weigh: Weigh, ownPlace?: number): Run[] {
  const seeds = new Map<string, number[]>()
  for (const [index, key] of passage.entries()) {
    const places = seeds.get(key) ?? []
    // Of a very frequent token, the first and the last places are kept.
    if (places.push(index) > MAX_SEEDS) places.splice(MAX_SEEDS / 2, 1)
    seeds.set(key, places)
  }
  const weightOf = (run: Run) => weigh(run.inPassage, run.inPassage + run.length)
  const minWeight = Math.min(MIN_RUN_WEIGHT, weigh(0, passage.length) / 3)
  // For each shift of the passage against the text, where the last run at that shift ended.
  const reached = new Int32Array(text.length + passage.length)
  const runs: Run[] = []
  for (let at = 0; at < text.length; at++) {
    for (const seed of seeds.get(text[at]) ?? []) {
      const shift = at - seed
      if (shift === ownPlace || reached[shift + passage.length] > at) continue
      let [from, to] = [seed, seed + 1]
      while (from > 0 && passage[from - 1] === text[from - 1 + shift]) from--
      while (to < passage.length && passage[to] === text[to + shift]) to++
      reached[shift + passage.length] = to + shift
      if (weigh(from, to) >= minWeight) runs.push({ inPassage: from, inText: from + shift, length: to - from })
    }
  }
  const heaviest = runs.length > MAX_RUNS ? runs.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_RUNS) : runs
  return heaviest.sort((a, b) => a.inText - b.inText)
}

/** What `run` adds to a chain that ends with `last`: its part that does not overlap `last`, and the gain in score. */
function follow(last: Run | undefined, run: Run, weigh: Weigh): { part: Run; gain: number } | undefined {
  if (!last) return { part: run, gain: weigh(run.inPassage, run.inPassage + run.length) }
  const passageGap = run.inPassage - last.inPassage - last.length
  const textGap = run.inText - last.inText - last.length
  const overlap = Math.max(0, -passageGap, -textGap)
  if (overlap >= run.length || textGap > MAX_GAP) return undefined
  const part = { inPassage: run.inPassage + overlap, inText: run.inText + overlap, length: run.length - overlap }
  const weight = weigh(part.inPassage, part.inPassage + part.length)
  return { part, gain: weight - gapCost(passageGap + textGap + 2 * overlap) }
}

function chainOf(runs: Run[], weigh: Weigh): Chain {
  const steps = runs.flatMap((run, index) => follow(runs[index - 1], run, weigh) ?? [])
  return { runs: steps.map(({ part }) => part), score: steps.reduce((sum, { gain }) => sum + gain, 0) }
}

/** The part of a chain that covers the passage's tokens `from` to `to`, as far as the first wide gap on each side. */
export function partAround({ runs }: Chain, from: number, to: number, weigh: Weigh): Chain {
  let [first, end] = [0, runs.length]
  for (let index = 1; index < end; index++) {
    const [last, run] = [runs[index - 1], runs[index]]
    if (run.inText - last.inText - last.length <= WIDE_GAP) continue
    if (last.inPassage + last.length <= from) first = index
    else if (run.inPassage >= to) end = index
  }
  return chainOf(runs.slice(first, end), weigh)
}

/**
 * The places where `text` resembles `passage`, best first. If the passage was cut from this text, `ownPlace` is the
 * index of its first token there, and that place is left out.
 */
export function findChains(passage: Tokens, text: Tokens, ownPlace?: number): Chain[] {
  const weigh = weigher(passage)
  type Link = { run: Run; score: number; previous?: Link; isUsed?: boolean }
  const links: Link[] = []
  let near: Link[] = []
  for (const run of findRuns(passage.keys, text.keys, weigh, ownPlace)) {
    near = near.filter((each) => each.run.inText + each.run.length + MAX_GAP >= run.inText)
    const weight = weigh(run.inPassage, run.inPassage + run.length)
    const link: Link = { run, score: weight - edgeCost(run.inPassage) }
    for (let index = near.length - 1; index >= 0; index--) {
      const previous = near[index]
      if (previous.run.inPassage >= run.inPassage || previous.score + weight - gapCost(0) <= link.score) continue
      const score = previous.score + (follow(previous.run, run, weigh)?.gain ?? -Infinity)
      if (score > link.score) Object.assign(link, { score, previous })
    }
    links.push(link)
    near.push(link)
  }

  const chains: Chain[] = []
  const finalScore = ({ run, score }: Link) => score - edgeCost(passage.keys.length - run.inPassage - run.length)
  for (const end of links.sort((a, b) => finalScore(b) - finalScore(a))) {
    const runs: Run[] = []
    for (let link: Link | undefined = end; link && !link.isUsed; link = link.previous) {
      link.isUsed = true
      runs.unshift(link.run)
    }
    if (runs.length) chains.push(chainOf(runs, weigh))
  }
  return chains.sort((a, b) => b.score - a.score)
}
