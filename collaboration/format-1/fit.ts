import { type Attrs, Fragment, type Node, type NodeType } from '@tiptap/pm/model'

/** The fallback for a block that is not allowed anywhere on the page, such as a second front matter. */
function plainly(block: Node): readonly Node[] {
  const { codeBlock, paragraph } = block.type.schema.nodes
  if (!block.isTextblock) return block.children
  return [(block.type.spec.code ? codeBlock : paragraph).create(null, block.content)]
}

/**
 * Builds a schema-valid node from children that a merge has left invalid, as when two writers each add a caption to one
 * figure. Children that do not fit follow the node in the result. The result is deterministic, so every replica
 * computes the same one and none writes it back.
 */
export function fit(type: NodeType, attrs: Attrs | null, children: readonly Node[]): Node[] {
  const content = Fragment.from(children)
  if (type.validContent(content)) return [type.create(attrs, content)]
  const isPage = type === type.schema.topNodeType
  // An empty list or table is dropped.
  if (!children.length && !isPage && !type.contentMatch.defaultType?.isTextblock) return []

  const kept: Node[] = []
  const surplus: Node[] = []
  let match = type.contentMatch
  const take = (nodes: readonly Node[]): boolean => {
    const next = match.matchFragment(Fragment.from(nodes))
    if (!next) return false
    match = next
    kept.push(...nodes)
    return true
  }
  const place = (child: Node): void => {
    if (take([child])) return
    const filler = match.fillBefore(Fragment.from(child))
    if (filler && take([...filler.content, child])) return
    const wrapped = match
      .findWrapping(child.type)
      ?.reduceRight<Node | null>((inner, wrapper) => inner && wrapper.createAndFill(null, inner), child)
    if (wrapped && take([wrapped])) return
    if (isPage) plainly(child).forEach(place)
    else surplus.push(child)
  }
  children.forEach(place)
  kept.push(...(match.fillBefore(Fragment.empty, true)?.content ?? []))
  return [type.create(attrs, kept), ...surplus]
}

/** Pads the rows that one writer added while another added a column, because a pipe table cannot have short rows. */
export function evenOut(rows: readonly Node[]): Node[] {
  const widest = rows.reduce((most, row) => (row.childCount > most.childCount ? row : most), rows[0])
  return rows.map((row) => {
    const missing = widest.children.slice(row.childCount)
    const cells = missing.flatMap(({ attrs }) => row.lastChild?.type.createAndFill({ align: attrs.align }) ?? [])
    return cells.length ? row.copy(row.content.append(Fragment.from(cells))) : row
  })
}
