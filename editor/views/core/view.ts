import { closeHistory } from '@tiptap/pm/history'
import type { Attrs, Node, NodeType } from '@tiptap/pm/model'
import { NodeSelection, Selection, type Transaction } from '@tiptap/pm/state'
import type { NodeView, ViewMutationRecord } from '@tiptap/pm/view'
import { Ellipsis } from 'lucide'
import type { Anchor } from '../../../ui/float.ts'
import type { Labels } from '../../labels.ts'
import { setDirection } from '../direction.ts'
import type { PanelKind } from './controls.ts'
import { control, type ControlOptions, isShown, topOf } from './dom.ts'
import type { Stage } from './stage.ts'

/** The key that opens the settings of the block at the caret. */
export const SETTINGS_KEY = 'Alt-Enter'

/** Whether a page or a body has so many blocks that those out of sight are best not laid out. */
export const isLong = (node: Node): boolean => node.childCount > 60

let lastKey = 0
const views = new WeakMap<globalThis.Node, View>()

const hidingTypes = new WeakSet<NodeType>()

/** Whether a node's view may hide some of its content. Asking this first spares the search for most nodes' views. */
export const canHide = (node: Node): boolean => hidingTypes.has(node.type)

/** The view whose outer element this is. */
export function viewOf(dom: globalThis.Node | null | undefined): View | undefined {
  return dom ? views.get(dom) : undefined
}

/** The views that hold a node of the DOM, innermost first, up to `root`. */
export function viewsAround(dom: globalThis.Node | null, root: Element): View[] {
  const around: View[] = []
  for (let at = dom; at && at !== root; at = at.parentNode) {
    const view = views.get(at)
    if (view) around.push(view)
  }
  return around
}

/**
 * A node view in plain DOM. A subclass builds its elements in its fields, and fills them in `draw`. The host's
 * settings are constant for a view's life.
 */
export abstract class View implements NodeView {
  abstract readonly dom: HTMLElement
  readonly contentDOM?: HTMLElement
  /** The form that holds its settings, if it has any. */
  readonly panel?: PanelKind
  /** Whether it is laid out in the direction of its text. */
  protected readonly followsText: boolean = false
  /** Tells it from the others, for React. */
  readonly key = ++lastKey
  node: Node
  readonly stage: Stage
  readonly getPos: () => number | undefined
  #top: Anchor | undefined
  #cleanUps: (() => void)[] = []

  constructor(node: Node, stage: Stage, getPos: () => number | undefined) {
    this.node = node
    this.stage = stage
    this.getPos = getPos
  }

  get labels(): Labels {
    return this.stage.host.labels
  }

  get readOnly(): boolean {
    return this.stage.readOnly
  }

  /** What a writer calls this block. */
  get name(): string {
    return ''
  }

  /** The views that hold it, innermost first. */
  get outer(): View[] {
    return viewsAround(this.dom.parentNode, this.stage.view.dom)
  }

  /** What its form stands beside. */
  get anchor(): Anchor {
    return (this.#top ??= topOf(this.dom))
  }

  /** Builds what is built once, after the fields are set. */
  protected build?(): void
  /** Shows the node's attributes. It is called at first, and again when `differs` says so. */
  protected draw?(): void
  /** Called when its node is the same but its decorations are not. */
  protected redecorated?(): void

  /** Shows what is hidden, because the caret has come to `target` inside it. */
  reveal?(target: globalThis.Node): void
  /** Whether the child at an index is out of sight. A view that has this has `unhide` too. */
  hides?(index: number): boolean
  /** Shows all of its content, because a key would change it. */
  unhide?(): void
  /** Called when the caret has moved on after `unhide`, for a view that cannot stay so. */
  hideAgain?(): void
  /** Called on each move of the caret inside it. */
  follow?(target: globalThis.Node): void

  /** Whether it can go on to show another node of its type. */
  protected accepts(_node: Node): boolean {
    return true
  }

  /** Whether it has to be drawn again. Typing inside it must not, as a rule, make it so. */
  protected differs(before: Node): boolean {
    return !before.sameMarkup(this.node)
  }

  start(): this {
    views.set(this.dom, this)
    this.dom.dataset.view = this.node.type.name
    if (this.hides) hidingTypes.add(this.node.type)
    if (this.followsText) setDirection(this.dom, this.node)
    this.build?.()
    this.redraw()
    this.#markLong()
    return this
  }

  #markLong(): void {
    if (this.contentDOM?.matches('div.rme-body')) this.contentDOM.classList.toggle('rme-long', isLong(this.node))
  }

  protected redraw = (): void => {
    try {
      this.draw?.()
    } catch (error) {
      // The style sheet then hides none of its content.
      this.dom.dataset.failed = ''
      this.stage.host.report(error)
    }
  }

  update(node: Node): boolean {
    if (node.type !== this.node.type || !this.accepts(node)) return false
    const before = this.node
    this.node = node
    if (before === node) {
      this.redecorated?.()
      return true
    }
    if (this.followsText) setDirection(this.dom, node)
    if (this.stage.host.guard(() => this.differs(before))) this.redraw()
    if (before.childCount !== node.childCount) this.#markLong()
    const { controls } = this.stage
    if (controls.panel?.view === this || controls.selected === this) this.stage.afterDrawing(controls.changed)
    return true
  }

  /** Makes one step of the history, from the node's position. */
  edit(change: (tr: Transaction, pos: number) => void): void {
    const { view } = this.stage
    const pos = this.getPos()
    if (pos === undefined || !view.editable) return
    const { tr } = view.state
    change(tr, pos)
    view.dispatch(closeHistory(tr))
  }

  /** Sets attributes. While `typing`, the changes that follow one another are one step of the history. */
  setAttrs(attrs: Attrs, { typing = false } = {}): void {
    const { view } = this.stage
    const pos = this.getPos()
    if (pos === undefined || !view.editable) return
    const { tr, selection } = view.state
    tr.setNodeMarkup(pos, null, { ...this.node.attrs, ...attrs })
    if (selection instanceof NodeSelection && selection.from === pos) tr.setSelection(NodeSelection.create(tr.doc, pos))
    view.dispatch(typing ? tr : closeHistory(tr))
  }

  /** Puts the caret at its start, or selects it when it has no text, unless the selection is inside it already. */
  enter(): void {
    const { view } = this.stage
    const pos = this.getPos()
    if (pos === undefined || !view.editable) return
    const { tr, doc, selection } = view.state
    const end = pos + this.node.nodeSize
    if (selection.from <= pos || selection.to >= end) {
      const inside = this.node.isAtom ? null : Selection.findFrom(doc.resolve(pos + 1), 1)
      view.dispatch(
        tr.setSelection(inside && inside.to < end && this.contentDOM ? inside : NodeSelection.create(doc, pos)),
      )
    }
    view.focus()
  }

  /** Moves the caret on from content that has just been hidden, where the writer would type unseen. */
  protected leaveHidden(): void {
    const { view } = this.stage
    const pos = this.getPos()
    const { tr, doc, selection } = view.state
    if (pos === undefined || selection.from <= pos || selection.to >= pos + this.node.nodeSize) return
    const isSeen = (next: Selection | null) => next && isShown(view.domAtPos(next.head).node)
    const near = [
      selection,
      Selection.findFrom(doc.resolve(pos + 1), 1, true),
      Selection.findFrom(doc.resolve(pos + this.node.nodeSize), 1, true),
      Selection.findFrom(doc.resolve(pos), -1, true),
    ].find(isSeen)
    if (!near) view.dom.blur()
    else if (near !== selection) view.dispatch(tr.setSelection(near))
  }

  /** Opens one of its panels, or closes it if it is open. */
  togglePanel(kind = this.panel, anchor?: Element): void {
    const { controls } = this.stage
    const isOpen = controls.panel?.view === this && controls.panel.kind === kind
    if (!kind || isOpen) controls.show(undefined)
    else controls.show({ kind, view: this, anchor })
  }

  /** A button that opens its settings. */
  protected settingsButton(options: Partial<ControlOptions> = { icon: Ellipsis }): HTMLButtonElement {
    const button: HTMLButtonElement = control({
      label: this.labels.settingsOf(this.name),
      className: 'rme-on-use',
      onClick: () => this.togglePanel(this.panel, button),
      ...options,
    })
    button.dataset.keys = SETTINGS_KEY
    button.setAttribute('aria-haspopup', 'dialog')
    return button
  }

  /** Makes a press on a part that is not content, or one of its controls, bring the caret to this block. */
  protected enterOnPress(part: HTMLElement): void {
    part.addEventListener('mousedown', (event) => {
      if (event.button || event.shiftKey || !this.stage.view.editable || this.stopEvent(event)) return
      event.preventDefault()
      this.enter()
    })
  }

  /** Keeps something to undo when the view goes. */
  protected onDestroy(cleanUp: () => void): void {
    this.#cleanUps.push(cleanUp)
  }

  stopEvent(event: Event): boolean {
    const target = event.target instanceof Element ? event.target : null
    const own = target?.closest('button, input, textarea, select, [data-own-events]')
    return !!own && this.dom.contains(own) && !/^(drag|drop)/.test(event.type)
  }

  ignoreMutation(mutation: ViewMutationRecord): boolean {
    if (mutation.type === 'selection') return false
    if (mutation.type === 'attributes' && mutation.target === this.contentDOM) return true
    // A browser that edits across a block's edge may take the content out of it.
    if (this.contentDOM && !this.dom.contains(this.contentDOM)) return false
    return !this.contentDOM?.contains(mutation.target)
  }

  destroy(): void {
    for (const cleanUp of this.#cleanUps) this.stage.host.guard(cleanUp)
    const { controls } = this.stage
    if (controls.panel?.view === this) controls.show(undefined)
    if (controls.selected === this) controls.select(undefined)
  }
}
