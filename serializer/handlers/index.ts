import type { Literal, Nodes } from 'mdast'
import { type Options, toMarkdown } from 'mdast-util-to-markdown'
import type { Save } from '../context.ts'
import { root } from './root.ts'
import { asVerbatim } from './verbatim.ts'

const CORE: Options = {
  handlers: { root, verbatim: ({ value }: Literal) => value } as Options['handlers'],
  // Most blocks arrive as verbatim nodes whose spacing is already decided.
  join: [(_, right) => (asVerbatim(right)?.touches ? 0 : 1)],
  unsafe: [
    { character: '{', inConstruct: 'phrasing', notInConstruct: ['destinationLiteral', 'destinationRaw', 'titleQuote'] },
  ],
}

/** Writes one mdast node in the page's style, unprefixed and without a final line ending. */
export function stringify(node: Nodes, { style, language }: Save, options?: Options): string {
  const tree: Nodes = node.type === 'root' ? node : { type: 'root', children: [node] }
  const extensions = [CORE, ...language.features.flatMap((syntax) => syntax.toMarkdown ?? [])]
  const { emphasis, strong, fence } = style
  return toMarkdown(tree, { emphasis, strong, fence, resourceLink: true, extensions, ...options }).replace(/\n$/, '')
}
