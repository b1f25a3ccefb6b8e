import { Fragment, type Mark, MarkType, type Node, type NodeType, type Schema } from '@tiptap/pm/model'
import { textElement } from '../parser/props.ts'
import { nodeMapping } from './mapping.ts'
import { type Piece, settlePieces, textPieces, toFragment } from './pieces.ts'
import { readNode } from './readers.ts'
import { isEmptyParagraph, traitsOf, traitsOfType } from './traits.ts'

/** A node, normalized to what Markdown can represent. */
export interface Settled {
  nodes: readonly Node[]
  /** The names of the node and mark types in it that have no Markdown mapping. */
  unmapped: readonly string[]
}

const NONE: readonly string[] = []
const results = new WeakMap<Schema, WeakMap<Node, Settled>>()
const opened = new WeakSet<Node>()

/** Records that a node was read from Markdown, so that `settle` can skip it. */
export function markSettled(node: Node): void {
  opened.add(node)
}

const isSettled = (node: Node, schema: Schema): boolean => node.type.schema === schema && opened.has(node)

/**
 * Normalizes a node to the closest content that Markdown can represent, in `schema`. A node from another schema is
 * converted by its type's name. A node that needs no change is returned as it is.
 */
export function settle(node: Node, schema: Schema): Settled {
  if (isSettled(node, schema)) return { nodes: [node], unmapped: NONE }
  let cache = results.get(schema)
  if (!cache) results.set(schema, (cache = new WeakMap()))
  let result = cache.get(node)
  if (!result) {
    const unmapped = new Set<string>()
    result = { nodes: settleNode(node, schema, unmapped), unmapped: [...unmapped] }
    cache.set(node, result)
  }
  return result
}

function settleChildren(node: Node, schema: Schema, unmapped: Set<string>): Node[] {
  const children: Node[] = []
  for (const child of node.children) {
    // Fast path: this loop runs on every keystroke, and nearly all of a long page is unchanged.
    if (isSettled(child, schema)) {
      children.push(child)
      continue
    }
    const result = settle(child, schema)
    for (const name of result.unmapped) unmapped.add(name)
    for (const settled of result.nodes) children.push(settled)
  }
  return children
}

function settleMarks(marks: readonly Mark[], schema: Schema, unmapped: Set<string>): readonly Mark[] {
  return marks.reduce<readonly Mark[]>((set, mark) => {
    const type = schema.marks[mark.type.name]
    if (type?.spec.mdast) return (mark.type === type ? mark : type.create(mark.attrs)).addToSet(set)
    unmapped.add(mark.type.name)
    return set
  }, [])
}

/** The mark that an inline element parses as once it has content, as when the writer types in `<i class="…"></i>`. */
function asMark(node: Node, schema: Schema): Mark | undefined {
  if (!node.isInline || !traitsOf(node).element || !node.childCount) return
  const element = textElement(node.attrs.name, node.attrs.props)
  const [type, result] = readNode(schema, element, (each) => each instanceof MarkType) ?? []
  return type?.create(result?.attrs)
}

function piecesOf(node: Node, marks: readonly Mark[], schema: Schema): Piece[] {
  if (node.isText) return textPieces(node.text ?? '', marks, schema)
  const mark = asMark(node, schema)
  if (!mark) return [{ text: '', node, marks }]
  const withOwn = (child: Node): readonly Mark[] =>
    [mark, ...child.marks].reduce((set, own) => own.addToSet(set), marks)
  return node.children.flatMap((child) => piecesOf(child, withOwn(child), schema))
}

function settleInline(node: Node, schema: Schema, unmapped: Set<string>): Fragment {
  const pieces = node.children.flatMap((child): Piece[] => {
    const marks = settleMarks(child.marks, schema, unmapped)
    if (child.isText) return piecesOf(child, marks, schema)
    const result = settle(child, schema)
    for (const name of result.unmapped) unmapped.add(name)
    return result.nodes.flatMap((inner) => piecesOf(inner, marks, schema))
  })
  return toFragment(settlePieces(pieces, node.isBlock), schema)
}

/**
 * Replaces a host's node that has no mapping with its content, or a leaf with its JSON in a comment, so that nothing is
 * lost.
 */
function replaceUnmapped(node: Node, schema: Schema, unmapped: Set<string>): readonly Node[] {
  unmapped.add(node.type.name)
  if (node.isLeaf) {
    const isComment = (type: NodeType): boolean => !!traitsOfType(type).comment && type.isInline === node.isInline
    const comment = Object.values(schema.nodes).find(isComment)!
    return settle(comment.create(null, schema.text(JSON.stringify(node.toJSON()))), schema).nodes
  }
  if (!node.inlineContent) return settleChildren(node, schema, unmapped)
  const content = settleInline(node, schema, unmapped)
  return node.isInline ? content.content : [schema.nodes.paragraph.create(null, content)]
}

/** Whether a child may stay as an empty paragraph, although those are otherwise left out. */
export const keepsEmptyParagraph = (parent: NodeType, index: number): boolean =>
  index === 0 && !!traitsOfType(parent).keepsFirstParagraph

/** Whether some blocks need an empty paragraph after them: there are none, or a page has only its preamble. */
export function lacksBody(parent: NodeType, blocks: readonly Node[]): boolean {
  if (blocks.length !== 1) return !blocks.length
  return parent === parent.schema.topNodeType && parent.contentMatch.matchType(blocks[0].type)?.validEnd === false
}

function settleContent(node: Node, schema: Schema, unmapped: Set<string>): Fragment {
  if (node.isLeaf) return Fragment.empty
  if (node.type.spec.code)
    return node.textContent ? Fragment.from(schema.text(node.textContent.replace(/\r\n?/g, '\n'))) : Fragment.empty
  if (node.inlineContent) return settleInline(node, schema, unmapped)
  const all = settleChildren(node, schema, unmapped)
  const type = schema.nodes[node.type.name]
  const kept = all.filter((child, index) => !isEmptyParagraph(child) || keepsEmptyParagraph(type, index))
  const needsFiller = node.childCount > 0 && lacksBody(type, kept)
  return Fragment.fromArray(needsFiller ? [...kept, schema.nodes.paragraph.create()] : kept)
}

function settleNode(node: Node, schema: Schema, unmapped: Set<string>): readonly Node[] {
  const type = schema.nodes[node.type.name]
  if (!type?.spec.mdast && type !== schema.topNodeType) return replaceUnmapped(node, schema, unmapped)
  const content = settleContent(node, schema, unmapped)
  const copy = type === node.type && content.eq(node.content) ? node : type.create(node.attrs, content)
  const mapping = nodeMapping(copy)
  const settled = mapping?.settle ? mapping.settle(copy) : copy
  return settled ? [settled].flat() : []
}
