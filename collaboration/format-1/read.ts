// Reads format 1, in which a page was a tree of Yjs elements. Nothing writes it any more.
import { type Attrs, Fragment, type Mark, type Node, type NodeType, type Schema } from '@tiptap/pm/model'
import { XmlElement, XmlText } from 'yjs'
import { isEmptyParagraph, traitsOf } from '../../schema/traits.ts'
import { known } from '../collaboration-error.ts'
import { evenOut, fit } from './fit.ts'

/** Text, an inline node, or the end of an inline node's content. Its marks are JSON by name, and a second one is `name 1`. */
interface Run {
  insert: string | XmlElement | { end: true }
  attributes?: Record<string, string>
}

const typeOf = (element: XmlElement, schema: Schema): NodeType =>
  known(schema.nodes, element.getAttribute('$type') ?? element.nodeName)

/** `$attrs` has the attributes that a node was made with. One that changed later is under its own name. */
function attrsOf(element: XmlElement, type: NodeType): Attrs {
  const attrs = JSON.parse(element.getAttribute('$attrs') ?? '{}')
  for (const name in type.spec.attrs) {
    const changed = element.getAttribute(name)
    if (changed !== undefined) attrs[name] = JSON.parse(changed)
  }
  return attrs
}

function marksOf({ attributes = {} }: Run, schema: Schema): readonly Mark[] {
  const rankOf = (key: string): number => Number(key.split(' ')[1] ?? 0)
  return Object.keys(attributes)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((key) => known(schema.marks, key.split(' ')[0]).create(JSON.parse(attributes[key])))
    .reduce<readonly Mark[]>((set, mark) => mark.addToSet(set), [])
}

function readText(text: XmlText, parent: NodeType): Fragment {
  const { schema } = parent
  const open: { type: NodeType; node?: Node; children: Node[] }[] = [{ type: parent, children: [] }]
  const add = (node: Node): void => {
    const { type, children } = open[open.length - 1]
    if (type.contentMatch.matchType(node.type)) return void children.push(node.mark(type.allowedMarks(node.marks)))
    close()
    add(node)
  }
  const close = (): void => {
    const { node, children } = open.pop()!
    if (node) add(node.copy(Fragment.fromArray(children)))
  }
  for (const run of text.toDelta() as Run[]) {
    const [{ insert }, marks] = [run, marksOf(run, schema)]
    if (typeof insert === 'string') add(schema.text(insert, marks))
    else if (insert instanceof XmlElement) {
      const type = typeOf(insert, schema)
      const node = type.create(attrsOf(insert, type), null, marks)
      if (!parent.contentMatch.matchType(type)) continue
      if (type.isLeaf) add(node)
      else open.push({ type, node, children: [] })
    } else if (open.length > 1) close()
  }
  while (open.length > 1) close()
  return Fragment.fromArray(open[0].children)
}

function readChildren(parent: XmlElement, schema: Schema): Node[] {
  return parent.toArray().flatMap((child) => (child instanceof XmlElement ? readBlock(child, schema) : []))
}

/** A deleted block was only emptied and marked `$removed`, and is shown if someone has typed in it since. */
function readBlock(element: XmlElement, schema: Schema): Node[] {
  const type = typeOf(element, schema)
  const attrs = attrsOf(element, type)
  const isRemoved = element.hasAttribute('$removed')
  if (type.isTextblock) {
    const content = element.firstChild instanceof XmlText ? readText(element.firstChild, type) : Fragment.empty
    return isRemoved && !content.size ? [] : [type.create(attrs, content)]
  }
  const children = readChildren(element, schema)
  if (isRemoved && children.every(isEmptyParagraph)) return []
  const isGrid = type.spec.tableRole === 'table' && !element.hasAttribute('$uneven')
  return fit(type, attrs, isGrid ? evenOut(children) : children)
}

/**
 * The document of a page in format 1.
 *
 * @throws A `CollaborationError` if it has a node or mark that the schema lacks.
 */
export function readFormat1(page: XmlElement, schema: Schema): Node {
  const blocks = readChildren(page, schema)
  const metadata = blocks.findIndex((block) => traitsOf(block).metadata)
  if (metadata > 0) blocks.unshift(...blocks.splice(metadata, 1))
  return fit(schema.topNodeType, null, blocks)[0]
}
