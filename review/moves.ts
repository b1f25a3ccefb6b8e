import { byKey } from '../parser/grammar.ts'
import type { Block } from './blocks.ts'
import { likeness, termsOf } from './likeness.ts'
import type { Group, Part } from './recorder.ts'

/** A block that only one of the two pages has at its place. */
export interface Unpaired {
  block: Block
  isOld: boolean
  group: Group
  part: Part
  /** The other end, if it has moved. */
  partner?: Unpaired
}

/** How alike a block has to stay to count as moved and edited, and the most pairs that are compared to find out. */
const ALIKE = 0.7
const MOST_PAIRS = 2500

/** Joins both ends of each move, and then the neighbours in each run that were removed, inserted or moved together. */
export function groupUnpaired(runs: readonly Unpaired[][]): void {
  // A block with no words, such as a rule, is like any other of its kind.
  const candidates = runs.flat().filter(({ block: { node } }) => node.textContent || termsOf(node).size)
  const free = (isOld: boolean): Unpaired[] => candidates.filter((each) => each.isOld === isOld && !each.partner)
  const link = (old: Unpaired, found: Unpaired | undefined): void => {
    if (!found) return
    ;[old.partner, found.partner] = [found, old]
    old.part.kind = found.part.kind = 'move'
    old.group.join(found.group)
  }

  const byText = byKey(free(false).map((each) => [each.block.node.textContent, each]))
  for (const old of free(true)) {
    const { node } = old.block
    link(
      old,
      byText.get(node.textContent)?.find(({ block, partner }) => !partner && block.node.eq(node)),
    )
  }
  const [olds, news] = [free(true), free(false)]
  for (const old of olds.length * news.length > MOST_PAIRS ? [] : olds) {
    const { node } = old.block
    const isAlike = ({ block, partner }: Unpaired): boolean =>
      !partner && block.node.type === node.type && likeness(termsOf(node), termsOf(block.node)) >= ALIKE
    link(old, news.find(isAlike))
  }

  const previousOf = new Map(runs.flatMap((run) => run.map((each, index) => [each, run[index - 1]])))
  for (const [each, previous] of previousOf) {
    const isTogether = each.partner ? previousOf.get(each.partner) === previous?.partner : !previous?.partner
    if (previous && isTogether && !each.partner === !previous.partner) each.group.join(previous.group)
  }
}
