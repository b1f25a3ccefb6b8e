import type { Node, RootContent } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { paragraphOf } from '../../parser/phrasing.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { Embed } from './node.ts'

/** A link titled `@embed` that starts a paragraph. */
interface EmbedNode extends Node {
  type: 'embed'
  url: string
  title: string
}

declare module 'mdast' {
  interface BlockContentMap {
    embed: EmbedNode
  }
  interface RootContentMap {
    embed: EmbedNode
  }
}

/** Splits the embeds off the start of a paragraph. */
function readEmbeds(node: RootContent, source: string): RootContent | RootContent[] {
  const first = node.type === 'paragraph' && node.children[0]
  if (!first || first.type !== 'link' || first.title !== '@embed') return node
  const rest = paragraphOf(node.children.slice(1), source).flatMap((next) => readEmbeds(next, source))
  return [{ type: 'embed', url: first.url, title: toString(first), position: first.position }, ...rest]
}

/** Embedded pages and videos. */
export const embed: Syntax = {
  name: 'embed',
  parse: {
    blocks: (nodes, source) => nodes.flatMap((node) => readEmbeds(node, source)),
    kinds: { embed: { mayBeSplitOff: true } },
  },
  extensions: [Embed],
  toMarkdown: writers({
    embed: ({ url, title }, _, state, info) =>
      state.handle(
        { type: 'link', url, title: '@embed', children: [{ type: 'text', value: title }] },
        undefined,
        state,
        info,
      ),
  }),
}
