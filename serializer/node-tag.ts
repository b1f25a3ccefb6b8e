import type { Node } from '@tiptap/pm/model'
import { nodeMapping, type Writer } from '../extensions/mapping.ts'
import { tableProps } from '../extensions/tables/table-mdast.ts'
import type { Element } from '../parser/nodes.ts'
import { flowElement, isElement } from '../parser/props.ts'
import type { Save } from './context.ts'
import { patchTag } from './tag.ts'

/** A writer that writes no content, for asking a mapping which form and attributes a node takes. */
export function stubWriter(save: Save, prefersTag: boolean): Writer {
  return { dialect: save.language.dialect, prefersTag, blocks: () => [], inline: () => [], magicJson: () => '' }
}

/** The tag that a node is written as, with no content, if it has one. */
function tagOf(node: Node, save: Save): Element | undefined {
  // Its mapping would go through every row.
  if (node.type.name === 'table') return flowElement('Table', tableProps(node))
  const mdast = nodeMapping(node)?.write(node, stubWriter(save, true))
  return isElement(mdast) ? mdast : undefined
}

/** Changes the tag that some plain source starts with from that of one node to that of another, if both have one name. */
export function patchNodeTag(source: string, before: Node, after: Node, save: Save): string | undefined {
  const [old, wanted] = [tagOf(before, save), tagOf(after, save)]
  if (!old || !wanted)
    return before.type === after.type && before.content.size && before.sameMarkup(after) ? source : undefined
  // The term of a `<Glossary>` is an attribute of its node, but the content of its tag.
  const hasMore = after.isLeaf && wanted.children.length > 0
  return old.name === wanted.name && !hasMore ? patchTag(source, old, wanted) : undefined
}
