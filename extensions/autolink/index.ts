import type { Paragraph, RootContent, Text } from 'mdast'
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal'
import { toString } from 'mdast-util-to-string'
import { align } from '../../parser/align.ts'
import { walk } from '../../parser/nodes.ts'
import { endOf, span, startOf } from '../../parser/position.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { inSpan } from '../../serializer/inline/escapes.ts'
import { autolinkConstructs } from './parse.ts'
import { Autolink } from './typing.ts'

const [findAddresses] = gfmAutolinkLiteralFromMarkdown().transforms ?? []

/** Runs GFM's autolink transform on a text node, and adds the positions that the library leaves off the new nodes. */
function linkAddresses(node: Text, source: string): RootContent[] {
  if (!/www\.|:\/\/|@/i.test(node.value)) return [node]
  const paragraph: Paragraph = { type: 'paragraph', children: [node] }
  findAddresses({ type: 'root', children: [paragraph] })
  if (paragraph.children[0] === node) return [node]
  const offsets = align(node.value, source, startOf(node), endOf(node))
  let at = 0
  for (const part of paragraph.children) {
    const from = offsets[at]
    at += toString(part).length
    walk(part, (inner) => void (inner.position = span(from, offsets[at])))
  }
  return paragraph.children
}

/** GFM's autolink literals: bare URLs and email addresses. */
export const autolink: Syntax = {
  name: 'autolink',
  // The library's transform makes nodes with no position, so `linkAddresses` runs it instead.
  fromMarkdown: { ...gfmAutolinkLiteralFromMarkdown(), transforms: [] },
  parse: {
    micromark: autolinkConstructs,
    nodes: { text: (node, { source, inLink }) => (inLink ? undefined : linkAddresses(node, source)) },
  },
  extensions: [Autolink],
  write: {
    escapes: {
      ifNeeded: {
        address: { pattern: /(?<=https?|mailto|xmpp):|(?<=www)\.|(?<=[\w.+-])@(?=[\w-]+\.)/gi, spell: inSpan },
      },
    },
  },
}
