import { Fragment, type Node, type ResolvedPos, type Schema } from '@tiptap/pm/model'
import { type Transaction, XmlElement, XmlText } from 'yjs'
import { isEmptyParagraph } from '../../schema/traits.ts'
import { evenOut, fit, isUneven } from './fit.ts'
import { readInline, writeInline } from './inline.ts'
import { attrsOf, elementFor, typeOf, writeMarkup } from './markup.ts'
import { pairBlocks } from './pairs.ts'

/**
 * Deleting a Yjs element also deletes content that others added concurrently. So a removed block is only emptied and
 * given this attribute, and is hidden while it stays empty.
 */
const REMOVED = '$removed'

/** Marks a table that was written with uneven rows. Without it, uneven rows come from a merge and are padded. */
const UNEVEN = '$uneven'

/** Whether a block's element is marked as removed. */
export const isRemoved = (element: XmlElement): boolean => element.hasAttribute(REMOVED)

const elementsIn = (parent: XmlElement): XmlElement[] => parent.toArray().filter((child) => child instanceof XmlElement)

function textIn(element: XmlElement): XmlText | undefined {
  return element.firstChild instanceof XmlText ? element.firstChild : undefined
}

function remove(element: XmlElement): void {
  if (!isRemoved(element)) element.setAttribute(REMOVED, 'true')
  const text = textIn(element)
  text?.delete(0, text.length)
  elementsIn(element).forEach(remove)
}

/** Reads and writes a document as a tree of Yjs elements. Reads are cached, so the cost depends on the edit's size. */
export class SharedContent {
  /** The node of each element, which y-tiptap uses to convert positions. */
  readonly mapping = new Map<XmlElement, Node>()
  #schema: Schema
  /** The cached nodes of each element: usually one, none if it is hidden, and several if a merge left it invalid. */
  #read = new WeakMap<object, readonly Node[]>()

  constructor(schema: Schema) {
    this.#schema = schema
  }

  /** Drops the cached nodes of the elements that a transaction changed. */
  forget({ changedParentTypes }: Transaction): void {
    for (const type of changedParentTypes.keys()) this.#read.delete(type)
  }

  /**
   * The document that a page's element holds. It is always valid.
   *
   * @throws A `CollaborationError` if it has a node or mark that the schema lacks.
   */
  read(page: XmlElement): Node {
    const blocks = elementsIn(page).flatMap((child) => this.#nodesOf(child))
    const frontMatter = blocks.findIndex((block) => block.type.name === 'frontMatter')
    if (frontMatter > 0) blocks.unshift(...blocks.splice(frontMatter, 1))
    return fit(this.#schema.topNodeType, null, blocks)[0]
  }

  /** Replaces cached nodes by the equal blocks of `doc`, so that later comparisons succeed by identity. */
  adopt(page: XmlElement, doc: Node): void {
    this.#shownIn(page).forEach((element, index) => {
      const [[node, more], own] = [this.#nodesOf(element), doc.maybeChild(index)]
      if (own !== node && !more && own?.eq(node)) this.#remember(element, [own])
    })
  }

  /** Updates an element's children to match a node's, with the smallest change. Call it in a Yjs transaction. */
  write(element: XmlElement, node: Node, $caret?: ResolvedPos): void {
    const shown = this.#shownIn(element)
    const pairs = pairBlocks(
      shown.map((child) => this.#nodesOf(child)[0]),
      node.children,
    )
    const kept = new Set(pairs)
    for (const [index, child] of shown.entries()) if (!kept.has(index)) remove(child)

    let previous: XmlElement | null = null
    for (let at = 0; at < pairs.length;) {
      const added: XmlElement[] = []
      while (pairs[at] < 0) added.push(this.#create(node.child(at++)))
      if (added.length) element.insertAfter(previous, added)
      if (at < pairs.length) this.#update((previous = shown[pairs[at]]), node.child(at++), $caret)
    }
  }

  #update(element: XmlElement, node: Node, $caret?: ResolvedPos): void {
    const [old, more] = this.#nodesOf(element)
    if (old === node && !more) return
    if (more || !old.eq(node)) {
      if (isRemoved(element)) element.removeAttribute(REMOVED)
      writeMarkup(element, node)
      if (isUneven(node)) element.setAttribute(UNEVEN, 'true')
      else element.removeAttribute(UNEVEN)
      const text = textIn(element)
      if (text) writeInline(text, node, $caret?.parent === node ? $caret.parentOffset : undefined)
      else this.write(element, node, $caret)
    }
    this.#remember(element, [node])
  }

  #create(node: Node): XmlElement {
    const element = elementFor(node)
    if (isUneven(node)) element.setAttribute(UNEVEN, 'true')
    if (node.isTextblock) {
      const text = new XmlText()
      writeInline(text, node)
      element.insert(0, [text])
    } else {
      element.insert(
        0,
        node.children.map((child) => this.#create(child)),
      )
    }
    this.#remember(element, [node])
    return element
  }

  #shownIn(parent: XmlElement): XmlElement[] {
    return elementsIn(parent).filter((child) => this.#nodesOf(child).length)
  }

  #nodesOf(element: XmlElement): readonly Node[] {
    return this.#read.get(element) ?? this.#remember(element, this.#readBlock(element))
  }

  #readBlock(element: XmlElement): readonly Node[] {
    const type = typeOf(element, this.#schema)
    const attrs = attrsOf(element, type)
    if (type.isTextblock) {
      const text = textIn(element)
      const content = text ? readInline(text, type) : Fragment.empty
      return isRemoved(element) && !content.size ? [] : [type.create(attrs, content)]
    }
    const children = elementsIn(element).flatMap((child) => this.#nodesOf(child))
    if (isRemoved(element) && children.every(isEmptyParagraph)) return []
    return fit(type, attrs, type.name === 'table' && !element.hasAttribute(UNEVEN) ? evenOut(children) : children)
  }

  #remember(element: XmlElement, nodes: readonly Node[]): readonly Node[] {
    this.#read.set(element, nodes)
    // y-tiptap expects exactly one node per element, but reads only its `nodeSize`.
    const standIn = (): Node =>
      Object.create(this.#schema.topNodeType.create(), { nodeSize: { value: Fragment.from(nodes).size } })
    this.mapping.set(element, nodes.length === 1 ? nodes[0] : standIn())
    return nodes
  }
}
