import { Extension } from '@tiptap/core'
import type { Block } from '../../parser/nodes.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { inSpan } from '../../serializer/inline/escapes.ts'
import { Callout } from './node.ts'
import { readCallout } from './parse.ts'
import { writeCallout } from './write.ts'

/**
 * Records in the schema that this dialect parses `> 📘` as a callout. It is a separate extension so that the flag
 * survives when a syntax or a host replaces the callout node.
 */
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
        // The lines after the title are now a separate paragraph, so the block transforms have to run on it.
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
