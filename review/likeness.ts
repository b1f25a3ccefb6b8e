import type { Node } from '@tiptap/pm/model'
import { countWhile } from '../util/count-while.ts'

/** What texts are compared by: their words, and each pair of neighbouring words. */
export type Terms = ReadonlySet<string>

const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}\p{M}]+/gu

/** The terms of a text. */
export function termsOfText(text: string, terms = new Set<string>()): Terms {
  let previous = ''
  for (const word of text.toLowerCase().match(WORD) ?? []) {
    terms.add(word)
    if (previous) terms.add(`${previous} ${word}`)
    previous = word
  }
  return terms
}

const stringsIn = (value: unknown): string =>
  typeof value === 'string' ? value : value instanceof Object ? Object.values(value).map(stringsIn).join(' ') : ''

const termsByNode = new WeakMap<Node, Terms>()

/** The terms of a block's text, and of attributes such as an image's address or a card's title. */
export function termsOf(block: Node): Terms {
  const known = termsByNode.get(block)
  if (known) return known
  const terms = new Set<string>()
  const add = (node: Node): boolean => {
    if (node.isText) return false
    termsOfText(stringsIn(node.attrs), terms)
    if (node.inlineContent) termsOfText(node.textBetween(0, node.content.size, ' ', ' '), terms)
    return true
  }
  add(block)
  block.descendants(add)
  termsByNode.set(block, terms)
  return terms
}

/** How many terms two texts share. */
export function shared(a: Terms, b: Terms): number {
  if (a.size > b.size) return shared(b, a)
  let count = 0
  for (const term of a) if (b.has(term)) count++
  return count
}

/** How alike two texts are, from 0 to 1: Dice's coefficient. */
export const likeness = (a: Terms, b: Terms): number => (2 * shared(a, b)) / (a.size + b.size || 1)

/** Past this many pairs, an item is compared only with those at about its own place in the other list. */
export const MOST_COMPARISONS = 20_000

/** Pairs the indexes of two lists in order, the best scores first. A score of 0 is no match. */
export function pairInOrder(
  oldCount: number,
  count: number,
  score: (oldIndex: number, index: number) => number,
): [number, number][] {
  const reach = Math.max(4, Math.floor(MOST_COMPARISONS / oldCount / 2))
  const candidates: { pair: [number, number]; score: number }[] = []
  for (let old = 0; old < oldCount; old++) {
    const middle = Math.floor((old * count) / oldCount)
    for (let index = Math.max(0, middle - reach); index < Math.min(count, middle + reach + 1); index++) {
      const value = score(old, index)
      if (value > 0) candidates.push({ pair: [old, index], score: value })
    }
  }
  const pairs: [number, number][] = []
  for (const { pair } of candidates.sort((a, b) => b.score - a.score)) {
    const at = countWhile(pairs, ([old]) => old < pair[0])
    const [previous, next] = [pairs[at - 1], pairs[at]]
    if ((!previous || previous[1] < pair[1]) && (!next || (next[0] > pair[0] && next[1] > pair[1])))
      pairs.splice(at, 0, pair)
  }
  return pairs
}

/** Adds the pairs that position alone suggests: where as many items are left on each side, and each two `fit`. */
export function pairTheRest(
  pairs: readonly [number, number][],
  counts: [number, number],
  fit: (oldIndex: number, index: number) => boolean,
): [number, number][] {
  const all: [number, number][] = []
  let [oldAt, at] = [0, 0]
  for (const pair of [...pairs, counts]) {
    const length = pair[0] - oldAt === pair[1] - at ? pair[1] - at : 0
    const between = Array.from({ length }, (_, n): [number, number] => [oldAt + n, at + n])
    if (between.every(([old, index]) => fit(old, index))) for (const each of between) all.push(each)
    if (pair !== counts) all.push(pair)
    ;[oldAt, at] = [pair[0] + 1, pair[1] + 1]
  }
  return all
}
