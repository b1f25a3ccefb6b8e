import type { Node } from '@tiptap/pm/model'
import { BLANK_LINE, endsLine, lineEnd } from '../../parser/lines.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { type Context, Effort, mapWritten, type Written } from '../context.ts'
import { frame, prefixOf, reframe, unframe } from '../frame.ts'
import type { Match } from '../match.ts'
import { writeBlock } from './block.ts'
import { itemMarkers, listMarker, withMarker } from './list-markers.ts'
import type { Part } from './parts.ts'
import { isItem, isList, touches } from './spacing.ts'

/** The place of a container's children. */
export interface Layout {
  parent: Node
  /** The container as it was opened. */
  origin?: Origin
  /** The source before an opened child. Without it the children are written as plain text, and keep no gaps. */
  gapBefore?(index: number): string
  /** What starts the lines of the first child. */
  firstPrefix: string
  /** The effort for each child, where that is not the context's. */
  efforts?: readonly number[]
}

/** A gap that holds more than whitespace, such as `</thead><tbody>`. */
export const isStructural = (gap: string): boolean => /[^\s>]/.test(gap)

/** Whether a parent's items, or its components, have blank lines between them. */
function isSpaced({ origin }: Layout, near: number): boolean | undefined {
  const siblings = origin?.children ?? []
  const index = Math.min(Math.max(near, 1), siblings.length - 1)
  const [before, after] = [siblings[index - 1], siblings[index]]
  if (!before || !after || (!isItem(after.node) && (before.node.isTextblock || before.node.type !== after.node.type)))
    return
  const gap = after.text.slice(before.to - 1, after.from)
  return isStructural(gap.slice(1)) ? undefined : BLANK_LINE.test(gap)
}

/** The spaces after a block on its last line, which stay with it. */
export function trailOf(match: Match): string {
  const { origin } = match
  return origin && match.index >= 0 && endsLine(origin.text, origin.to)
    ? origin.text.slice(origin.to, lineEnd(origin.text, origin.to))
    : ''
}

/** Writes the children of a container, each with the gap before it. The first one's is left empty. */
export function writeChildren(matches: readonly Match[], layout: Layout, context: Context): Part[] {
  const { parent, gapBefore, firstPrefix } = layout
  const eol = gapBefore ? context.save.style.eol : '\n'
  const name = parent.type.name
  const markers = isList(parent) ? itemMarkers(parent, layout.origin, matches, context) : undefined
  const effortAt = (at: number): number => layout.efforts?.[at] ?? context.effort
  const parts: Part[] = []
  const prefixes: (string | undefined)[] = []
  let near = 0

  function write(at: number, avoid?: string): Written {
    const match = matches[at]
    const effort = effortAt(at)
    const borrows = effort < Effort.rewrite && match.origin
    const isAsItWas = match.isSame && !avoid && (!layout.efforts || effort < Effort.rebuild)
    const inner = { ...context, effort, parent: name, isFirst: at === 0, lenders: match.lenders, avoid }
    let written = writeBlock(match.node, borrows ? match.origin : undefined, isAsItWas && !!borrows, inner)
    const prefix = prefixes[at]
    // With no prefix of its own it is where it stood in the source.
    if (prefix !== undefined || !borrows) {
      const to = prefix ?? prefixOf(match.origin as Origin)
      const from = borrows ? prefixOf(borrows) : undefined
      const staysFramed = gapBefore && !match.loan
      written = mapWritten(written, (text) =>
        from === undefined
          ? frame(text, to, eol)
          : staysFramed
            ? reframe(text, from, to, eol)
            : frame(unframe(text, from).text, to, eol),
      )
    }
    if (!markers || written.text.startsWith(`${markers[at]} `)) return written
    return mapWritten(written, (text) => withMarker(text, markers[at], prefix ?? prefixOf(match.origin as Origin), eol))
  }

  function newGap(at: number, prefix: string): string {
    const [before, after] = [matches[at - 1], matches[at]]
    const { previous } = after.loan ?? {}
    const wasSpaced =
      previous && previous.origin === before.origin && effortAt(at) === Effort.splice
        ? unframe(previous.gap, prefixOf(previous.origin)).text
        : undefined
    if (wasSpaced !== undefined && !/\S/.test(wasSpaced))
      return frame(wasSpaced.replace(/(?<=\n)[ \t]+$/, ''), prefix, eol)
    const isAlike =
      isItem(after.node) ||
      (before.node.type === after.node.type && /^(?:component|table.+)$/.test(after.node.type.name))
    const mustTouch = name === 'codeTabs' || (isItem(after.node) && !layout.origin)
    const spaced = (isAlike ? isSpaced(layout, near) : undefined) ?? !touches(before.node, after.node, name)
    const isBlank =
      !mustTouch && (spaced || (effortAt(at) > Effort.splice && !isItem(after.node) && !after.node.type.spec.tableRole))
    return (gapBefore ? trailOf(before) : '') + frame(isBlank ? '\n\n' : '\n', prefix, eol)
  }

  matches.forEach((match, at) => {
    const before = matches[at - 1]
    const follows = match.index >= 0 && match.index === (before ? (before.index < 0 ? -2 : before.index) : -1) + 1
    const isSpacedOut =
      at > 0 &&
      (layout.efforts
        ? Math.max(effortAt(at), effortAt(at - 1)) > Effort.splice
        : context.effort > Effort.splice && !(match.isSame && before.isSame && follows))
    // A table's sections stay where they are, whichever rows come to stand on either side.
    const fixedGap =
      name === 'table' &&
      gapBefore &&
      at > 0 &&
      at < (layout.origin?.children.length ?? 0) &&
      isStructural(gapBefore(at))
        ? gapBefore(at)
        : undefined
    const keepsGap =
      gapBefore &&
      follows &&
      (!isSpacedOut || isItem(match.node)) &&
      !(name === 'table' && at > 0 && isStructural(gapBefore(match.index)))
    if (match.index >= 0) near = match.index

    let gap = ''
    if (keepsGap) gap = at ? gapBefore(match.index) : ''
    else {
      const sibling = gapBefore && at > 0 && name !== 'doc' ? layout.origin?.children[fixedGap ? at : near] : undefined
      const own = gapBefore && at > 0 && match.index >= 0 && !fixedGap ? match.origin : sibling
      // What was pasted at the top level keeps its indentation there.
      const isPasted =
        name === 'doc' && match.loan && !match.loan.parent && effortAt(at) === Effort.splice && !isSpacedOut
      const like = isPasted ? match.origin : own
      const prefix = (prefixes[at] = like && !isSpacedOut ? prefixOf(like) : name === 'doc' && at ? '' : firstPrefix)
      gap = at ? (fixedGap ?? newGap(at, prefix)) : isPasted ? prefix : ''
    }
    parts.push({ gap, written: write(at), isTouched: !keepsGap || !match.isSame || effortAt(at) !== context.effort })

    // Two lists that come to touch need different markers.
    const marker = (index: number): string =>
      matches[index] && isList(matches[index].node) ? listMarker(parts[index].written.text) : ''
    if (!before || !(parts[at].isTouched || parts[at - 1].isTouched) || !marker(at) || marker(at) !== marker(at - 1))
      return
    const changed = !before.origin && match.origin && !marker(at - 2) ? at - 1 : at
    parts[changed] = { ...parts[changed], written: write(changed, marker(at)), isTouched: true }
  })
  return parts
}
