/**
 * Finds a few measures with which `works` holds, given that it does not with none. Each group is tried together with those before it, and once that
 * works, all that is not needed is dropped, the latest group first.
 */
export function fewestMeasures<Measure>(
  groups: Measure[][],
  works: (measures: ReadonlySet<Measure>) => boolean,
): Set<Measure> | undefined {
  const chosen = new Set<Measure>()

  function drop(measures: Measure[]): void {
    for (const measure of measures) chosen.delete(measure)
    if (chosen.size && works(chosen)) return
    for (const measure of measures) chosen.add(measure)
    if (measures.length < 2) return
    drop(measures.slice(0, measures.length >> 1))
    drop(measures.slice(measures.length >> 1))
  }

  for (const [index, group] of groups.entries()) {
    for (const measure of group) chosen.add(measure)
    if (!group.length || !works(chosen)) continue
    for (const tried of groups.slice(0, index + 1).reverse()) if (tried.length) drop(tried)
    return chosen
  }
}
