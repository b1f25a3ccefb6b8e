import type { Attrs, Mark, Node } from '@tiptap/pm/model'
import type { Range } from '../../review/blocks.ts'
import type { Part } from '../../review/recorder.ts'
import { isTable, traitsOf } from '../../schema/traits.ts'
import type { Labels } from '../labels.ts'
import type { Item } from './review.ts'

/** One side of a part. */
export interface Side extends Range {
  doc: Node
}

/** A part's two sides in the order of time. For the saved page the other version is the older one. */
function sidesOf({ version }: Item, { before, after }: Part): [old: Side, new: Side] {
  const [own, other] = [
    { doc: version.page.doc, ...before },
    { doc: version.other.doc, ...after },
  ]
  return version.tracked ? [own, other] : [other, own]
}

const MOST_QUOTED = 120

/** A text on one line, and not too long to read out. */
export function shorten(text: string, most = MOST_QUOTED): string {
  const line = text.replace(/\s+/g, ' ').trim()
  return line.length > most ? `${[...line].slice(0, most).join('')}…` : line
}

/** `codeBlock` as "Code block". */
const inWords = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase())

function nameOf(item: Node | Mark, labels: Labels): string {
  const tag = 'name' in item.attrs && 'props' in item.attrs
  return tag ? `<${item.attrs.name}>` : labels.syntaxWords(inWords(item.type.name))
}

/** Attributes and props alike, each as text. */
function valuesOf(attrs: Attrs): Map<string, string> {
  const { props, ...own } = attrs
  const show = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value))
  const entries = Object.entries<unknown>({ ...own, ...props })
  return new Map(entries.flatMap(([name, value]) => ((value ?? '') === '' ? [] : [[name, show(value)]])))
}

function describeAttributes(old: Attrs, attrs: Attrs, labels: Labels): string[] {
  const [before, after] = [old, attrs].map(valuesOf)
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => labels.reviewValue(name, shorten(before.get(name) ?? ''), shorten(after.get(name) ?? '')))
}

function marksIn({ doc, from, to }: Side): Mark[] {
  const marks: Mark[] = []
  doc.nodesBetween(from, to, (node) => void marks.push(...node.marks.filter((mark) => !mark.isInSet(marks))))
  return marks
}

function describeMarks(old: Side, side: Side, labels: Labels): string[] {
  const [before, after] = [old, side].map(marksIn)
  const [gone, come] = [before.filter((mark) => !mark.isInSet(after)), after.filter((mark) => !mark.isInSet(before))]
  const withAddress = (mark: Mark): string => `${nameOf(mark, labels)} ${shorten(mark.attrs.href ?? '')}`.trim()
  const found = [
    ...gone.filter(({ type }) => !type.isInSet(come)).map((mark) => labels.reviewRemoved(withAddress(mark))),
    ...come.flatMap((mark) => {
      const was = mark.type.isInSet(gone)
      return was ? describeAttributes(was.attrs, mark.attrs, labels) : labels.reviewAdded(withAddress(mark))
    }),
  ]
  return found.length ? found : [labels.reviewFormatted]
}

/** The blocks, or the inline content, that a side holds. */
export const contentOf = ({ doc, from, to }: Side): readonly Node[] => doc.slice(from, to).content.content

function quoteOf(side: Side, labels: Labels): string {
  const leafText = (node: Node): string => (node.type.name.endsWith('Break') ? ' ↵ ' : ` ${nameOf(node, labels)} `)
  const text = side.doc.textBetween(side.from, side.to, ' ¶ ', leafText)
  const [first] = contentOf(side)
  if (!first) return ''
  const quote = shorten(text) && labels.reviewQuote(shorten(text))
  if (side.doc.resolve(side.from).parent.inlineContent) return quote || (text ? labels.reviewSpace : '¶')
  return first.isLeaf || !quote ? nameOf(first, labels) : `${nameOf(first, labels)} ${quote}`
}

/** The outermost nodes of a side, and what each holds, as in "Blockquote › Paragraph". */
function shapeOf(side: Side, labels: Labels): string {
  const pathOf = (node: Node): string =>
    traitsOf(node).wrapper && node.firstChild
      ? `${nameOf(node, labels)} › ${pathOf(node.firstChild)}`
      : nameOf(node, labels)
  return [...new Set(contentOf(side).map(pathOf))].join(', ')
}

/** What a part does that its text does not show: a format, a prop, a block's kind. Text has no such note. */
export function noteOf(item: Item, part: Part, labels: Labels): string | undefined {
  const [old, side] = sidesOf(item, part)
  const [[a, ...olds], [b, ...news]] = [old, side].map(contentOf)
  if (part.kind === 'format') return describeMarks(old, side, labels).join('; ')
  if (part.kind === 'move') return b ? labels.reviewMovedHere : labels.reviewMovedAway
  if (part.kind === 'structure') {
    const [before, after] = [old, side].map((each) => shapeOf(each, labels))
    return before === after ? labels.reviewRearranged(after) : labels.reviewTurned(before, after)
  }
  const isOneNode = a && b && !olds.length && !news.length && !a.isText && a.type === b.type && a.content.eq(b.content)
  if (part.kind === 'attributes' || isOneNode)
    return `${nameOf(b, labels)}: ${describeAttributes(a.attrs, b.attrs, labels).join('; ')}`
}

function describePart(item: Item, part: Part, labels: Labels): string {
  const [before, after] = sidesOf(item, part).map((side) => quoteOf(side, labels))
  const note = noteOf(item, part, labels)
  if (part.kind === 'move') return labels.reviewMoved(before || after)
  if (note) return part.kind === 'format' ? `${after}: ${note}` : note
  if (before && after) return labels.reviewReplaced(before, after)
  return after ? labels.reviewAdded(after) : labels.reviewRemoved(before)
}

/** The most parts of one change that are spelled out. */
const MOST_PARTS = 4

/** A change in words, for its card and for a screen reader. */
export function describe(item: Item, labels: Labels): string {
  const { parts, kind } = item.difference
  const isColumn = (part: Part): boolean => part.kind === 'column'
  const rowOf = ({ doc, from }: Side): number => {
    const $from = doc.resolve(from)
    return $from.depth && isTable($from.node(-1)) ? $from.index(-1) : 0
  }
  // A column is named by its first cell.
  const shown = kind === 'column' ? parts.filter((part) => !isColumn(part) || !rowOf(sidesOf(item, part)[1])) : parts
  const texts = [...new Set(shown.slice(0, 2 * MOST_PARTS).map((part) => describePart(item, part, labels)))]
  const text = texts.slice(0, MOST_PARTS).join('. ') + (texts.length > MOST_PARTS ? '…' : '')
  return kind === 'column' ? labels.reviewColumn(text) : text
}
