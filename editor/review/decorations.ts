import type { Editor } from '@tiptap/core'
import type { Node, ResolvedPos } from '@tiptap/pm/model'
import { Mapping } from '@tiptap/pm/transform'
import { Decoration } from '@tiptap/pm/view'
import { stepsBetween } from '../../kit/source-replace.ts'
import type { Range } from '../../review/blocks.ts'
import type { Part } from '../../review/recorder.ts'
import { holdsCells, isCell, isItem, isList, traitsOf } from '../../schema/traits.ts'
import { element } from '../../ui/dom.ts'
import { hostOf } from '../host.ts'
import { drawBlock, type Drawing, drawInline } from './absent.ts'
import { contentOf, noteOf, shorten, type Side } from './describe.ts'
import type { Item } from './review.ts'

/** The owner of these decorations. Each also has its `item` in its `spec`. */
export const OWNER = 'review'

/** Whether any block can stand among a node's children. A view of tabs, for one, counts the elements in it. */
function takesBlocks({ parent }: ResolvedPos): boolean {
  const { wrapper, parts, childKind } = traitsOf(parent)
  return !(parent.inlineContent || wrapper || parts || childKind?.(parent) || isList(parent) || holdsCells(parent))
}

/** The nearest position, outwards, at which a block can be drawn. */
function blockPlace($pos: ResolvedPos, side: 'before' | 'after'): number {
  return takesBlocks($pos) || !$pos.depth ? $pos.pos : blockPlace($pos.doc.resolve($pos[side]()), side)
}

/** Builds the decorations of one change. */
class ItemDecorations {
  readonly all: Decoration[] = []
  readonly #editor: Editor
  readonly #item: Item
  readonly #doc: Node
  readonly #notes = new Set<string>()
  /** What the page's own content is in this change, and what the other version's is. */
  readonly #own: 'ins' | 'del'
  readonly #other: 'ins' | 'del'

  constructor(editor: Editor, item: Item) {
    this.#editor = editor
    this.#item = item
    this.#doc = editor.state.doc
    ;[this.#own, this.#other] = item.version.tracked ? ['del', 'ins'] : ['ins', 'del']
  }

  #widget(pos: number, side: number, look: string, draw: () => Drawing): void {
    const { key, version } = this.#item
    const create = (): HTMLElement => {
      const { dom, destroy: cleanUp } = draw()
      cleanUps.set(dom, cleanUp)
      keysOfWidgets.set(dom, key)
      if (version.tracked) dom.title = version.tracked.proposal.author
      return dom
    }
    const destroy = (dom: globalThis.Node): void => cleanUps.get(dom)?.()
    const spec = {
      owner: OWNER,
      item: this.#item,
      key: `${key} ${look}`,
      side,
      marks: [],
      ignoreSelection: true,
      destroy,
    }
    this.all.push(Decoration.widget(pos, create, { ...spec, stopEvent: (event) => event.type !== 'mousedown' }))
  }

  #note(pos: number, text: string, tag: 'div' | 'span'): void {
    // A format that other changes interrupt is named once.
    if (tag === 'span' && this.#notes.has(text)) return
    this.#notes.add(text)
    // It stands next to what it is about, and so inside any of the other version's content at the same place.
    const side = tag === 'span' ? Number.EPSILON : -Number.EPSILON
    this.#widget(pos, side, text, () => ({
      dom: element(tag, 'rme-change-note', element('span', '', text)),
      destroy() {},
    }))
  }

  #mark(kind: 'inline' | 'node', from: number, to: number, change: string): void {
    const role = kind === 'inline' ? { ins: 'insertion', del: 'deletion' }[change] : undefined
    const title = this.#item.version.tracked?.proposal.author
    const attrs = { class: `rme-change-${kind} rme-change-${change}`, ...(role && { role }), ...(title && { title }) }
    if (from < to) this.all.push(Decoration[kind](from, to, attrs, { owner: OWNER, item: this.#item }))
  }

  #markBlocks(from: number, to: number, change: string): void {
    const $from = this.#doc.resolve(from)
    $from.parent.forEach((node, offset) => {
      const pos = $from.start() + offset
      if (pos >= from && pos < to) this.#mark('node', pos, pos + node.nodeSize, change)
    })
  }

  #text(from: number, to: number, other: Side): void {
    this.#mark('inline', from, to, this.#own)
    // The end of a line or a block has no text to mark, so it gets a sign.
    this.#doc.nodesBetween(from, to, (node, pos) => {
      const end = pos + node.nodeSize - 1
      const sign = node.isTextblock && end < to ? '¶' : node.type.name.endsWith('Break') && from < to ? '↵' : undefined
      if (sign) this.#widget(end, -1, sign, () => ({ dom: element(this.#own, 'rme-absent', sign), destroy() {} }))
    })
    if (other.from === other.to) return
    // The old text comes first, and the caret stays on the side of the page's own.
    const [pos, side] = this.#own === 'del' ? [to, 1] : [from, -1]
    this.#widget(pos, side, JSON.stringify(contentOf(other)), () => drawInline(this.#editor, this.#other, other))
  }

  /** Metadata is drawn as a header or a form, not as its text. So its changed lines are shown under it. */
  #metadata($from: ResolvedPos, to: number, other: Side): void {
    const linesOf = ($at: ResolvedPos, end: number): string => {
      const text = $at.parent.textContent
      const [start, last] = [$at.parentOffset, end - $at.start()]
      const stop = text.indexOf('\n', last > start && text[last - 1] === '\n' ? last - 1 : last)
      return text.slice(start && text.lastIndexOf('\n', start - 1) + 1, stop < 0 ? undefined : stop)
    }
    const lines = { [this.#own]: linesOf($from, to), [this.#other]: linesOf(other.doc.resolve(other.from), other.to) }
    // A line that only stands beside an added or removed one is the same on both sides.
    const only = (tag: 'ins' | 'del'): string[] =>
      lines[tag].split('\n').filter((line) => !lines[tag === 'ins' ? 'del' : 'ins'].split('\n').includes(line))
    const rows = (['del', 'ins'] as const).flatMap((tag) => only(tag).map((line) => element(tag, 'rme-absent', line)))
    this.#widget($from.after(), -1, JSON.stringify(lines), () => ({
      dom: element('div', 'rme-change-lines', ...rows),
      destroy() {},
    }))
  }

  #blocks(from: number, to: number, other: Side, note: string | undefined): void {
    const $from = this.#doc.resolve(from)
    this.#markBlocks(from, to, note ? 'moved' : this.#own)
    if (!note) this.#mark('inline', from, to, this.#own)
    const [node] = contentOf(other)
    if (note) {
      const quote =
        node && hostOf(this.#editor).labels.reviewQuote(shorten(node.textBetween(0, node.content.size, ' '), 60))
      const isInItem = !node && isItem($from.nodeAfter)
      this.#note(isInItem ? from + 1 : blockPlace($from, 'before'), quote ? `${note} ${quote}` : note, 'div')
      // A block that was edited too is shown in full, so that nothing is accepted unseen.
      const isUnchanged = (each: Part): boolean => !!this.#item.version.page.doc.nodeAt(each.before.from)?.eq(node)
      if (!node || this.#item.difference.parts.some(isUnchanged)) return
    }
    if (!node) return
    const { parent } = $from
    const fits =
      isCell(node) || isItem(node) || holdsCells(node) ? !!parent.type.contentMatch.matchType(node.type) : false
    const isAmongSiblings =
      (fits && !traitsOf(parent).childKind?.(parent)) ||
      (takesBlocks($from) && takesBlocks(other.doc.resolve(other.from)))
    const pos = this.#own === 'del' ? to : from
    const place = isAmongSiblings ? pos : blockPlace(this.#doc.resolve(pos), 'after')
    // Several blocks at one place are drawn in the order that they have.
    const order = other.from / other.doc.nodeSize - 1
    this.#widget(place, order, JSON.stringify(node), () => drawBlock(this.#editor, this.#other, other, isAmongSiblings))
  }

  /** A part's range in the page. Old blocks go before the new ones that have taken their place. */
  #rangeOf({ kind, before }: Part): Range {
    if (this.#own === 'del' || kind !== 'blocks' || before.from < before.to) return before
    const from = this.#item.difference.parts.reduceRight(
      (pos, part) => (part.kind === 'blocks' && part.before.to === pos ? part.before.from : pos),
      before.from,
    )
    return { from, to: from }
  }

  add(part: Part, mapping: Mapping): void {
    const range = this.#rangeOf(part)
    const from = mapping.map(range.from, range.from === range.to ? -1 : 1)
    const to = Math.max(from, mapping.map(range.to, -1))
    const $from = this.#doc.resolve(from)
    const other = { doc: this.#item.version.other.doc, ...part.after }
    const note = noteOf(this.#item, part, hostOf(this.#editor).labels)
    // An inline node with other attributes is shown once, unless it is another picture.
    const looksSame = note && $from.nodeAfter?.attrs.src === contentOf(other)[0]?.attrs.src
    if (traitsOf($from.parent).metadata) this.#metadata($from, to, other)
    else if (part.kind === 'text' && !looksSame) this.#text(from, to, other)
    else if (part.kind === 'text' || part.kind === 'format') this.#mark('inline', from, to, 'changed')
    else if (part.kind === 'attributes' || part.kind === 'structure') this.#markBlocks(from, to, 'changed')
    else return this.#blocks(from, to, other, part.kind === 'move' ? note : undefined)

    if (!note) return
    if ($from.parent.inlineContent) this.#note(to, note, 'span')
    else if (isItem($from.nodeAfter)) this.#note(from + 1, note, 'div')
    else this.#note(blockPlace($from, 'before'), note, 'div')
  }
}

const cleanUps = new WeakMap<globalThis.Node, () => void>()
const keysOfWidgets = new WeakMap<globalThis.Node, string>()

/** The key of the change that an element draws a part of, if it is one of the other version's or a note. */
export function keyOfWidgetAround(target: globalThis.Node | null): string | undefined {
  return target ? (keysOfWidgets.get(target) ?? keyOfWidgetAround(target.parentNode)) : undefined
}

/** The decorations that show some changes in an editor. */
export function decorationsOf(editor: Editor, items: readonly Item[]): Decoration[] {
  if (!items.length) return []
  // The editor's document may have empty paragraphs and spaces that its Markdown lacks.
  const steps = stepsBetween(items[0].version.page.doc, editor.state.doc, 0)
  const mapping = new Mapping(steps.map((step) => step.getMap()))
  return items.flatMap((item) => {
    const decorations = new ItemDecorations(editor, item)
    for (const part of item.difference.parts) decorations.add(part, mapping)
    return decorations.all
  })
}
