import type { Node, NodeType } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import type { Props } from '../../parser/props.ts'
import { traitsOf } from '../../schema/traits.ts'
import { selectNear } from '../editing/stops.ts'
import { ancestor, findNode, isGroup } from '../editing/structure.ts'

/** A component to insert. */
export interface NewComponent {
  name: string
  props?: Props
  /** Whether it has a body. @default true for ReadMe's own containers, and false for any other */
  hasChildren?: boolean
}

/** The props of a new child of a group, from its tag and the children before it. */
export type ChildProps = (tag: string, siblings: readonly Node[]) => Props

/** How a dialect's groups get new children. */
export interface GroupOptions {
  childProps: ChildProps
  /** The tags that are inserted with a body. */
  containers: string[]
  takesChild?(group: Node): boolean
}

function newChild(group: Node, childProps: ChildProps): Node {
  const name = traitsOf(group).childKind!(group)!
  return group.type.create(
    { name, props: childProps(name, group.children) },
    group.type.schema.nodes.paragraph.create(),
  )
}

/** Creates a component with its initial content. */
export function newComponent(
  type: NodeType,
  { name, props = {}, hasChildren }: NewComponent,
  { childProps, containers }: GroupOptions,
): Node {
  const empty = type.create({ name, props })
  const withChild = (group: Node) => group.copy(group.content.addToEnd(newChild(group, childProps)))
  if (isGroup(empty)) return withChild(withChild(empty))
  const hasBody = hasChildren ?? containers.includes(name)
  return hasBody ? type.create(empty.attrs, type.schema.nodes.paragraph.create()) : empty
}

/** Adds a child at the end of the group at `pos` or around the selection. */
export function addChild(tr: Transaction, { childProps, takesChild }: GroupOptions, pos?: number): boolean {
  const found = findNode(tr, pos, 'component')
  const group = found && ancestor(tr.doc.resolve(found.pos + 1), isGroup)
  if (!group || takesChild?.(group.node) === false) return false
  const end = group.pos + group.node.nodeSize - 1
  return selectNear(tr.insert(end, newChild(group.node, childProps)), end, 1)
}
