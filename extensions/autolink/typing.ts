import { Extension, getMarkRange } from '@tiptap/core'
import type { Mark, Node } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { Mapping, RemoveMarkStep } from '@tiptap/pm/transform'
import { isLiteral } from '../../schema/traits.ts'
import { changedRanges } from '../editing/changes.ts'
import type { MarkdownAccess } from '../editing/markdown-access.ts'
import { type Address, ADDRESS_SIGN, addressesIn, type ReadInline } from '../link/addresses.ts'

interface Span {
  from: number
  to: number
}

/** Inline content that a change touched: the parent, where its content starts, and the touched offsets in it. */
interface Touched extends Span {
  parent: Node
  start: number
}

function touchedText(doc: Node, [from, to]: [number, number]): Touched[] {
  const found: Touched[] = []
  doc.nodesBetween(Math.max(0, from - 1), Math.min(doc.content.size, to + 1), (parent, pos) => {
    if (parent.inlineContent && !isLiteral(parent))
      found.push({ parent, start: pos + 1, from: from - pos - 1, to: to - pos - 1 })
  })
  return found
}

const isLink = (mark: Mark): boolean => mark.type.name === 'link'
const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to

/** Non-ASCII punctuation and symbols. GFM includes them in a URL, which a writer does not intend. */
const WIDE_PUNCTUATION = /(?![!-~])[\p{P}\p{S}]/gu

interface SearchOptions {
  read: ReadInline
  /** Returns true for text to leave out of the search. */
  skips?(node: Node, span: Span): boolean
  /**
   * The range just typed. It inherits the link mark of the surrounding text, so that mark shows no intent to link it.
   */
  typed?: Span
}

/**
 * Finds the URLs in the changed words. A word ends at code, at a non-text node and at unlinked non-ASCII punctuation.
 */
function addressesAt(touched: Touched, { read, skips, typed }: SearchOptions): Address[] {
  const { parent, start, from, to } = touched
  let text = ''
  parent.forEach((node, offset) => {
    const span = { from: start + offset, to: start + offset + node.nodeSize }
    const isRead = node.isText && !node.marks.some((mark) => mark.type.spec.code) && !skips?.(node, span)
    text += isRead ? node.text : ' '.repeat(node.nodeSize)
  })
  if (!ADDRESS_SIGN.test(text)) return []
  text = text.replace(WIDE_PUNCTUATION, (sign, offset: number) => {
    const isTyped = typed && overlaps(typed, { from: start + offset, to: start + offset + 1 })
    return !isTyped && parent.nodeAt(offset)?.marks.some(isLink) ? sign : ' '.repeat(sign.length)
  })
  return [...text.matchAll(/\S+/g)].flatMap(({ 0: word, index }) => {
    if (index > to || index + word.length < from) return []
    const shift = start + index
    return addressesIn(word, read).map((address) => ({
      ...address,
      from: address.from + shift,
      to: address.to + shift,
    }))
  })
}

/** Whether a link mark covers exactly this URL, and has no attributes beyond the `href` that autolinking would set. */
function isBareLink(doc: Node, { from, to, href }: Address): boolean {
  const { link } = doc.type.schema.marks
  const range = getMarkRange(doc.resolve(from + 1), link)
  return range?.from === from && range.to === to && link.create({ href }).isInSet(doc.nodeAt(from)!.marks)
}

/**
 * Updates autolinks whose text has changed, and links new URLs. A URL that had no link before the change stays
 * unlinked, because the writer removed that link.
 */
function relink(
  markdown: MarkdownAccess,
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Transaction | null {
  const ranges = changedRanges(transactions, before, state)
  if (!ranges) return null
  const steps = transactions.flatMap((tr) => tr.steps)
  if (steps.some((step) => step instanceof RemoveMarkStep && isLink(step.mark))) return null

  // A block that only moved has not changed.
  const [old, current] = [touchedText(before.doc, ranges.before), touchedText(state.doc, ranges.after)]
  const [oldNodes, currentNodes] = [old, current].map((all) => new Set(all.map(({ parent }) => parent)))
  const mapping = new Mapping(steps.map((step) => step.getMap()))
  const { link } = state.schema.marks
  const readerOf =
    (at: EditorState): ReadInline =>
    (text) =>
      markdown.readInline(at, text)
  const bare: Address[] = []
  const unlinked: Span[] = []
  for (const touched of old.filter(({ parent }) => !currentNodes.has(parent))) {
    for (const address of addressesAt(touched, { read: readerOf(before) })) {
      const moved = { ...address, from: mapping.map(address.from, -1), to: mapping.map(address.to, 1) }
      if (isBareLink(before.doc, address)) bare.push(moved)
      else if (!before.doc.rangeHasMark(address.from, address.to, link)) unlinked.push(moved)
    }
  }

  // Content that was parsed from Markdown or copied from the editor already has the right link marks.
  const hasOwnMarks = transactions.some((tr) => markdown.bringsMarkdown(tr) || tr.getMeta('preventAutolink'))
  const isLeftAlone = (address: Span): boolean =>
    (hasOwnMarks && address.from >= ranges.after[0] && address.to <= ranges.after[1]) ||
    unlinked.some((span) => overlaps(span, address))
  const isBare = (mark: Mark, span: Span): boolean =>
    bare.some((address) => overlaps(address, span) && mark.eq(link.create({ href: address.href })))
  const hasOwnLink = (node: Node, span: Span): boolean => node.marks.some((mark) => isLink(mark) && !isBare(mark, span))
  const [start, end] = ranges.after
  const isInsertion = ranges.before[0] === ranges.before[1] && !transactions.some((tr) => tr.getMeta('uiEvent'))
  const isTyped = isInsertion && !hasOwnMarks && state.doc.resolve(start).sameParent(state.doc.resolve(end))
  const options = { read: readerOf(state), skips: hasOwnLink, typed: isTyped ? { from: start, to: end } : undefined }
  const wanted = current
    .flatMap((touched) => (oldNodes.has(touched.parent) ? [] : addressesAt(touched, options)))
    .filter((address) => !isLeftAlone(address))

  const { tr } = state
  for (const { from, to, href } of bare) {
    const isKept = wanted.some(
      (address) => address.from === from && address.href === href && isBareLink(tr.doc, address),
    )
    if (!isKept) tr.removeMark(from, to, link.create({ href }))
  }
  for (const { from, to, href } of wanted) tr.addMark(from, to, link.create({ href }))
  if (!tr.docChanged || tr.doc.eq(state.doc)) return null
  return state.storedMarks ? tr.setStoredMarks(state.storedMarks) : tr
}

/** Keeps the link mark on bare addresses as they are typed and edited, so that they are saved as bare addresses. */
export const Autolink = Extension.create({
  name: 'autolink',
  // Runs before the other plugins that append transactions after an edit.
  priority: 101,

  addProseMirrorPlugins() {
    const markdown = this.editor.storage.markdownSource
    return [
      new Plugin({ key: new PluginKey('autolink'), appendTransaction: (...change) => relink(markdown, ...change) }),
    ]
  },
})
