import type { MarkType, NodeType, Schema } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { isElement } from '../parser/props.ts'
import type { MarkMapping, NodeMapping, ReadResult } from './mapping.ts'

type Type = MarkType | NodeType

const indexes = new WeakMap<Schema, Map<string, Type[]>>()

function indexOf(schema: Schema): Map<string, Type[]> {
  let index = indexes.get(schema)
  if (index) return index
  indexes.set(schema, (index = new Map()))
  for (const type of [...Object.values(schema.marks), ...Object.values(schema.nodes)]) {
    for (const key of type.spec.mdast?.from ?? []) index.set(key, [...(index.get(key) ?? []), type])
  }
  return index
}

/** Reads an mdast node with the first mapping that returns a result, among the types that `accepts` allows. */
export function readNode<Accepted extends Type>(
  schema: Schema,
  node: RootContent,
  accepts: (type: Type) => type is Accepted,
): [Accepted, ReadResult] | undefined {
  const index = indexOf(schema)
  for (const key of isElement(node) ? [`<${node.name}>`, node.type] : [node.type]) {
    for (const type of index.get(key) ?? []) {
      if (!accepts(type)) continue
      const mapping: NodeMapping | MarkMapping = type.spec.mdast
      const result = mapping.read ? mapping.read(node) : {}
      if (result) return [type, result]
    }
  }
}
