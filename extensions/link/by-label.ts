import type { Attrs, Node } from '@tiptap/pm/model'
import type { ViewContext } from '../../schema/view.ts'
import { identifierOf } from './label.ts'

const indexes = new WeakMap<readonly Node[], Map<string, { node: Node; number: number }>>()

/** The document's first node of a type that has a label, and the number of that label, counting distinct ones from 1. */
export function findByLabel(
  context: Pick<ViewContext, 'nodesOfType'>,
  type: string,
  label: string,
): { node: Node; number: number } | undefined {
  const nodes = context.nodesOfType(type)
  let index = indexes.get(nodes)
  if (!index) {
    indexes.set(nodes, (index = new Map()))
    for (const node of nodes) {
      const id = identifierOf(node.attrs.label)
      if (!index.has(id)) index.set(id, { node, number: index.size + 1 })
    }
  }
  return index.get(identifierOf(label))
}

/** The attributes of the definition that a link or an image refers to, if it has a reference and that is defined. */
export function definitionOf(context: Pick<ViewContext, 'nodesOfType'>, reference: string | null): Attrs | undefined {
  return reference ? findByLabel(context, 'definition', reference)?.node.attrs : undefined
}
