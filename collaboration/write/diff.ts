import { diffLists, type Hunk } from '../../serializer/diff.ts'

/** Lists with too many differences for `diffLists` are compared this many items at a time. */
const WINDOW = 150

/** The longest subsequence of pairs in which the second numbers rise. */
function longestRising(pairs: [number, number][]): [number, number][] {
  const tails: number[] = []
  const before = pairs.map(([, value], index) => {
    let [low, high] = [0, tails.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (pairs[tails[middle]][1] < value) low = middle + 1
      else high = middle
    }
    tails[low] = index
    return tails[low - 1]
  })
  const result: [number, number][] = []
  for (let index = tails.at(-1); index !== undefined; index = before[index]) result.push(pairs[index])
  return result.reverse()
}

/** The index of each item that stands once in a range, and -1 for the others. */
function uniqueIn<Item>(items: readonly Item[], from: number, to: number): Map<Item, number> {
  const indexes = new Map<Item, number>()
  for (let at = from; at < to; at++) indexes.set(items[at], indexes.has(items[at]) ? -1 : at)
  return indexes
}

/**
 * Where two lists differ, however many the differences are. This is a patience diff: items that stand once in each list
 * are matched first. Swapping the lists gives the same matches, so an edit and its opposite keep the same items.
 */
export function diffAll<Item>(before: readonly Item[], after: readonly Item[]): Hunk[] {
  if (before.length > after.length)
    return diffAll(after, before).map(({ oldFrom, oldTo, from, to }) => ({
      oldFrom: from,
      oldTo: to,
      from: oldFrom,
      to: oldTo,
    }))

  const hunks: Hunk[] = []
  const add = (hunk: Hunk): void => {
    const last = hunks.at(-1)
    if (last?.oldTo === hunk.oldFrom && last.to === hunk.from) Object.assign(last, { oldTo: hunk.oldTo, to: hunk.to })
    else hunks.push(hunk)
  }
  const within = ({ oldFrom, oldTo, from, to }: Hunk): Hunk[] =>
    diffLists(before.slice(oldFrom, oldTo), after.slice(from, to)).map((hunk) => ({
      oldFrom: oldFrom + hunk.oldFrom,
      oldTo: oldFrom + hunk.oldTo,
      from: from + hunk.from,
      to: from + hunk.to,
    }))

  function compareInWindows({ oldFrom, oldTo, from, to }: Hunk): void {
    while (oldFrom < oldTo || from < to) {
      const window = { oldFrom, oldTo: Math.min(oldTo, oldFrom + WINDOW), from, to: Math.min(to, from + WINDOW) }
      const found = within(window)
      // The last hunk is due to where the window was cut, so the next window starts with it.
      const isLast = window.oldTo === oldTo && window.to === to
      const last = found.at(-1)
      const redone = !isLast && last && (last.oldFrom > oldFrom || last.from > from) ? found.pop() : undefined
      found.forEach(add)
      oldFrom = redone?.oldFrom ?? window.oldTo
      from = redone?.from ?? window.to
    }
  }

  function compare({ oldFrom, oldTo, from, to }: Hunk): void {
    while (oldFrom < oldTo && from < to && before[oldFrom] === after[from]) [oldFrom, from] = [oldFrom + 1, from + 1]
    while (oldFrom < oldTo && from < to && before[oldTo - 1] === after[to - 1]) [oldTo, to] = [oldTo - 1, to - 1]
    if (oldFrom === oldTo && from === to) return
    const range = { oldFrom, oldTo, from, to }
    if (oldFrom === oldTo || from === to) return add(range)
    const wanted = uniqueIn(after, from, to)
    const pairs = [...uniqueIn(before, oldFrom, oldTo)].map(([item, at]): [number, number] => [
      at,
      wanted.get(item) ?? -1,
    ])
    const anchors = longestRising(pairs.filter((pair) => !pair.includes(-1)))
    if (!anchors.length) {
      const found = within(range)
      return found.length > 1 ? found.forEach(add) : compareInWindows(range)
    }
    for (const [oldAt, at] of [...anchors, [oldTo, to]]) {
      compare({ oldFrom, oldTo: oldAt, from, to: at })
      ;[oldFrom, from] = [oldAt + 1, at + 1]
    }
  }

  compare({ oldFrom: 0, oldTo: before.length, from: 0, to: after.length })
  return hunks
}
