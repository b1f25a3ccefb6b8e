import type { Node } from '@tiptap/pm/model'
import { traitsOf } from '../schema/traits.ts'
import type { Checker, WrittenBlocks } from './check.ts'
import { Effort } from './context.ts'
import type { Match } from './match.ts'

/** The efforts for a block that does not reopen as it should, and for its neighbours, in the order they are tried. */
const ATTEMPTS = [
  { own: Effort.space, neighbours: Effort.splice },
  { own: Effort.rebuild, neighbours: Effort.splice },
  // A neighbour may be a tag or fence that is never closed.
  { own: Effort.space, neighbours: Effort.rebuild },
  { own: Effort.rewrite, neighbours: Effort.splice },
  { own: Effort.rewrite, neighbours: Effort.rewrite },
]

/** The text of each node in a block that holds verbatim source. */
export function sourcesIn(node: Node): string[] {
  return traitsOf(node).source ? [node.textContent] : node.children.flatMap(sourcesIn)
}

/** Whether the writer has edited a node that holds verbatim source. */
function hasNewSource({ node, origin, isSame }: Match): boolean {
  if (isSame || !origin) return false
  const old = new Set(sourcesIn(origin.node))
  return sourcesIn(node).some((text) => !old.has(text))
}

/**
 * Writes the top-level blocks, raising the effort for each one that fails the round-trip check. A block that fails at
 * every level is written as on the first attempt, and its index is listed in `failed`.
 */
export function writeChecked(
  write: (efforts: number[]) => WrittenBlocks,
  matches: readonly Match[],
  checker: Checker,
): WrittenBlocks & { failed: number[] } {
  const attempts = new Map<number, number>()
  const doubted = new Set<number>()
  const near = (at: number): number[] => [at - 1, at, at + 1].filter((index) => index >= 0 && index < matches.length)
  const hasFailed = (at: number): boolean => (attempts.get(at) ?? 0) >= ATTEMPTS.length

  for (;;) {
    const efforts = matches.map((_, at): number => (doubted.has(at) ? Effort.splice : Effort.trust))
    for (const [at, attempt] of attempts) {
      if (hasFailed(at)) continue
      const { own, neighbours } = ATTEMPTS[attempt]
      for (const index of near(at)) efforts[index] = Math.max(efforts[index], index === at ? own : neighbours)
    }
    const output = write(efforts)
    const misread = output.parts.flatMap((part, at) =>
      !part.isTouched || near(at).some(hasFailed) || checker.roundTrips(output, Math.max(0, at - 1), at + 2) ? [] : at,
    )
    const trusted = misread.flatMap(near).filter((at) => !doubted.has(at))
    for (const at of trusted) doubted.add(at)
    if (trusted.length) continue

    const wrong = misread.filter((at) => !near(at).some((index) => hasNewSource(matches[index])))
    if (!wrong.length) return { ...output, failed: [...attempts.keys()].filter(hasFailed) }

    // If a block fails alone, or is already being retried, assume that it is why its neighbours fail, and retry only
    // it.
    const alone = new Set(wrong.filter((at) => !checker.roundTrips(output, at, at + 1)))
    const suspects = new Set([
      ...alone,
      ...wrong.filter((at) => attempts.has(at) && !near(at).some((index) => alone.has(index))),
    ])
    for (const at of wrong) {
      if (suspects.has(at) || !near(at).some((index) => suspects.has(index)))
        attempts.set(at, (attempts.get(at) ?? -1) + 1)
    }
  }
}
