import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { HtmlElement } from './mark.ts'
import { InlineComponent } from './node.ts'
import { writeFlowElement, writeTextElement } from './write.ts'

/** Inline tags, and the mdast-util-to-markdown handlers for all JSX elements. */
export const inlineTag: Syntax = {
  name: 'inlineTag',
  extensions: [InlineComponent, HtmlElement],
  toMarkdown: writers({ mdxJsxFlowElement: writeFlowElement, mdxJsxTextElement: writeTextElement }),
  write: {
    places: { sentence: { before: '<label>', prefix: ' ', after: '</label>', path: ['paragraph', 'inlineComponent'] } },
  },
}
