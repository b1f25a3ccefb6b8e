import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { HtmlElement } from './mark.ts'
import { InlineComponent } from './node.ts'
import { writeFlowElement, writeTextElement } from './write.ts'

/** Tags in a sentence, and the writing of any node that is spelled as a tag. */
export const inlineTag: Syntax = {
  name: 'inlineTag',
  extensions: [InlineComponent, HtmlElement],
  toMarkdown: writers({ mdxJsxFlowElement: writeFlowElement, mdxJsxTextElement: writeTextElement }),
  write: {
    places: { sentence: { before: '<label>', prefix: ' ', after: '</label>', path: ['paragraph', 'inlineComponent'] } },
  },
}
