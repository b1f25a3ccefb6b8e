import { DOMSerializer, type Node, type NodeType, type Schema } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import type { NodeView } from '@tiptap/pm/view'
import { traitsOfType } from '../../schema/traits.ts'

const LETTER = /[\p{L}\u200E\u200F]/u
/** The blocks of Unicode that are set aside for right-to-left scripts, and the right-to-left mark. */
const RIGHT_TO_LEFT = /[\u0590-\u08FF\u200F\uFB1D-\uFDFF\uFE70-\uFEFF\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u
/** How many children are searched for a letter, so that a key in a long list of numbers costs no more than another. */
const MOST_CHILDREN = 12

/** The direction of a node's first letter outside code. Without one it is empty, and the node goes as its parent does. */
function directionOf(node: Node): string {
  if (node.type.spec.code || node.marks.some((mark) => mark.type.spec.code)) return ''
  const letter = node.text && LETTER.exec(node.text)?.[0]
  if (letter) return RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr'
  for (let index = 0; index < Math.min(node.childCount, MOST_CHILDREN); index++) {
    const direction = directionOf(node.child(index))
    if (direction) return direction
  }
  return ''
}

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

const TEXT_BLOCKS = ['paragraph', 'heading', 'blockquote']

function holdsText(type: NodeType): boolean {
  const { list, item } = traitsOfType(type)
  return TEXT_BLOCKS.includes(type.name) || !!list || !!item || !!type.spec.tableRole?.endsWith('cell')
}

/** Lays out each plain block in the direction of its own text. The direction is not stored in the document. */
export function directions(schema: Schema): Plugin {
  const nodeView = (node: Node): NodeView => new DirectedView(node)
  const types = Object.values(schema.nodes).filter(holdsText)
  return new Plugin({ props: { nodeViews: Object.fromEntries(types.map(({ name }) => [name, nodeView])) } })
}
