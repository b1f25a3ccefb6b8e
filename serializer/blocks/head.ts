import type { Node } from '@tiptap/pm/model'
import { isItem, isList } from '../../extensions/editing/structure.ts'
import { isEmptyParagraph, nodeMapping } from '../../extensions/mapping.ts'
import { withoutAlign } from '../../extensions/tables/table-mdast.ts'
import { isElement } from '../../parser/props.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import type { Context } from '../context.ts'
import { prefixOf, spliceFramed, unframe } from '../frame.ts'
import { patchNodeTag, stubWriter } from '../node-tag.ts'

const startsAlike = (node: Node, old: Node): boolean => node.sameMarkup(old) && node.child(0).eq(old.child(0))

function itemHead(head: string, node: Node, old: Node): string | undefined {
  // The box of a task with no text is on a line of its own.
  if (isEmptyParagraph(node.firstChild) || isEmptyParagraph(old.firstChild))
    return startsAlike(node, old) ? head : undefined
  if (node.sameMarkup(old)) return head
  const box = node.type.name === 'taskItem' ? `[${node.attrs.checked ? 'x' : ' '}] ` : ''
  return old.child(0).type.name === 'paragraph' ? head.replace(/(?:\[[ xX]\]\s+)?$/, box) : undefined
}

function calloutHead(head: string, node: Node, old: Node, { save }: Context): string | undefined {
  if (startsAlike(node, old)) return head
  const isStillQuote = nodeMapping(node)?.write(node, stubWriter(save, false)).type === 'callout'
  return isStillQuote ? head.replace(old.attrs.icon, node.attrs.icon) : undefined
}

function tagHead(head: string, node: Node, origin: Origin, { save, alignsByColumn }: Context): string | undefined {
  const [before, after] = alignsByColumn ? [withoutAlign(origin.node), withoutAlign(node)] : [origin.node, node]
  // The `align` of a table's tag comes from its cells.
  if (node.type.name !== 'table' && before.sameMarkup(after)) return head
  const plain = patchNodeTag(unframe(head, prefixOf(origin)).text, before, after, save)
  return plain && spliceFramed(origin, origin.from, origin.children[0].from, plain, save.style.eol)
}

/** The source before a container's first child, changed to suit its new attributes, if it can be. */
export function patchHead(node: Node, origin: Origin, context: Context): string | undefined {
  const head = origin.text.slice(origin.from, origin.children[0].from)
  if (isItem(node)) return itemHead(head, node, origin.node)
  if (isElement(origin.source)) return tagHead(head, node, origin, context)
  if (origin.source.type === 'callout') return calloutHead(head, node, origin.node, context)
  // The markers of a list are those of its items.
  return isList(node) || node.sameMarkup(origin.node) ? head : undefined
}
