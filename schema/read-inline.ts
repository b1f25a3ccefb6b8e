import { type Fragment, type Mark, MarkType, type Node, NodeType, type Schema } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { childrenOf } from '../parser/nodes.ts'
import { endOf, startOf } from '../parser/position.ts'
import type { ReadResult } from './mapping.ts'
import { settlePieces, textPieces, toFragment } from './pieces.ts'
import { readNode } from './readers.ts'
import { traitsOfType } from './traits.ts'

/** A mark, and the mdast node that it was read from. */
export interface Wrapper {
  mark: Mark
  source: RootContent
}

/** Text or an inline node, with the mdast node that it was read from. */
export interface Leaf {
  source: RootContent
  text: string
  node?: Node
  marks: readonly Mark[]
  /** The outermost is first. */
  wrappers: readonly Wrapper[]
}

/** The text node for literal text, with its line endings made `\n`. */
export function literalText(text: string, schema: Schema): Node | null {
  return text ? schema.text(text.replace(/\r\n?/g, '\n')) : null
}

/** Makes a raw node for source that no mapping accepts. */
export function rawNode(schema: Schema, source: RootContent, text: string, isInline: boolean): Node {
  const type = Object.values(schema.nodes).find((each) => each.isInline === isInline && traitsOfType(each).unparsed)!
  const reason = 'reason' in source ? source.reason : (schema.nodes[source.type]?.spec.mdast?.rawReason ?? null)
  return type.create({ reason }, literalText(text.slice(startOf(source), endOf(source)), schema))
}

function createNode(type: NodeType, result: ReadResult, source: RootContent, text: string): Node {
  const { schema } = type
  if (type.isLeaf) return type.create(result.attrs)
  if (result.text !== undefined) return type.create(result.attrs, literalText(result.text, schema))
  return type.create(result.attrs, readInline(result.children ?? childrenOf(source), text, schema, false))
}

/** Flattens phrasing into leaves with marks. `text` is what its positions point into. */
export function readLeaves(nodes: RootContent[], text: string, schema: Schema): Leaf[] {
  const leaves: Leaf[] = []

  function visit(source: RootContent, marks: readonly Mark[], wrappers: readonly Wrapper[]): void {
    if (source.type === 'text') return void leaves.push({ source, text: source.value, marks, wrappers })
    const hasContent = childrenOf(source).length > 0 || 'value' in source
    const accepts = (type: MarkType | NodeType): type is MarkType | NodeType =>
      type instanceof NodeType ? type.isInline : hasContent
    const [type, result] = readNode(schema, source, accepts) ?? []
    if (!result || !(type instanceof MarkType)) {
      const node =
        result && type instanceof NodeType
          ? createNode(type, result, source, text)
          : rawNode(schema, source, text, true)
      return void leaves.push({ source, text: '', node, marks, wrappers })
    }

    const mark = type.create(result.attrs)
    // A repeated or excluded mark, such as bold in bold or an autolink in a link's text, is ignored.
    const isNew = !marks.some((other) => other.eq(mark) || other.type.excludes(type))
    const inner = isNew
      ? { marks: mark.addToSet(marks), wrappers: [...wrappers, { mark, source }] }
      : { marks, wrappers }
    if ('value' in source) return void leaves.push({ source, text: source.value, ...inner })
    for (const child of result.children ?? childrenOf(source)) visit(child, inner.marks, inner.wrappers)
  }

  for (const node of nodes) visit(node, [], [])
  return leaves
}

/** Reads phrasing as the content of a textblock or, if not `isBlock`, of an inline node. */
export function readInline(nodes: RootContent[], text: string, schema: Schema, isBlock: boolean): Fragment {
  const pieces = readLeaves(nodes, text, schema).flatMap((leaf) =>
    leaf.node ? leaf : textPieces(leaf.text, leaf.marks, schema),
  )
  return toFragment(settlePieces(pieces, isBlock), schema)
}
