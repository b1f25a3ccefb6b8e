import type { RootContent } from 'mdast'
import type { Pending } from '../constructs/scanned.ts'
import { childrenOf } from '../nodes.ts'
import { endOf, startOf } from '../position.ts'
import { isElement } from '../props.ts'
import { MAX_DEPTH, type Reading } from '../reading.ts'
import { linkAddresses } from './autolinks.ts'
import { readCallout } from './callout.ts'
import { groupCodeTabs } from './code-tabs.ts'
import { readEmptyTask } from './empty-task.ts'
import { joinParagraphs, readParagraph, splitRoundBlocks } from './paragraphs.ts'
import { moveSpacesOut } from './phrasing.ts'
import { pairTags } from './tags.ts'

const HOLDS_PHRASING = ['paragraph', 'heading', 'tableCell']

/** Nodes that are no level of nesting of their own. */
const PARTS = ['listItem', 'table', 'tableRow']

interface Place {
  depth: number
  inPhrasing: boolean
  inLink: boolean
}

/**
 * Turns what micromark made of a window into finished nodes, in one walk: reads the scanned constructs, and applies
 * what the dialect finds in the tree.
 */
export function finish(
  nodes: RootContent[],
  reading: Reading,
  read: (pending: Pending, depth: number) => RootContent[],
): RootContent[] {
  const { text } = reading
  const isReadme = reading.grammar.dialect === 'readme'
  const holdsPhrasing = reading.grammar.syntaxes
    .flatMap((syntax) => syntax.fromMarkdown ?? [])
    .flatMap((handlers) => handlers.canContainEols ?? [])
    .concat(HOLDS_PHRASING)
  return finishChildren(nodes, { depth: reading.scope.depth, inPhrasing: false, inLink: false })

  function finishChildren(children: RootContent[], place: Place): RootContent[] {
    const finished = children.flatMap((child) => finishNode(child, place))
    if (!isReadme) return finished
    if (place.inPhrasing) return pairTags(moveSpacesOut(finished, text), false)
    const blocks = joinParagraphs(finished, text).flatMap((node) =>
      node.type === 'paragraph' ? readParagraph(node, text) : node,
    )
    return groupCodeTabs(blocks, text)
  }

  function finishNode(node: RootContent | Pending, place: Place): RootContent | RootContent[] {
    if (node.type === 'pending') return read(node, place.depth)
    if (node.type === 'text') return place.inLink ? node : linkAddresses(node, text)
    if (!('children' in node)) return node
    const inPhrasing = place.inPhrasing || holdsPhrasing.includes(node.type)
    const nests = place.inPhrasing || !(inPhrasing || PARTS.includes(node.type))
    if (nests && place.depth >= MAX_DEPTH) {
      const value = text.slice(startOf(node), endOf(node))
      return { type: place.inPhrasing ? 'rawInline' : 'raw', reason: 'too-deep', value, position: node.position }
    }

    const inLink = place.inLink || node.type === 'link' || node.type === 'linkReference'
    Object.assign(node, {
      children: finishChildren(childrenOf(node), { depth: place.depth + Number(nests), inPhrasing, inLink }),
    })
    if (!isReadme) return node
    if (node.type === 'listItem') readEmptyTask(node, text)
    if (node.type === 'tableCell' && node.children.some(isBlockInCell))
      Object.assign(node, { children: splitRoundBlocks(node.children, text) })
    const callout = node.type === 'blockquote' && readCallout(node, text)
    if (!callout) return node
    callout.children = callout.children.flatMap((child) =>
      child.type === 'paragraph' ? readParagraph(child, text) : child,
    ) as typeof callout.children
    return callout
  }
}

function isBlockInCell(node: RootContent): boolean {
  if (node.type !== 'magicBlock') return node.type === 'raw'
  return !isElement(node.children[0], 'Image') || node.children[0].children.length > 0
}
