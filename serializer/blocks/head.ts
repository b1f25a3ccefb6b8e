import type { Node } from '@tiptap/pm/model'
import { isElement } from '../../parser/props.ts'
import { nodeMapping } from '../../schema/mapping.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { isList } from '../../schema/traits.ts'
import type { Context } from '../context.ts'
import { prefixOf, splicePrefixed, stripPrefixes } from '../prefixes.ts'
import { patchNodeTag } from '../node-tag.ts'

/** Whether a container has the same attributes and first child as it had. */
export const startsAlike = (node: Node, old: Node): boolean => node.sameMarkup(old) && node.child(0).eq(old.child(0))

function tagHead(head: string, node: Node, origin: Origin, { save, asWritten }: Context): string | undefined {
  const [before, after] = [origin.node, node].map((each) => asWritten?.(each) ?? each)
  if (!nodeMapping(node)?.element && before.sameMarkup(after)) return head
  const unprefixed = patchNodeTag(stripPrefixes(head, prefixOf(origin)).text, before, after, save)
  return unprefixed && splicePrefixed(origin, origin.from, origin.children[0].from, unprefixed, save.style.eol)
}

/** Updates the source before a container's first child for its new attributes. Returns undefined if it cannot. */
export function patchHead(node: Node, origin: Origin, context: Context): string | undefined {
  const head = origin.text.slice(origin.from, origin.children[0].from)
  if (isElement(origin.source)) return tagHead(head, node, origin, context)
  const patch = nodeMapping(node)?.head
  if (patch) return patch(head, node, origin.node, context)
  // The markers of a list are those of its items.
  return isList(node) || node.sameMarkup(origin.node) ? head : undefined
}
