import type { Hunk } from '../serializer/diff.ts'
import { type Block, childBlocks, isContainer } from './blocks.ts'
import { likeness, MOST_COMPARISONS, pairInOrder, pairTheRest, shared, type Terms, termsOf } from './likeness.ts'
import { diffKeys } from './sequences.ts'

/** Old blocks and the new ones that they became, by index. It is one of each, but for a split, a join or a wrap. */
export type Pair = Hunk

/** Below this likeness, two blocks are not taken for versions of each other. */
const ALIKE = 0.3
/** The share of a block's terms that another must have to be taken for holding it. */
const HELD = 0.75

const canHold = (outer: Block, inner: Block): boolean =>
  isContainer(outer) || (outer.node.isTextblock && outer.node.type === inner.node.type)

function score(a: Block, b: Block): number {
  const [small, large] = termsOf(a.node).size <= termsOf(b.node).size ? [a, b] : [b, a]
  const [few, many] = [termsOf(small.node), termsOf(large.node)]
  const count = shared(few, many)
  const alike = (2 * count) / (few.size + many.size || 1)
  const isHeld = count >= HELD * few.size && count >= (isContainer(large) ? 1 : 3) && canHold(large, small)
  if (alike < ALIKE && !isHeld) return 0
  return alike + (a.node.type === b.node.type ? 0.1 : 0)
}

/** With this many terms each, two blocks that share none are not versions of each other, even at the same place. */
const MANY_TERMS = 20

function areUnrelated(a: Block, b: Block): boolean {
  const [one, other] = [termsOf(a.node), termsOf(b.node)]
  return Math.min(one.size, other.size) >= MANY_TERMS && !shared(one, other)
}

/** Widens a pair by the unpaired blocks beside it whose words are in the pair's one block on the other side. */
function widen(whole: Block, blocks: readonly Block[], index: number, isFree: (index: number) => boolean) {
  const [all, taken] = [termsOf(whole.node), new Set(termsOf(blocks[index].node))]
  const isHeld = (at: number): boolean => {
    if (!isFree(at) || !canHold(whole, blocks[at]) || !canHold(whole, blocks[index])) return false
    const terms = [...termsOf(blocks[at].node)].filter((term) => !term.includes(' '))
    const held = terms.filter((term) => all.has(term))
    if (held.length < HELD * terms.length || held.every((term) => taken.has(term))) return false
    for (const term of terms) taken.add(term)
    return true
  }
  let [from, to] = [index, index + 1]
  while (isHeld(from - 1)) from--
  while (isHeld(to)) to++
  return [from, to]
}

/** Pairs blocks that all differ. One that `hasMoved` stands unchanged elsewhere, so it is no version of another. */
function pairEdited(olds: readonly Block[], news: readonly Block[], hasMoved: (block: Block) => boolean): Pair[] {
  const isFree = (old: number, index: number): boolean => !hasMoved(olds[old]) && !hasMoved(news[index])
  const fit = (old: number, index: number): boolean =>
    isFree(old, index) && olds[old].node.type === news[index].node.type
  // The commonest case needs no comparing, which would take long in a container as long as a page.
  if (olds.length === 1 && news.length === 1 && fit(0, 0)) return [{ oldFrom: 0, oldTo: 1, from: 0, to: 1 }]
  const alike = pairInOrder(olds.length, news.length, (old, index) =>
    isFree(old, index) ? score(olds[old], news[index]) : 0,
  )
  const pairs: Pair[] = []
  pairTheRest(
    alike,
    [olds.length, news.length],
    (old, index) => fit(old, index) && !areUnrelated(olds[old], news[index]),
  ).forEach(([old, index], at, all) => {
    const { oldTo: oldStart = 0, to: start = 0 } = pairs.at(-1) ?? {}
    const [oldEnd, end] = all[at + 1] ?? [olds.length, news.length]
    const [from, to] = widen(olds[old], news, index, (n) => n >= start && n < end && !hasMoved(news[n]))
    const isOldFree = (n: number): boolean => to - from === 1 && n >= oldStart && n < oldEnd && !hasMoved(olds[n])
    const [oldFrom, oldTo] = widen(news[index], olds, old, isOldFree)
    pairs.push({ oldFrom, oldTo, from, to })
  })
  return pairs
}

const indexesIn = (hunks: readonly Hunk[], side: 'old' | 'new'): number[] =>
  hunks.flatMap(({ oldFrom, oldTo, from, to }) =>
    Array.from(
      { length: side === 'old' ? oldTo - oldFrom : to - from },
      (_, n) => n + (side === 'old' ? oldFrom : from),
    ),
  )

/**
 * Where two lists of blocks differ. A block that has moved past edited ones would, by its text alone, be what stayed in
 * place. So edited blocks count too in choosing what keeps its order.
 */
function differing(olds: readonly Block[], news: readonly Block[], oldKeys: string[], keys: string[]): Hunk[] {
  const hunks = diffKeys(oldKeys, keys)
  const [gone, come] = [indexesIn(hunks, 'old'), indexesIn(hunks, 'new')]
  if (hunks.length < 2 || gone.length * come.length > MOST_COMPARISONS) return hunks
  const [oldAliases, aliases] = [[...oldKeys], [...keys]]
  const candidates = gone.flatMap((old) =>
    come.map((index) => ({ old, index, value: likeness(termsOf(olds[old].node), termsOf(news[index].node)) })),
  )
  for (const { old, index } of candidates.filter(({ value }) => value >= ALIKE).sort((a, b) => b.value - a.value)) {
    if (oldAliases[old] === oldKeys[old] && aliases[index] === keys[index])
      oldAliases[old] = aliases[index] = `\0${old}`
  }
  // What is now out of order may not be matched again.
  const displaced = new Set(indexesIn(diffKeys(oldAliases, aliases), 'old'))
  return diffKeys(
    oldKeys.map((key, old) => (displaced.has(old) ? `\0${old}` : key)),
    keys,
  )
}

/** Finds which new blocks are versions of which old ones, in order. The others were removed, inserted or moved. */
export function pairBlocks(olds: readonly Block[], news: readonly Block[], before: string, after: string): Pair[] {
  const oldKeys = olds.map(({ from, to }) => before.slice(from, to))
  const keys = news.map(({ from, to }) => after.slice(from, to))
  const hunks = differing(olds, news, oldKeys, keys)
  const [gone, come] = [indexesIn(hunks, 'old'), indexesIn(hunks, 'new')]
  const [goneKeys, comeKeys] = [new Set(gone.map((old) => oldKeys[old])), new Set(come.map((index) => keys[index]))]
  const moved = new Set([
    ...gone.filter((old) => comeKeys.has(oldKeys[old])).map((old) => olds[old]),
    ...come.filter((index) => goneKeys.has(keys[index])).map((index) => news[index]),
  ])

  const pairs: Pair[] = []
  let [old, index] = [0, 0]
  const pairEqual = (end: number): void => {
    while (old < end) pairs.push({ oldFrom: old, oldTo: ++old, from: index, to: ++index })
  }
  for (const hunk of hunks) {
    pairEqual(hunk.oldFrom)
    const edited = pairEdited(olds.slice(old, hunk.oldTo), news.slice(index, hunk.to), (block) => moved.has(block))
    for (const { oldFrom, oldTo, from, to } of edited)
      pairs.push({ oldFrom: old + oldFrom, oldTo: old + oldTo, from: index + from, to: index + to })
    ;[old, index] = [hunk.oldTo, hunk.to]
  }
  pairEqual(olds.length)
  return pairs
}

/** The terms of each column, or nothing if the rows are not all as long. */
function columnsOf(table: Block): Terms[] | undefined {
  const rows = childBlocks(table).map(({ node }) => node.children)
  if (!rows.length || rows.some((cells) => cells.length !== rows[0].length)) return
  return rows[0].map((_, column) => new Set(rows.flatMap((cells) => [...termsOf(cells[column])])))
}

/** Pairs the columns of two tables, so that each row's cells are paired alike. */
export function pairColumns(old: Block, table: Block): Pair[] | undefined {
  const [olds, news] = [old, table].map(columnsOf)
  if (!olds || !news) return
  const alike = pairInOrder(olds.length, news.length, (a, b) => Math.max(0, likeness(olds[a], news[b]) - ALIKE))
  return pairTheRest(alike, [olds.length, news.length], () => true).map(([oldFrom, from]) => ({
    oldFrom,
    oldTo: oldFrom + 1,
    from,
    to: from + 1,
  }))
}
