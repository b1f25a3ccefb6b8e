import { DOMSerializer, type Node, type Schema } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import type { NodeView } from '@tiptap/pm/view'
import { directionOf, followsText } from '../../schema/direction.ts'

/** Gives an element the direction of a node's text. `dir="auto"` skips each child that has it too, so it cannot nest. */
export function setDirection(dom: HTMLElement, node: Node): void {
  const direction = directionOf(node)
  if (direction === dom.dir) return
  if (direction) dom.dir = direction
  else dom.removeAttribute('dir')
}

/** A node as its spec draws it, with a direction. Unlike a decoration, this costs nothing in blocks that do not change. */
class DirectedView implements NodeView {
  readonly dom: HTMLElement
  readonly contentDOM?: HTMLElement
  #node: Node

  constructor(node: Node) {
    const { dom, contentDOM } = DOMSerializer.renderSpec(document, node.type.spec.toDOM!(node))
    this.dom = dom as HTMLElement
    this.contentDOM = contentDOM
    this.#node = node
    setDirection(this.dom, node)
  }

  update(node: Node): boolean {
    if (!node.sameMarkup(this.#node)) return false
    this.#node = node
    setDirection(this.dom, node)
    return true
  }
}

/** Lays out each plain block in the direction of its own text. The direction is not stored in the document. */
export function directions(schema: Schema): Plugin {
  const nodeView = (node: Node): NodeView => new DirectedView(node)
  const types = Object.values(schema.nodes).filter(followsText)
  return new Plugin({ props: { nodeViews: Object.fromEntries(types.map(({ name }) => [name, nodeView])) } })
}
