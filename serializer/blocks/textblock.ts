import { Fragment, type Node } from '@tiptap/pm/model'
import type { Place } from '../../extensions/mapping.ts'
import { endOf, startOf } from '../../parser/position.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { type Context, Effort, type Save } from '../context.ts'
import { prefixOf, spliceFramed, unframe } from '../frame.ts'
import type { Setting } from '../inline/places.ts'
import { type Spelled, spelledOf } from '../inline/units.ts'
import { writeInline } from '../inline/write.ts'
import { textblocksIn } from '../match.ts'

const FIRST_IN: Record<string, Setting> = { blockquote: 'quote', listItem: 'item', taskItem: 'task' }

/** The range of a textblock's content in its source. */
function contentRange({ phrasing = [] }: Origin): [from: number, to: number] | undefined {
  return phrasing.length ? [startOf(phrasing[0]), endOf(phrasing[phrasing.length - 1])] : undefined
}

function spelledIn(origin: Origin, save: Save): Spelled | undefined {
  const range = contentRange(origin)
  // The paragraph in a cell of a pipe table is not one of the parser's, and so has no position.
  const inCell = !origin.source.position
  return range && spelledOf(origin.node, unframe(origin.text, prefixOf(origin), ...range).text, save, inCell)
}

function settingOf(place: Place | Setting, origin: Origin | undefined, { parent, isFirst, effort }: Context): Setting {
  if (place !== 'paragraph') return place
  if (isFirst && FIRST_IN[parent]) return FIRST_IN[parent]
  const isIndented = origin ? prefixOf(origin) !== '' : parent !== 'doc'
  return isIndented && effort <= Effort.splice && parent !== 'doc' ? 'indented' : 'paragraph'
}

/** ReadMe takes `<<name>>` for a tag at the start of a line in a `<Table>`, so there it gets its other form. */
function withoutLeadingAngles(paragraph: Node): Node {
  const isLeading = (child: Node, at: number): boolean =>
    child.attrs.legacy && (!at || paragraph.child(at - 1).type.name === 'softBreak')
  const modern = (child: Node): Node => child.type.create({ ...child.attrs, legacy: false }, null, child.marks)
  return paragraph.copy(
    Fragment.fromArray(paragraph.children.map((child, at) => (isLeading(child, at) ? modern(child) : child))),
  )
}

/** The content of a textblock as plain text, spelled as in its origin or in the blocks that it was taken from. */
export function writeContent(node: Node, place: Place | Setting, origin: Origin | undefined, context: Context): string {
  const { save, effort } = context
  const borrows = effort < Effort.rewrite
  const own = borrows && node.childCount ? (origin?.phrasing ? origin : save.library.find(node)?.origin) : undefined
  const lenders = (): Spelled[] =>
    [
      ...textblocksIn(save.pasted?.origins.slice(0, 1) ?? []),
      ...textblocksIn(save.pasted?.origins.slice(1).slice(-1) ?? []),
      ...context.lenders,
    ]
      .filter((lender) => borrows && lender !== own)
      .flatMap((lender) => spelledIn(lender, save) ?? [])
  const isTop = context.parent === 'doc' && place === 'paragraph' && save.scope.within === 'start'
  const isNewInTable =
    context.parent.startsWith('table') && place === 'paragraph' && !origin && save.scope.within !== 'json'
  const setting = settingOf(place, origin, context)
  return writeInline(
    {
      node: isNewInTable ? withoutLeadingAngles(node) : node,
      setting,
      own: own && spelledIn(own, save),
      lenders,
      isTop,
      isCautious: effort >= Effort.rebuild,
      isTrusted: effort === Effort.trust,
    },
    save,
  )
}

/** Splices a textblock's new content into the source of its origin, between two offsets that take that content in. */
export function spliceContent(
  node: Node,
  place: Place | Setting,
  origin: Origin,
  context: Context,
  from = origin.from,
  to = origin.to,
): string | undefined {
  const range = contentRange(origin)
  if (!range || !node.childCount) return
  const content = spliceFramed(origin, ...range, writeContent(node, place, origin, context), context.save.style.eol)
  return origin.text.slice(from, range[0]) + content + origin.text.slice(range[1], to)
}
