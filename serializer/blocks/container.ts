import type { Node } from '@tiptap/pm/model'
import { isElement } from '../../parser/props.ts'
import { nodeMapping } from '../../schema/mapping.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { is, isEmptyParagraph } from '../../schema/traits.ts'
import { type Context, Effort, toWritten, type Written } from '../context.ts'
import { prefixOf } from '../prefixes.ts'
import { type Match, matchChildren } from '../match.ts'
import { takesTitleLine } from '../source-index.ts'
import { abridge, EDGE, unchangedEnds } from './abridge.ts'
import { writeChildren } from './children.ts'
import { isStructural } from './gaps.ts'
import { patchHead } from './head.ts'
import { joinParts } from './parts.ts'
import { spliceContent } from './textblock.ts'

const lastMarkupGaps = new WeakMap<Origin, number>()

/** The blocks of a container that are written: all but empty paragraphs. */
export function blocksOf(node: Node): readonly Node[] {
  return node.children.some(isEmptyParagraph)
    ? node.children.filter((child) => !isEmptyParagraph(child))
    : node.children
}

/** Whether the first child of a container is its title, on the line of its marker. */
function hasTitleLine(origin: Origin): boolean {
  const [first] = origin.children
  return (
    takesTitleLine(origin) &&
    first.source.type === 'heading' &&
    !/[\r\n]/.test(origin.text.slice(origin.from, first.from))
  )
}

/** Whether a container's first line can be kept: its title is still the same heading, or it still has no title. */
function keepsTitleLine(origin: Origin, { node, index, isSame }: Match): boolean {
  if (hasTitleLine(origin)) return index === 0 && node.sameMarkup(origin.children[0].node)
  const wasHeading = index === 0 && origin.children[0].node.type === node.type
  return !takesTitleLine(origin) || node.type.name !== 'heading' || isSame || wasHeading
}

/** The index of the last child whose preceding gap contains markup, such as `<tbody>`. */
function lastMarkupGapOf(origin: Origin): number {
  const { children, text } = origin
  const last =
    lastMarkupGaps.get(origin) ??
    children.findLastIndex((row, at) => at > 0 && isStructural(text.slice(children[at - 1].to, row.from)))
  lastMarkupGaps.set(origin, last)
  return last
}

/** Whether the children before each gap with markup are still in place, so that the markup can be kept. */
function keepsMarkupGaps(origin: Origin, matches: readonly Match[]): boolean {
  const last = lastMarkupGapOf(origin)
  return last < matches.length && matches.slice(0, Math.max(0, last)).every(({ index }, at) => index === at)
}

/**
 * Whether children far from an edit are sure to be unchanged. They are not if they may be renumbered, or have markup
 * between them.
 */
function canAbridge(node: Node, origin: Origin, { effort, avoid }: Context): boolean {
  if (effort > Effort.splice || avoid || node.type !== origin.node.type) return false
  if (nodeMapping(node)?.hasSections) return lastMarkupGapOf(origin) < EDGE
  if (!is(node, 'orderedList')) return true
  const [start, end] = unchangedEnds(node.children, origin.children)
  return (
    node.sameMarkup(origin.node) && node.childCount === origin.children.length && start + end >= node.childCount - 1
  )
}

/**
 * Writes a container's children into its existing markers, tags, indentation and gaps. Returns undefined if those
 * cannot be kept.
 */
export function keepContainer(node: Node, origin: Origin, context: Context): Written | undefined {
  const { text } = origin
  const all = blocksOf(node)
  if (!origin.children.length || !all.length || origin.source.data?.encoded) return
  const head = patchHead(node, origin, context)
  if (head === undefined) return
  const { children, blocks, gapBefore, restore } = abridge(all, origin, canAbridge(node, origin, context))

  const matches = matchChildren(children, blocks, context)
  if (nodeMapping(node)?.hasSections && !keepsMarkupGaps(origin, matches)) return
  if (!keepsTitleLine(origin, matches[0])) return

  // The title has no `#` markers, so it is written here rather than as a heading.
  const title = hasTitleLine(origin) && !matches[0].isSame && spliceContent(blocks[0], 'title', children[0], context)
  if (title === undefined) return
  if (title) matches[0] = { ...matches[0], node: children[0].node, isSame: true }
  const layout = {
    parent: node,
    origins: children,
    gapBefore,
    firstPrefix: prefixOf(children[0]),
    eol: context.save.style.eol,
  }
  const parts = writeChildren(matches, { ...layout, effortAt: () => context.effort }, context)
  if (title) parts[0] = { gap: '', written: toWritten(title, blocks[0]), isTouched: true }

  // A one-line element has to be rebuilt on several lines once it gains a child or a line.
  const isOneLine = isElement(origin.source) && !/[\r\n]/.test(text.slice(origin.from, origin.to))
  const hasGrown = (): boolean =>
    parts.some(({ gap, written }, at) => !matches[at].origin || /[\r\n]/.test(gap + written.text))
  if (isOneLine && hasGrown()) return
  parts[0].gap = head
  return joinParts(node, restore(parts), text.slice(children[children.length - 1].to, origin.to))
}
