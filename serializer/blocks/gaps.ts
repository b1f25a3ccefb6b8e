import type { Node } from '@tiptap/pm/model'
import { BLANK_LINE, endsLine, lineEnd } from '../../parser/lines.ts'
import { nodeMapping } from '../../schema/mapping.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { isItem, traitsOf } from '../../schema/traits.ts'
import { Effort, isTop } from '../context.ts'
import { addPrefixes, prefixOf, stripPrefixes } from '../prefixes.ts'
import type { Match } from '../match.ts'
import { touches } from './spacing.ts'

/** What is needed to lay out a container's children. */
export interface Layout {
  parent: Node
  /** Its children as they were opened. */
  origins: readonly Origin[]
  /** The source before an original child. Without it, the children are written unprefixed and no gaps are reused. */
  gapBefore?(index: number): string
  /** The line prefix of the first child. */
  firstPrefix: string
  /** Whether it has other children before these. */
  hasEarlier?: boolean
  eol: string
  effortAt(at: number): number
}

/** The gap and line prefix chosen for a child. */
export interface Placement {
  /** The text between it and the previous child. */
  gap: string
  /** The prefix of its continuation lines. Undefined if it is still at its place in the source. */
  prefix?: string
  /** Whether the gap differs from the source. */
  isNew: boolean
}

/** Whether a gap holds more than whitespace, such as `</thead><tbody>`. */
export const isStructural = (gap: string): boolean => /[^\s>]/.test(gap)

/** The spaces after a block on its last line, which stay with it. */
export function trailOf({ origin, index }: Match): string {
  return origin && index >= 0 && endsLine(origin.text, origin.to)
    ? origin.text.slice(origin.to, lineEnd(origin.text, origin.to))
    : ''
}

/** Whether the source has a blank line between similar blocks near an index. Undefined if it has no such pair. */
function isSpacedNear(origins: readonly Origin[], near: number): boolean | undefined {
  const index = Math.min(Math.max(near, 1), origins.length - 1)
  const [before, after] = [origins[index - 1], origins[index]]
  if (!before || before.text !== after.text || !(isItem(after.node) || before.node.type === after.node.type)) return
  const gap = after.text.slice(before.to, after.from)
  return before.node.isTextblock || isStructural(gap) ? undefined : BLANK_LINE.test(gap)
}

/** The unprefixed gap between two blocks that were adjacent elsewhere, such as in pasted text. */
function reusedGap(before: Match, after: Match): string | undefined {
  const previous = after.elsewhere?.previous
  if (!previous || previous.origin !== before.origin) return
  const gap = stripPrefixes(previous.gap, prefixOf(previous.origin)).text
  return /\S/.test(gap) ? undefined : gap.replace(/(?<=\n)[ \t]+$/, '')
}

/** The unprefixed gap between two newly adjacent blocks. Similar blocks copy the spacing of those nearby. */
function newGap(before: Node, after: Node, layout: Layout, near: number, isSpacedOut: boolean): string {
  const { parent } = layout
  const spacing = nodeMapping(parent)?.spacing
  if (spacing === 'touching') return '\n'
  if (isSpacedOut && !spacing) return '\n\n'
  const isAlike = spacing || (before.type === after.type && traitsOf(after).element && !isTop(parent.type))
  const isSpaced =
    (isAlike ? isSpacedNear(layout.origins, near) : undefined) ?? !(spacing || touches(before, after, parent))
  return isSpaced ? '\n\n' : '\n'
}

/** Decides the gap before each child of a container, and how far it is indented. */
export function placeChildren(matches: readonly Match[], layout: Layout): Placement[] {
  const { origins, gapBefore, firstPrefix, eol, effortAt } = layout
  const isPage = isTop(layout.parent.type)
  const hasSections = nodeMapping(layout.parent)?.hasSections
  let near = 0

  return matches.map((match, at): Placement => {
    const before: Match | undefined = matches[at - 1]
    const { slot } = match
    if (slot >= 0) near = slot
    const follows = slot >= 0 && (before ? before.slot >= 0 && slot === before.slot + 1 : slot === 0)
    const isAsOpened = follows && match.isSame && match.index >= 0 && (!before || (before.isSame && before.index >= 0))
    // A higher effort forces a blank line: at the top level on both sides of the block, and below it only next to
    // changes.
    const isSpacedOut = at > 0 && Math.max(effortAt(at), effortAt(at - 1)) > Effort.splice && (isPage || !isAsOpened)

    // Markup between children, such as `<tbody>`, keeps its position even if the children around it change.
    if (gapBefore && hasSections && at > 0 && at < origins.length && isStructural(gapBefore(at))) {
      return {
        gap: gapBefore(at),
        prefix: slot === at && match.index >= 0 ? undefined : prefixOf(origins[at]),
        isNew: slot !== at,
      }
    }
    if (gapBefore && follows && (!isSpacedOut || isItem(match.node))) {
      const gap = at ? gapBefore(slot) : ''
      // A block of another kind may need a blank line where the one it replaces did not.
      const isSafe = !before || (match.index >= 0 && before.index >= 0) || BLANK_LINE.test(gap)
      if (isSafe && !(hasSections && isStructural(gap)))
        return { gap, prefix: match.index < 0 ? prefixOf(origins[slot]) : undefined, isNew: false }
    }

    // A block that is moved among its siblings, or pasted at the top level, keeps its indentation.
    const isPasted = isPage && match.elsewhere && !match.elsewhere.parent && effortAt(at) <= Effort.splice
    const sibling = match.index >= 0 ? match.origin : isPage ? undefined : origins[near]
    const like = isPasted ? match.origin : gapBefore && before && sibling
    // A sibling on a lazy continuation line has too little indentation for a new block to copy and stay in the item.
    const own = like && !isSpacedOut ? prefixOf(like) : undefined
    const prefix =
      own !== undefined && !(isItem(layout.parent) && own.length < firstPrefix.length)
        ? own
        : isPage && before
          ? ''
          : firstPrefix
    if (!before) return { gap: isPasted ? prefix : '', prefix, isNew: true }
    const gap =
      (isSpacedOut ? undefined : reusedGap(before, match)) ?? newGap(before.node, match.node, layout, near, isSpacedOut)
    return { gap: (gapBefore ? trailOf(before) : '') + addPrefixes(gap, prefix, eol), prefix, isNew: true }
  })
}
