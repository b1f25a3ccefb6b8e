import type { ChainedCommands } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import type { Attrs, Node, NodeType } from '@tiptap/pm/model'
import { EditorState, NodeSelection, Selection } from '@tiptap/pm/state'
import { EditorView, type NodeView, type ViewMutationRecord } from '@tiptap/pm/view'
import { LATE_NODES, lateViews } from '../../extensions/views.ts'
import type { SyntaxNodeView } from '../../schema/syntax.ts'
import type { ViewAnchor, ViewHandle, ViewParts } from '../../schema/view.ts'
import { isControlEvent, topOf } from '../../ui/dom.ts'
import { focusWithCaret, runEdit } from '../run-edit.ts'
import type { DocumentContext } from './context.ts'
import { setDirection } from './direction.ts'
import { createFace } from './face.ts'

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

/** Which of the views of a node's type takes it, or -1. It is an index, since a host may remake them on each render. */
function indexOfView(node: Node, context: DocumentContext): number {
  return context.views.get(node.type.name)?.findLastIndex((view) => view.when?.(node, context) ?? true) ?? -1
}

/** Makes the view of a node, if a syntax has one for it. */
export function createView(node: Node, context: DocumentContext, getPos: View['getPos']): View | undefined {
  if (!lateViews.value && LATE_NODES.includes(node.type.name)) lateViews.need()
  const index = indexOfView(node, context)
  return index < 0 ? undefined : new View(node, context, getPos, index)
}

/** The ProseMirror node view that runs a `SyntaxNodeView`, whether that is a built-in feature's or a host's. */
export class View implements NodeView, ViewHandle {
  node: Node
  readonly context: DocumentContext
  readonly getPos: () => number | undefined
  readonly parts: ViewParts
  readonly dom: HTMLElement
  readonly contentDOM?: HTMLElement
  readonly hasForm: boolean
  readonly loadForm: SyntaxNodeView['form']
  /** Tells it from the others, for React. */
  readonly key = ++lastKey
  #index: number
  #firstSpec: SyntaxNodeView
  #top: ViewAnchor | undefined
  #cleanUps: (() => void)[] = []

  constructor(node: Node, context: DocumentContext, getPos: () => number | undefined, index: number) {
    this.node = node
    this.context = context
    this.getPos = getPos
    this.#index = index
    const spec = (this.#firstSpec = context.views.get(node.type.name)![index])
    this.hasForm = !!(spec.fields ?? spec.form)
    this.loadForm = spec.form
    this.parts = spec.create ? spec.create(this) : createFace(this)
    this.dom = this.parts.dom
    this.contentDOM = this.parts.contentDOM

    views.set(this.dom, this)
    this.dom.dataset.view = node.type.name
    if (this.parts.hides) hidingTypes.add(node.type)
    if (this.parts.followsText) setDirection(this.dom, node)
    this.redraw()
    this.#markLong()
  }

  /** Its `SyntaxNodeView` in the host's latest props, whose callbacks may have changed. */
  get spec(): SyntaxNodeView {
    return this.context.views.get(this.node.type.name)?.[this.#index] ?? this.#firstSpec
  }

  get name(): string {
    const { label = '' } = this.spec
    return typeof label === 'string'
      ? label && this.context.say(label)
      : (this.context.host.guard(() => label(this)) ?? '')
  }

  /** The views that hold it, innermost first. */
  get outer(): View[] {
    return viewsAround(this.dom.parentNode, this.context.editorView.dom)
  }

  get parent(): View | undefined {
    return this.outer[0]
  }

  get anchor(): ViewAnchor {
    return this.context.host.guard(() => this.parts.anchor?.()) ?? (this.#top ??= topOf(this.dom))
  }

  get isFormOpen(): boolean {
    return this.context.controls.form?.view === this
  }

  redraw = (): void => {
    const { context } = this
    try {
      this.parts.draw?.()
    } catch (error) {
      // With this attribute, the style sheet hides none of the content.
      this.dom.dataset.failed = ''
      context.report(error)
    }
    if (context.controls.portals.has(this)) context.afterDrawing(context.controls.changed)
  }

  setAttrs(attrs: Attrs, { typing = false } = {}): void {
    const { editorView } = this.context
    const pos = this.getPos()
    if (pos === undefined || !editorView.editable) return
    const { tr, selection } = editorView.state
    tr.setNodeMarkup(pos, null, { ...this.node.attrs, ...attrs })
    if (selection instanceof NodeSelection && selection.from === pos) tr.setSelection(NodeSelection.create(tr.doc, pos))
    editorView.dispatch(typing ? tr : closeHistory(tr))
  }

  run(commands: (chain: ChainedCommands, pos: number) => ChainedCommands): void {
    const { controls, editor, editorView } = this.context
    const pos = this.getPos()
    controls.show(undefined)
    if (editorView.editable) runEdit(editor, (chain) => (pos === undefined ? chain : commands(chain, pos)))
  }

  enter(): void {
    const { editorView } = this.context
    const pos = this.getPos()
    if (pos === undefined || !editorView.editable) return
    const { tr, doc, selection } = editorView.state
    const end = pos + this.node.nodeSize
    if (selection.from <= pos || selection.to >= end) {
      const inside = this.node.isAtom ? null : Selection.findFrom(doc.resolve(pos + 1), 1)
      editorView.dispatch(
        tr.setSelection(inside && inside.to < end && this.contentDOM ? inside : NodeSelection.create(doc, pos)),
      )
    }
    editorView.focus()
  }

  editTitle(): void {
    const { parent } = this
    const owner = this.parts.editTitle || parent?.parts.activeChild?.() !== this ? this : parent
    if (this.context.editorView.editable) this.context.host.guard(() => owner.parts.editTitle?.())
  }

  scrollIntoView(): void {
    this.context.scrollTo(this.dom)
  }

  toggleForm(anchor?: Element, popup?: string): void {
    const { controls } = this.context
    const open = this.isFormOpen ? controls.form : undefined
    if (!this.hasForm || (open && open.popup === popup)) return controls.show(undefined)
    if (!open) this.context.host.guard(() => this.parts.onFormOpen?.())
    controls.show({ view: this, popup, anchor: anchor ?? open?.anchor })
  }

  /** It leaves a caret, since the next key would replace a selected node. */
  closeForm(): void {
    this.context.controls.show(undefined)
    focusWithCaret(this.context.editorView)
  }

  showDocument(holder: HTMLElement, doc: Node, name: string): boolean {
    if (this.context.within.includes(name)) return false
    this.onDestroy(this.mountDocument(holder, doc, name))
    return true
  }

  /** Shows a document read-only in an element, until the returned function is called. */
  mountDocument(holder: HTMLElement, doc: Node, name: string): () => void {
    const state = EditorState.create({ doc, plugins: this.context.innerPlugins(name) })
    const inner = new EditorView(holder, { state, editable: () => false })
    return () => inner.destroy()
  }

  portal(holder: HTMLElement, render: () => unknown): void {
    this.context.controls.portals.set(this, { holder, render })
  }

  onDestroy(cleanUp: () => void): void {
    this.#cleanUps.push(cleanUp)
  }

  update(node: Node): boolean {
    const { context, parts, node: before } = this
    if (node === before) {
      context.host.guard(() => parts.onDecorations?.())
      return true
    }
    const accepts = () => indexOfView(node, context) === this.#index && (parts.accepts?.(node) ?? true)
    if (node.type !== before.type || !context.host.guard(accepts)) return false
    this.node = node
    if (parts.followsText) setDirection(this.dom, node)
    if (context.host.guard(() => parts.needsDraw?.(before) ?? !before.sameMarkup(node))) this.redraw()
    if (before.childCount !== node.childCount) this.#markLong()
    if (this.isFormOpen || context.controls.selected === this) context.afterDrawing(context.controls.changed)
    return true
  }

  stopEvent(event: Event): boolean {
    return isControlEvent(event, this.dom)
  }

  ignoreMutation(mutation: ViewMutationRecord): boolean {
    if (mutation.type === 'selection') return false
    if (mutation.type === 'attributes' && mutation.target === this.contentDOM) return true
    // A browser that edits across a block's edge may move the content out of the view.
    if (this.contentDOM && !this.dom.contains(this.contentDOM)) return false
    return !this.contentDOM?.contains(mutation.target)
  }

  destroy(): void {
    for (const cleanUp of this.#cleanUps) this.context.host.guard(cleanUp)
    const { controls } = this.context
    if (controls.portals.delete(this)) controls.changed()
    if (this.isFormOpen) controls.show(undefined)
    if (controls.selected === this) controls.select(undefined)
  }

  #markLong(): void {
    if (this.contentDOM?.matches('div.rme-body')) this.contentDOM.classList.toggle('rme-long', isLong(this.node))
  }
}
