import { gfmFootnoteFromMarkdown, gfmFootnoteToMarkdown } from 'mdast-util-gfm-footnote'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { pageLabels } from '../../parser/constructs/extensions.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { FootnoteCalls } from './calls.ts'
import { FootnoteDefinition } from './definition.ts'
import { FootnoteReference } from './reference.ts'

/** GFM's footnotes. */
export const footnote: Syntax = {
  name: 'footnote',
  micromark: gfmFootnote(),
  fromMarkdown: gfmFootnoteFromMarkdown(),
  parse: {
    micromark: ({ input }) => ({
      document: { null: pageLabels(input.labels, '^', (parser, list) => (parser.gfmFootnotes = list)) },
    }),
    blockNames: ['gfmFootnoteDefinition'],
    prefixTokens: ['gfmFootnoteDefinitionLabel', 'gfmFootnoteDefinitionIndent'],
    kinds: { footnoteDefinition: { isContainer: true, labelPrefix: '^' } },
  },
  extensions: [FootnoteDefinition, FootnoteReference, FootnoteCalls],
  toMarkdown: gfmFootnoteToMarkdown(),
}
