import type { RootContent } from 'mdast'
import { Excerpt } from '../excerpt.ts'
import type { Grammar } from '../grammar.ts'
import { BLANK_LINE, lineStart } from '../lines.ts'
import { childrenOf } from '../nodes.ts'
import { endOf, startOf } from '../position.ts'

/*
 * One list or other container can be as long as a page. To read a part of it, micromark is given its text less the
 * children that are known already: what remains is the part in its container's context. They are put back afterwards.
 */

/** Whole lines that micromark is not given. */
export interface Gap {
  from: number
  to: number
}

/** A row of known children that is left out, with the nodes that must be read as before for them to fit back in. */
export interface Cut extends Gap {
  children: RootContent[]
  /** The containers that hold them, outermost first. */
  path: RootContent[]
  before: RootContent
  after: RootContent
}

/** How many children at each end of a row are tried, to find two that can take each other's place. */
const TRIES = 8

/** Where the line of a child starts, if no sibling shares that line or that paragraph. */
function boundary(children: RootContent[], index: number, text: string, { kinds }: Grammar): number | undefined {
  const [end, child] = [endOf(children[index - 1]), children[index]]
  const gap = text.slice(end, startOf(child))
  // Only a blank line proves that a block was not split from the paragraph before it.
  const isApart = kinds[child.type]?.mayBeSplitOff ? BLANK_LINE.test(gap) : /[\r\n]/.test(gap)
  return isApart ? lineStart(text, startOf(child)) : undefined
}

/** Leaves out as many as it can of the children from `first` up to `last`, which stays. */
function cutBetween(
  children: RootContent[],
  first: number,
  last: number,
  text: string,
  grammar: Grammar,
): [number, number] | undefined {
  for (let end = last; end > Math.max(first, last - TRIES); end--) {
    for (let start = first; start < Math.min(end, first + TRIES); start++) {
      const isAlike = children[start].type === children[end].type
      if (isAlike && boundary(children, start, text, grammar) && boundary(children, end, text, grammar))
        return [start, end]
    }
  }
}

/** What can be left out of some blocks, in the order of the text, if the range from one offset to another is to be read. */
export function cutsAround(grammar: Grammar, nodes: RootContent[], text: string, from: number, to: number): Cut[] {
  const cuts: Cut[] = []

  function visit(children: RootContent[], path: RootContent[]): void {
    const first = children.findLastIndex((child) => endOf(child) < from) + 1
    const last = children.findLastIndex((child) => startOf(child) <= to)
    // The range can change its neighbours, so those that frame a cut are the next ones.
    const rows = [
      cutBetween(children, 1, first - 2, text, grammar),
      cutBetween(children, last + 3, children.length - 1, text, grammar),
    ]
    let index = 0
    for (const [start, end] of rows.filter((row) => !!row)) {
      for (; index < start; index++) descend(children[index], path)
      const [cutFrom, cutTo] = [start, end].map((at) => lineStart(text, startOf(children[at])))
      const [before, after] = [children[start - 1], children[end]]
      cuts.push({ from: cutFrom, to: cutTo, children: children.slice(start, end), path, before, after })
      index = end
    }
    for (; index < children.length; index++) descend(children[index], path)
  }

  function descend(node: RootContent, path: RootContent[]): void {
    if (grammar.kinds[node.type]?.isContainer && !node.data?.encoded) visit(childrenOf(node), [...path, node])
  }

  visit(nodes, [])
  return cuts
}

/** A range of a text, less some gaps. They are in order, and may overlap. */
export function without(text: string, from: number, to: number, gaps: readonly Gap[]): Excerpt {
  const excerpt = new Excerpt(from)
  let at = from
  for (const gap of gaps) {
    if (gap.from < from || gap.to >= to) continue
    if (gap.from > at) excerpt.add(text.slice(at, gap.from), at, gap.from)
    at = Math.max(at, gap.to)
  }
  return excerpt.add(text.slice(at, to), at, to)
}

/**
 * Puts the children of a cut back among the nodes that were read without them. It says whether they fit, which they do
 * if all round them was read as it was before.
 *
 * @param move Gives the offset in the new nodes for one in the old.
 * @param children The children as they are to stand there.
 */
export function graft(
  root: { children: RootContent[] },
  cut: Cut,
  move = (offset: number): number => offset,
  children = cut.children,
): boolean {
  const startsAs = (old: RootContent, node: RootContent | undefined): boolean =>
    node?.type === old.type && startOf(node) === move(startOf(old))
  const isSame = (old: RootContent, node: RootContent | undefined): boolean =>
    startsAs(old, node) && endOf(node ?? old) === move(endOf(old))

  let parent = root
  for (const old of cut.path) {
    const container = parent.children.find((node) => startsAs(old, node))
    if (!container || !('children' in container)) return false
    // The blank line that makes a list loose may be among the children that were left out.
    if ('spread' in old && old.spread) Object.assign(container, { spread: true })
    parent = container
  }
  const at = parent.children.findIndex((node) => isSame(cut.before, node)) + 1
  if (!at || !isSame(cut.after, parent.children[at])) return false
  parent.children = parent.children.slice(0, at).concat(children, parent.children.slice(at))
  return true
}
