import { type Attrs, Fragment, type Node } from '@tiptap/pm/model'
import type { WriteRules } from '../../schema/write-rules.ts'
import { identifierOf } from '../link/label.ts'
import { fitsPipes } from './mapping.ts'

const labelOf = ({ attrs }: Pick<Node, 'attrs'>): string | undefined =>
  attrs.reference && !attrs.href && !attrs.src ? identifierOf(attrs.reference) : undefined

const isTagTable = (node: Node): boolean => node.type.spec.tableRole === 'table' && !fitsPipes(node)

/** Memoizes `find` per node. A save runs on every keystroke, and nearly all nodes are unchanged. */
function cached(find: (node: Node) => string[]): (node: Node) => string[] {
  const results = new WeakMap<Node, string[]>()
  return (node) => results.get(node) ?? results.set(node, find(node)).get(node)!
}

const labelsIn: (node: Node) => string[] = cached((node) => [
  ...[node, ...node.marks].flatMap((each) => labelOf(each) ?? []),
  ...node.children.flatMap(labelsIn),
])

const labelsInTagTables: (node: Node) => string[] = cached((node) => {
  if (node.isTextblock || node.type.name === 'magicBlock') return []
  return isTagTable(node) ? labelsIn(node) : node.children.flatMap(labelsInTagTables)
})

function definitionsOf(doc: Node): Map<string, Attrs> {
  const definitions: [string, Attrs][] = []
  doc.descendants(({ type, attrs, isTextblock }) => {
    if (type.name === 'definition') definitions.unshift([identifierOf(attrs.label), attrs])
    return !isTextblock
  })
  return new Map(definitions)
}

/**
 * ReadMe parses a `<Table>` separately from the page, so a reference in it finds no definition and shows as typed.
 * Links and images that an edit has put in such a table are therefore written with their address inline.
 */
export const inlineReferences: NonNullable<WriteRules['prepare']> = (block, { doc, opened }) => {
  const labels = new Set(labelsInTagTables(block))
  for (const label of labels.size ? opened.flatMap(labelsInTagTables) : []) labels.delete(label)
  if (!labels.size) return block
  const definitions = definitionsOf(doc)

  function withAddress(item: Pick<Node, 'attrs'>): Attrs {
    const label = labelOf(item)
    const definition = label && labels.has(label) && definitions.get(label)
    if (!definition) return item.attrs
    const { href, title } = definition
    return { ...item.attrs, reference: null, title, ['src' in item.attrs ? 'src' : 'href']: href }
  }
  function change(node: Node, isInTable: boolean): Node {
    if (!(isInTable ? labelsIn(node) : labelsInTagTables(node)).length) return node
    const marks = node.marks.map((mark) => mark.type.create(withAddress(mark)))
    if (node.isText) return node.mark(marks)
    const children = node.children.map((child) => change(child, isInTable || isTagTable(node)))
    return node.type.create(withAddress(node), Fragment.fromArray(children), marks)
  }
  return change(block, false)
}
