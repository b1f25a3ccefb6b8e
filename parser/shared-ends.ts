/** The lengths of the common prefix and the common suffix of two texts. The two do not overlap. */
export function sharedEnds(a: string, b: string): [start: number, end: number] {
  const most = Math.min(a.length, b.length)
  let start = 0
  let end = 0
  // Comparing whole slices is much faster than comparing characters.
  for (let step = 4096; step >= 1; step /= 16) {
    while (start + step <= most && a.slice(start, start + step) === b.slice(start, start + step)) start += step
  }
  const tail = (text: string, step: number): string => text.slice(text.length - end - step, text.length - end)
  for (let step = 4096; step >= 1; step /= 16) {
    while (start + end + step <= most && tail(a, step) === tail(b, step)) end += step
  }
  return [start, end]
}
