import type { Node } from '@tiptap/pm/model'
import type { Element } from '../parser/nodes.ts'
import { isElement } from '../parser/props.ts'
import { nodeMapping, type Writer } from '../schema/mapping.ts'
import type { Save } from './context.ts'
import { patchTag } from './tag.ts'

/** A writer that writes no content, for asking a mapping which form and attributes a node takes. */
export function stubWriter(save: Save, prefersTag: boolean): Writer {
  return {
    dialect: save.language.dialect,
    prefersTag,
    blocks: () => [],
    inline: () => [],
    saveText: () => ({ text: '' }),
    magicJson: () => '',
  }
}

/** The tag that a node is written as, with no content, if it has one. */
function tagOf(node: Node, save: Save): Element | undefined {
  const mapping = nodeMapping(node)
  const mdast = (mapping?.element ?? mapping?.write)?.(node, stubWriter(save, true))
  return isElement(mdast) ? mdast : undefined
}

/**
 * Patches the leading tag of unprefixed source from `before`'s attributes to `after`'s. Returns undefined if the tag's
 * name differs.
 */
export function patchNodeTag(source: string, before: Node, after: Node, save: Save): string | undefined {
  const [old, wanted] = [tagOf(before, save), tagOf(after, save)]
  if (!old || !wanted)
    return before.type === after.type && before.content.size && before.sameMarkup(after) ? source : undefined
  // A leaf node stores its element's content in a ProseMirror attribute, which patching the opening tag would miss.
  const hasMore = after.isLeaf && wanted.children.length > 0
  return old.name === wanted.name && !hasMore ? patchTag(source, old, wanted) : undefined
}
