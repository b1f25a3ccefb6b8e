import type { RootContent } from 'mdast'
import { Excerpt } from '../excerpt.ts'
import type { Grammar } from '../grammar.ts'
import { BLANK_LINE, lineStart } from '../lines.ts'
import { childrenOf } from '../nodes.ts'
import { endOf, startOf } from '../position.ts'

/*
 * A single list or other container can be as long as a page. To parse one part of it, we omit the children that are
 * already parsed from the text passed to micromark, which leaves that part in its container's context. The omitted
 * children are reinserted afterwards.
 */

/** Whole lines that are not passed to micromark. */
export interface SkippedRange {
  from: number
  to: number
}

/**
 * Consecutive parsed children that are omitted, with the surrounding nodes that must parse the same for them to be
 * reinserted.
 */
export interface Omission extends SkippedRange {
  children: RootContent[]
  /** The containers that hold them, outermost first. */
  path: RootContent[]
  before: RootContent
  after: RootContent
}

/**
 * How many children to try at each end of a range, to find a first omitted child and a next kept one of the same type.
 */
const TRIES = 8

/** The start of a child's line, unless the child shares that line or a paragraph with the previous sibling. */
function boundary(children: RootContent[], index: number, text: string, { kinds }: Grammar): number | undefined {
  const [end, child] = [endOf(children[index - 1]), children[index]]
  const between = text.slice(end, startOf(child))
  // Only a blank line proves that a block was not split from the paragraph before it.
  const isApart = kinds[child.type]?.mayBeSplitOff ? BLANK_LINE.test(between) : /[\r\n]/.test(between)
  return isApart ? lineStart(text, startOf(child)) : undefined
}

/** The widest range of children that can be omitted, from index `first` up to but excluding `last`. */
function omittableRange(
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

/** Finds what can be omitted from some blocks when only the range `from`–`to` has to be parsed, in text order. */
export function omissionsAround(
  grammar: Grammar,
  nodes: RootContent[],
  text: string,
  from: number,
  to: number,
): Omission[] {
  const omissions: Omission[] = []

  function visit(children: RootContent[], path: RootContent[]): void {
    const first = children.findLastIndex((child) => endOf(child) < from) + 1
    const last = children.findLastIndex((child) => startOf(child) <= to)
    // The range can affect its direct neighbours, so the siblings that bound an omission are one further out.
    const ranges = [
      omittableRange(children, 1, first - 2, text, grammar),
      omittableRange(children, last + 3, children.length - 1, text, grammar),
    ]
    let index = 0
    for (const [start, end] of ranges.filter((range) => !!range)) {
      for (; index < start; index++) descend(children[index], path)
      const [omitFrom, omitTo] = [start, end].map((at) => lineStart(text, startOf(children[at])))
      const [before, after] = [children[start - 1], children[end]]
      omissions.push({ from: omitFrom, to: omitTo, children: children.slice(start, end), path, before, after })
      index = end
    }
    for (; index < children.length; index++) descend(children[index], path)
  }

  function descend(node: RootContent, path: RootContent[]): void {
    if (grammar.kinds[node.type]?.isContainer && !node.data?.encoded) visit(childrenOf(node), [...path, node])
  }

  visit(nodes, [])
  return omissions
}

/** A range of a text without the skipped ranges, which must be sorted and may overlap. */
export function without(text: string, from: number, to: number, skipped: readonly SkippedRange[]): Excerpt {
  const excerpt = new Excerpt(from)
  let at = from
  for (const skip of skipped) {
    if (skip.from < from || skip.to >= to) continue
    if (skip.from > at) excerpt.add(text.slice(at, skip.from), at, skip.from)
    at = Math.max(at, skip.to)
  }
  return excerpt.add(text.slice(at, to), at, to)
}

/**
 * Reinserts omitted children into the tree that was parsed without them. Returns false if their containers or
 * neighbours parsed differently this time.
 *
 * @param move Maps an offset in the old nodes to one in the new nodes.
 * @param children The children to insert, with their new positions.
 */
export function reinsert(
  root: { children: RootContent[] },
  omission: Omission,
  move = (offset: number): number => offset,
  children = omission.children,
): boolean {
  const startsAs = (old: RootContent, node: RootContent | undefined): boolean =>
    node?.type === old.type && startOf(node) === move(startOf(old))
  const isSame = (old: RootContent, node: RootContent | undefined): boolean =>
    startsAs(old, node) && endOf(node ?? old) === move(endOf(old))

  let parent = root
  for (const old of omission.path) {
    const container = parent.children.find((node) => startsAs(old, node))
    if (!container || !('children' in container)) return false
    // The blank line that makes a list loose may be among the children that were left out.
    if ('spread' in old && old.spread) Object.assign(container, { spread: true })
    parent = container
  }
  const at = parent.children.findIndex((node) => isSame(omission.before, node)) + 1
  if (!at || !isSame(omission.after, parent.children[at])) return false
  parent.children = parent.children.slice(0, at).concat(children, parent.children.slice(at))
  return true
}
