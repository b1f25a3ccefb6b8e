import { Extension } from '@tiptap/core'
import type { Block } from '../../parser/nodes.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { inSpan } from '../../serializer/inline/escapes.ts'
import { Callout } from './node.ts'
import { readCallout } from './parse.ts'
import { writeCallout } from './write.ts'

/** Says in the schema that this dialect reads `> 📘`. It stays when a syntax or a host replaces the node. */
const IconForm = Extension.create({
  name: 'calloutIconForm',
  extendNodeSchema: ({ name }) => (name === 'callout' ? { hasIconForm: true } : {}),
})

/** ReadMe's callouts: a quote that starts with an emoji, or `<Callout>`. */
export const callout: Syntax = {
  name: 'callout',
  parse: {
    kinds: { callout: { isContainer: true } },
    nodes: {
      blockquote(quote, { source, transformBlocks }) {
        const node = readCallout(quote, source)
        // What followed the title is now a paragraph of its own, which may be another kind of block.
        return node && { ...node, children: transformBlocks(node.children) as Block[] }
      },
    },
  },
  extensions: [Callout, IconForm],
  toMarkdown: writers({ callout: writeCallout }),
  write: {
    places: { title: { before: '> 📘 # ', prefix: '> ', isOneLine: true, path: ['callout', 'heading'] } },
    escapes: {
      ifNeeded: {
        icon: { pattern: /^\p{Extended_Pictographic}|^\p{Regional_Indicator}|^[#*\d]\uFE0F?\u20E3/gu, spell: inSpan },
      },
    },
  },
}
