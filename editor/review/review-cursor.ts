import type { Editor, EditorEvents } from '@tiptap/core'
import { Selection } from '@tiptap/pm/state'
import type { Decoration } from '@tiptap/pm/view'
import { hull, type Range } from '../../review/blocks.ts'
import type { Anchor } from '../../ui/float.ts'
import { Listeners } from '../../util/listeners.ts'
import { decorate, decorationsIn } from '../menus/highlights.ts'
import { scrollToPosition } from '../scrolling.ts'
import type { PageStore } from '../store/page-store.ts'
import { viewsAround } from '../views/view.ts'
import { decorationsOf, keyOfWidgetAround, OWNER } from './decorations.ts'
import type { Item, Review } from './review.ts'

const itemOf = (decoration: Decoration): Item => decoration.spec.item

/** Shows a review's changes in the page, knows which one the caret is at, and moves from one to the next. */
export class ReviewCursor {
  /** The change at the caret, or the one that was clicked or gone to. Typing clears it. */
  current: Item | undefined

  readonly #editor: Editor
  readonly #store: PageStore
  readonly #review: Review
  readonly #listeners = new Listeners()
  readonly subscribe = this.#listeners.subscribe
  /** The change that is being clicked or gone to, which wins over others at the same place. */
  #wanted: string | undefined
  #seen: Set<string> | undefined

  constructor(editor: Editor, store: PageStore, review: Review) {
    this.#editor = editor
    this.#store = store
    this.#review = review
  }

  /** Draws the changes and follows the caret, until the returned function is called. */
  start(): () => void {
    const editor = this.#editor
    const onTransaction = ({ transaction: tr }: EditorEvents['transaction']): void => {
      if (tr.docChanged && !this.#store.host.props.collaboration?.isRemote(tr)) this.select(undefined)
      else if (tr.selectionSet && !tr.docChanged) this.select(this.atCaret())
    }
    const onClick = ({ target }: MouseEvent): void => {
      this.#wanted = keyOfWidgetAround(target as Node)
      this.select(this.#byKey(this.#wanted) ?? this.atCaret())
    }
    const { dom } = editor.view
    editor.on('transaction', onTransaction)
    dom.addEventListener('click', onClick)
    const stop = this.#review.subscribe(() => this.#draw())
    return () => {
      stop()
      editor.off('transaction', onTransaction)
      dom.removeEventListener('click', onClick)
      decorate(editor, OWNER, [])
      this.#seen = undefined
    }
  }

  /** Makes a change the current one, or none. */
  select(item: Item | undefined): void {
    if (item === this.current) return
    this.current = item
    this.#listeners.notify()
  }

  #byKey(key: string | undefined): Item | undefined {
    return this.#review.items.find((item) => item.key === key)
  }

  #draw(): void {
    const { items } = this.#review
    decorate(this.#editor, OWNER, decorationsOf(this.#editor, items))
    const seen = this.#seen
    this.#seen = new Set(items.map(({ key }) => key))
    // Last first, so that of several tabs with changes the first is left open.
    for (const [item, range] of [...this.#places()].reverse()) {
      if (!seen?.has(item.key)) this.#reveal(range, { sparesCaret: !!seen })
    }
    this.select(seen ? this.#byKey(this.current?.key) : this.atCaret())
  }

  /** The first place of each change in the document as it is now. The two ends of a move are not one range. */
  #places(): Map<Item, Range> {
    const places = new Map<Item, Range>()
    for (const decoration of decorationsIn(this.#editor.state, OWNER).sort((a, b) => a.from - b.from)) {
      const [item, first] = [itemOf(decoration), places.get(itemOf(decoration))]
      places.set(item, first && decoration.from > first.to ? first : hull([first ?? decoration, decoration]))
    }
    return places
  }

  /** Opens the tabs and accordions that hide a place. The one that the writer is in can be spared. */
  #reveal({ from }: Range, { sparesCaret = false } = {}): void {
    const { view, state } = this.#editor
    const target = view.nodeDOM(from) ?? view.domAtPos(from).node
    for (const around of viewsAround(target, view.dom)) {
      const start = around.getPos() ?? 0
      const hasCaret =
        view.hasFocus() && state.selection.from > start && state.selection.to < start + around.node.nodeSize
      if (around.dom !== target && !(sparesCaret && hasCaret))
        around.context.host.guard(() => around.parts.reveal?.(target))
    }
  }

  /** The smallest change at the caret. A block that only the other version has counts from the edges of its neighbours. */
  atCaret(): Item | undefined {
    const { state } = this.#editor
    const { $from, $to } = state.selection
    const from = $from.parent.inlineContent && !$from.parentOffset ? $from.before() : $from.pos
    const to = $to.parent.inlineContent && $to.pos === $to.end() ? $to.after() : $to.pos
    const found = decorationsIn(state, OWNER, from, to).filter(
      (each) => each.from === each.to || (each.from <= $to.pos && each.to >= $from.pos),
    )
    const rankOf = (each: Decoration): number =>
      itemOf(each).key === this.#wanted
        ? -1
        : each.from <= $to.pos && each.to >= $from.pos
          ? each.to - each.from
          : Infinity
    const [nearest] = found.sort((a, b) => rankOf(a) - rankOf(b) || 0)
    return nearest && itemOf(nearest)
  }

  /** Goes to the next or previous change, round the ends of the page. */
  step(direction: 1 | -1): void {
    this.#store.finishLoading()
    this.#review.refresh()
    const { items } = this.#review
    const places = this.#places()
    const caret = this.#editor.state.selection.from
    const after = items.findIndex((item) => (places.get(item)?.to ?? 0) >= caret)
    const index = this.current ? items.indexOf(this.current) + direction : Math.max(0, after) - Number(direction < 0)
    const item = items.at(index % items.length)
    if (item) this.#goTo(item, places.get(item))
  }

  #goTo(item: Item, range: Range | undefined): void {
    const { state, view } = this.#editor
    this.#wanted = item.key
    if (range) {
      // A caret, and not the change's text: the next key must replace nothing.
      const $from = state.doc.resolve(range.from)
      const selection = Selection.findFrom($from, 1, true) ?? Selection.findFrom($from, -1, true)
      if (selection) view.dispatch(state.tr.setSelection(selection))
      this.#reveal(range)
      if (view.dom.offsetParent) scrollToPosition(this.#editor, range.from, 'ifHidden')
    }
    const { rawPane } = this.#store.selection
    const { from } = item.difference.edits[0]
    rawPane?.select({ anchor: from, head: from })
    rawPane?.reveal()
    this.select(item)
  }

  /** What the card of a change stands beside: its place that is nearest to the caret. */
  anchorOf(item: Item): Anchor {
    const editor = this.#editor
    const { view } = editor
    return {
      contextElement: view.dom,
      getBoundingClientRect() {
        if (editor.isDestroyed) return new DOMRect()
        const { head } = view.state.selection
        const distance = ({ from, to }: Range): number => Math.max(0, from - head, head - to)
        const own = decorationsIn(view.state, OWNER).filter((each) => itemOf(each).key === item.key)
        const [nearest] = own.sort((a, b) => distance(a) - distance(b))
        // Beside a block that only the other version has, the card goes under the caret's line and not over it.
        const pos = nearest && distance(nearest) > 2 ? (head < nearest.from ? nearest.from : nearest.to) : head
        const { left, top, bottom } = view.coordsAtPos(pos)
        return new DOMRect(left, top, 1, bottom - top)
      },
    }
  }
}
