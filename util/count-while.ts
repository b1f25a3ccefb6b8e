/** How many items at the start of a list pass a test, where none passes after one that fails. A binary search. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(items[middle], middle)) low = middle + 1
    else high = middle
  }
  return low
}
