import type { Node, NodeType } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import type { Props } from '../../parser/props.ts'
import { selectNear } from '../editing/stops.ts'
import { ancestor, findNode, isGroup } from '../editing/structure.ts'

/** A component to insert. */
export interface NewComponent {
  name: string
  props?: Props
  /** Whether it has a body. @default true for ReadMe's own containers, and false for any other */
  hasChildren?: boolean
}

/** Maps each layout component to the name of its child component. */
export const GROUPS = new Map([
  ['Tabs', 'Tab'],
  ['Cards', 'Card'],
  ['Columns', 'Column'],
])

const CONTAINERS = ['Accordion', ...GROUPS.values()]

function newChild(type: NodeType, name: string, number: number): Node {
  return newComponent(type, { name, props: name === 'Column' ? {} : { title: `${name} ${number}` } })
}

/** Creates a component with its initial content. */
export function newComponent(type: NodeType, { name, props = {}, hasChildren }: NewComponent): Node {
  const child = GROUPS.get(name)
  if (child) return type.create({ name, props }, [newChild(type, child, 1), newChild(type, child, 2)])
  const hasBody = hasChildren ?? CONTAINERS.includes(name)
  return type.create({ name, props }, hasBody ? type.schema.nodes.paragraph.create() : null)
}

/** Adds a child at the end of the Tabs, Cards or Columns at `pos` or around the selection. */
export function addChild(tr: Transaction, pos?: number): boolean {
  const found = findNode(tr, pos, 'component')
  const group = found && ancestor(tr.doc.resolve(found.pos + 1), isGroup)
  if (!group) return false
  const { type, attrs, childCount, nodeSize } = group.node
  const end = group.pos + nodeSize - 1
  return selectNear(tr.insert(end, newChild(type, GROUPS.get(attrs.name)!, childCount + 1)), end, 1)
}
